package reports

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"testing"

	"catseal/internal/certify"
	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

func TestSameResultGivesSameBytes(t *testing.T) {
	for _, format := range Formats() {
		first, second := written(t, format, i18n.German, awkward), written(t, format, i18n.German, awkward)
		if len(first) == 0 || !bytes.Equal(first, second) {
			t.Errorf("%s: two runs gave %d and %d bytes that differ", format, len(first), len(second))
		}
	}
}

func TestUnrecognisedFileHasAReportInEveryFormat(t *testing.T) {
	log := rule.NewLog(nil, nil)
	log.Report(rule.Place{}, rule.InputUnsupported.Problem("The file is empty."))
	log.Stop()
	result := &certify.Result{Verdict: certify.Failed, Counts: log.Counts(), Rules: log.Outcomes(), Findings: log.Findings()}
	for _, format := range Formats() {
		out := writtenFrom(t, format, i18n.English, result, nil)
		if !format.IsBinary() {
			wantAll(t, string(out), "The file is empty.")
		}
	}
}

func TestOnlyFullListsReadTheStreamAndNoneHidesItsError(t *testing.T) {
	lost := errors.New("storage is gone")
	result, _ := checked(typical)
	broken := func(yield func(rule.Finding, error) bool) {
		_ = yield(result.Findings[0], nil) && yield(rule.Finding{}, lost)
	}
	for _, format := range Formats() {
		err := Write(io.Discard, format, result, i18n.English, broken)
		if errors.Is(err, lost) != format.ListsEveryFinding() {
			t.Errorf("%s: error %v", format, err)
		}
	}
}

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, io.ErrShortWrite }

func TestWriteErrorsAreReturned(t *testing.T) {
	result, all := checked(typical)
	for _, format := range Formats() {
		if err := Write(fullDisk{}, format, result, i18n.English, all); !errors.Is(err, io.ErrShortWrite) {
			t.Errorf("%s: error %v", format, err)
		}
	}
	if err := Write(io.Discard, "doc", result, i18n.English, all); !errors.Is(err, errUnknownFormat) {
		t.Errorf("unknown format: error %v", err)
	}
}

func TestEveryFormatIsFoundByItsExtension(t *testing.T) {
	contentTypes := map[string]bool{}
	for _, format := range Formats() {
		if found, ok := ByExtension(format.Extension()); !ok || found != format {
			t.Errorf("%s: extension %s gives %q", format, format.Extension(), found)
		}
		contentTypes[format.ContentType()] = true
	}
	if len(contentTypes) != len(Formats()) {
		t.Errorf("formats share a content type: %v", contentTypes)
	}
	if format, ok := ByExtension("doc"); ok {
		t.Errorf("doc gives %s", format)
	}
}

func BenchmarkWrite100000Findings(b *testing.B) {
	result, all := checked(func(log *rule.Log) {
		for i := range 100_000 {
			log.Report(at(i+1, fmt.Sprintf("P%d", i), "PCE"), notAllowed("PCE"))
		}
	})
	for _, format := range Formats() {
		b.Run(string(format), func(b *testing.B) {
			for b.Loop() {
				if err := Write(io.Discard, format, result, i18n.English, all); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
