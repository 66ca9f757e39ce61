package catalogs_test

import (
	"bytes"
	"reflect"
	"testing"
	"time"

	"catseal/internal/accounts/accountstest"
	"catseal/internal/catalogs"
	"catseal/internal/catalogs/catalogstest"
	"catseal/internal/catalogs/changes"
)

// reworked mends P-1, gives P-2 another wrong unit, and moves every line.
func reworked(products int) []byte {
	content := bytes.Replace(catalogstest.WithWrongUnits(products), []byte(">PCE<"), []byte(">C62<"), 1)
	content = bytes.Replace(content, []byte(">PCE<"), []byte(">STK<"), 1)
	return bytes.Replace(content, []byte("<HEADER>"), []byte("\n\n<HEADER>"), 1)
}

func (f *fixture) report(content []byte) *catalogs.Report {
	f.clock.Advance(time.Minute)
	return must(f.Report(f.t.Context(), f.supplier, f.check(f.supplier, content).ID, catalogs.FindingFilter{}))
}

func (f *fixture) wantChanges(report *catalogs.Report, want changes.Tally) {
	f.t.Helper()
	if report.Changes == nil || !reflect.DeepEqual(report.Changes.Total, want) {
		f.t.Errorf("got %+v, want %v", report.Changes, want)
	}
}

func TestANewUploadIsComparedWithTheLastWholeOneOfItsCatalog(t *testing.T) {
	f := newFixture(t)
	f.check(accountstest.Supplier(t, f.Accounts, "Example Rival").Actor, catalogstest.Faulty())
	first := catalogstest.WithWrongUnits(5)
	for _, content := range [][]byte{first, first[:len(first)-500], bytes.ReplaceAll(first, []byte(">WORKSHOP<"), []byte(">GARDEN<"))} {
		if report := f.report(content); report.Changes != nil {
			t.Errorf("it is compared with something: %+v", report.Changes)
		}
	}
	second := f.report(reworked(5))
	f.wantChanges(second, changes.Tally{changes.Mended: 2, changes.New: 1, changes.Remaining: 3})

	f.ok(f.Delete(t.Context(), f.supplier, second.Submission.EarlierID))
	for kind, want := range map[changes.Kind]string{changes.Mended: "P-1", changes.New: "P-2", changes.Remaining: "P-3"} {
		shown := must(f.Report(t.Context(), f.supplier, second.Submission.ID, catalogs.FindingFilter{Change: kind})).Groups[0].Findings[0]
		if shown.Product != want || (shown.Source == nil) != (kind == changes.Mended) {
			t.Errorf("%s begins with %+v", kind, shown)
		}
	}
}

func TestManyFindingsAreComparedAfterTheVerdict(t *testing.T) {
	f := newFixture(t)
	f.report(catalogstest.WithWrongUnits(1500))
	second := f.report(reworked(1500))
	if !second.Changes.Pending {
		t.Errorf("the verdict waited for %+v", second.Changes)
	}
	again := func(id catalogs.SubmissionID) *catalogs.Report {
		f.ok(f.RunComparison(t.Context(), id))
		return must(f.Report(t.Context(), f.supplier, id, catalogs.FindingFilter{}))
	}
	f.wantChanges(again(second.Submission.ID), changes.Tally{changes.Mended: 2, changes.New: 1, changes.Remaining: 1498})

	third := f.report(reworked(1500))
	f.ok(f.Delete(t.Context(), f.supplier, second.Submission.ID))
	if left := again(third.Submission.ID).Changes; left != nil {
		t.Errorf("without the earlier upload it still shows %+v", left)
	}
}
