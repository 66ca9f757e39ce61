package catalogs_test

import (
	"bytes"
	"reflect"
	"slices"
	"testing"

	"golang.org/x/text/encoding/charmap"

	"catseal/internal/catalogs"
	"catseal/internal/catalogs/catalogstest"
	"catseal/internal/certify"
	"catseal/internal/certify/input"
	"catseal/internal/certify/rule"
	"catseal/internal/jobs/jobstest"
)

func shown(report *catalogs.Report) (findings []catalogs.ShownFinding) {
	for _, group := range report.Groups {
		findings = append(findings, group.Findings...)
	}
	return findings
}

func TestReportFiltersAndPages(t *testing.T) {
	f := newFixture(t)
	// The first 60 units get a warning in place of the error.
	id := f.check(f.supplier, bytes.Replace(catalogstest.WithWrongUnits(1200), []byte(">PCE<"), []byte(">ST<"), 60)).ID
	type page struct {
		matching, number, shown int
		first                   string
	}
	for filter, want := range map[catalogs.FindingFilter]page{
		{}:                                   {1200, 0, 6, "P-61"},
		{Rule: "code.unit"}:                  {1140, 1, 50, "P-61"},
		{Rule: "code.unit", Page: 22}:        {1140, 22, 50, "P-1111"},
		{Rule: "code.unit", Page: 99}:        {1140, 23, 40, "P-1161"},
		{Severity: rule.Warning, Page: 2}:    {60, 2, 10, "P-51"},
		{Product: " P-11 "}:                  {1, 1, 1, "P-11"},
		{Product: "p-119"}:                   {11, 1, 11, "P-119"},
		{Product: "P-11", Rule: "code.unit"}: {0, 1, 0, ""},
	} {
		report := must(f.Report(t.Context(), f.supplier, id, filter))
		got := page{matching: report.Matching, number: report.Page, shown: len(shown(report))}
		if got.shown > 0 {
			got.first = shown(report)[0].Product
		}
		if got != want {
			t.Errorf("%+v: got %+v, want %+v", filter, got, want)
		}
	}
}

func TestSourceLinesAreTheSameHoweverTheFileWasSaved(t *testing.T) {
	f := newFixture(t)
	plain := catalogstest.WithWrongUnits(5000)
	latin1 := must(charmap.ISO8859_1.NewEncoder().Bytes(bytes.Replace(plain, []byte("UTF-8"), []byte("ISO-8859-1"), 1)))
	ids := []catalogs.SubmissionID{f.check(visitor, plain).ID, f.check(visitor, latin1).ID, f.check(visitor, gzipped(plain)).ID}
	for _, page := range []int{1, 40, 100} {
		var want []catalogs.ShownFinding
		for i, id := range ids {
			got := shown(must(f.Report(t.Context(), visitor, id, catalogs.FindingFilter{Page: page})))
			if i == 0 {
				want = got
			}
			if !slices.EqualFunc(got, want, func(a, b catalogs.ShownFinding) bool { return len(a.Source) == 3 && slices.Equal(a.Source, b.Source) }) {
				t.Errorf("file %d, page %d: %v", i, page, got[len(got)-1].Source)
			}
		}
	}
}

func TestVerdictOfALargeFileDoesNotWaitForItsSourceLines(t *testing.T) {
	f := newFixture(t)
	id := f.submit(visitor, gzipped(catalogstest.WithWrongUnits(1)))
	f.ok(f.RunCheck(t.Context(), id, false, 0))
	if report := must(f.Report(t.Context(), visitor, id, catalogs.FindingFilter{})); !report.SourcePending || report.Matching != 1 {
		t.Errorf("at first: %+v", report)
	}
	jobstest.Start(t, f.Jobs)
	jobstest.Wait(t, f.Jobs)
	if report := must(f.Report(t.Context(), visitor, id, catalogs.FindingFilter{})); report.SourcePending || len(shown(report)[0].Source) == 0 {
		t.Errorf("later: %+v", report)
	}
}

func TestExportIsWhatTheEngineFound(t *testing.T) {
	f := newFixture(t)
	for _, content := range [][]byte{catalogstest.Faulty(), catalogstest.WithWrongUnits(1200), []byte("a;b\n1;2\n")} {
		var all []rule.Finding
		want := must(certify.Check(t.Context(), input.FromBytes("catalog.xml", content), certify.Options{
			AsOf: f.clock.Now(), OnFinding: func(finding rule.Finding) { all = append(all, finding) },
		}))
		export := must(f.Export(t.Context(), f.supplier, f.check(f.supplier, content).ID))
		var stored []rule.Finding
		for finding, err := range export.Findings() {
			stored = append(stored, must(finding, err))
		}
		f.ok(export.Close())
		if !reflect.DeepEqual(stored, all) || !reflect.DeepEqual(export.Result.Findings, want.Findings) || export.Result.Counts != want.Counts {
			t.Errorf("%d findings are stored, and differ from the engine's %d", len(stored), len(all))
		}
	}
}
