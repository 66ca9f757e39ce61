package certify_test

import (
	"bytes"
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"reflect"
	"strings"
	"testing"
	"time"

	"catseal/internal/certify"
	"catseal/internal/certify/certifytest"
	"catseal/internal/certify/input"
	"catseal/internal/certify/model"
	"catseal/internal/certify/rule"
	"catseal/internal/synthetic"
)

func TestCases(t *testing.T) { certifytest.RunCases(t) }

func catalog(t *testing.T, shape synthetic.Catalog) []byte {
	t.Helper()
	var file bytes.Buffer
	if err := shape.Write(&file); err != nil {
		t.Fatal(err)
	}
	return file.Bytes()
}

func TestTheSameInputGivesTheSameResult(t *testing.T) {
	const products = rule.KeptPerRule + 200
	data := catalog(t, synthetic.Catalog{Products: products, FaultInEveryProduct: true})
	check := func() (result *certify.Result, streamed []rule.Finding) {
		result, err := certify.Check(t.Context(), input.FromBytes("a.xml", data), certify.Options{
			AsOf:      time.Date(2026, 6, 15, 23, 30, 0, 0, time.UTC),
			OnFinding: func(finding rule.Finding) { streamed = append(streamed, finding) },
		})
		if err != nil {
			t.Fatal(err)
		}
		return result, streamed
	}
	first, firstStream := check()
	second, secondStream := check()
	if !reflect.DeepEqual(first, second) || !reflect.DeepEqual(firstStream, secondStream) {
		t.Error("two checks of one file differ")
	}
	if len(firstStream) != 2*products || len(first.Findings) != 2*rule.KeptPerRule || !first.Truncated() {
		t.Errorf("%d findings were streamed and %d listed", len(firstStream), len(first.Findings))
	}
	if want := fmt.Sprintf("%x", sha256.Sum256(data)); first.SHA256 != want || !first.PlainText {
		t.Errorf("hash %s, want %s; plain text %v", first.SHA256, want, first.PlainText)
	}
}

func TestTheHashIsOfTheWholeFileHoweverItWasRead(t *testing.T) {
	data := catalog(t, synthetic.Catalog{Products: 400})
	for name, content := range map[string][]byte{
		"a ZIP, read from its end": certifytest.Zip(t, map[string][]byte{"catalog.xml": data, "notes.txt": data}),
		"given up at its start":    append([]byte("<a></b>"), data...),
		"empty":                    nil,
	} {
		result, err := certify.Check(t.Context(), input.FromBytes(name, content), certify.Options{})
		if want := fmt.Sprintf("%x", sha256.Sum256(content)); err != nil || result.SHA256 != want {
			t.Errorf("%s: got %+v, %v, want %s", name, result, err, want)
		}
	}
}

func TestNoCutOffFilePasses(t *testing.T) {
	data := bytes.TrimSpace(catalog(t, synthetic.Catalog{Products: 2}))
	for length := 0; length < len(data); length += 7 {
		result, err := certify.Check(t.Context(), input.FromBytes("a.xml", data[:length]), certify.Options{})
		if err != nil || result.Verdict != certify.Failed || result.Counts.Error == 0 {
			t.Fatalf("cut after %d bytes: %+v, %v", length, result, err)
		}
	}
}

var errDisk = errors.New("disk failure")

// failingDisk cannot read past the middle of a file.
type failingDisk []byte

func (d failingDisk) ReadAt(p []byte, offset int64) (int, error) {
	n, err := bytes.NewReader(d[:len(d)/2]).ReadAt(p, offset)
	if errors.Is(err, io.EOF) {
		err = errDisk
	}
	return n, err
}

func TestACheckThatCannotFinishHasNoVerdict(t *testing.T) {
	data := catalog(t, synthetic.Catalog{Products: 500, FaultInEveryProduct: true})
	source := input.FromBytes("a.xml", data)

	failing := input.Source{Name: "a.xml", Data: failingDisk(data), Size: source.Size}
	if result, err := certify.Check(t.Context(), failing, certify.Options{SHA256: "known"}); result != nil || !errors.Is(err, errDisk) {
		t.Errorf("a failing disk: %v", err)
	}
	result, err := certify.Check(t.Context(), source, certify.Options{OnFinding: func(rule.Finding) { panic("a fault in a rule") }})
	if result != nil || err == nil || !strings.Contains(err.Error(), "a fault in a rule") {
		t.Errorf("a panic: %v", err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	if result, err := certify.Check(ctx, source, certify.Options{OnFinding: func(rule.Finding) { cancel() }}); result != nil || !errors.Is(err, context.Canceled) {
		t.Errorf("a cancelled context: %v", err)
	}
}

func TestReadRefusesWhatIsNoWholeCatalog(t *testing.T) {
	data := catalog(t, synthetic.Catalog{Products: 2})
	for name, content := range map[string][]byte{"cut off": data[:len(data)/2], "foreign": []byte("<cXML/>"), "empty": nil} {
		if err := certify.Read(t.Context(), input.FromBytes(name, content), input.Limits{}, model.NopVisitor{}); !errors.Is(err, certify.ErrNoCatalog) {
			t.Errorf("%s: %v", name, err)
		}
	}
}
