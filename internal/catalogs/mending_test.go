package catalogs_test

import (
	"context"
	"slices"
	"strings"
	"testing"
	"time"

	"catseal/internal/apperr"
	"catseal/internal/catalogs"
	"catseal/internal/catalogs/catalogstest"
	"catseal/internal/certify/rule"
)

func (f *fixture) mendedFiles() int {
	return len(slices.DeleteFunc(f.storedFiles(), func(path string) bool { return !strings.Contains(path, "/mended/") }))
}

func TestOnlyTheLatestMendingIsKeptAndExpiresWithItsSubmission(t *testing.T) {
	f, ctx := newFixture(t), t.Context()
	id := f.check(visitor, catalogstest.Faulty()).ID
	f.ok(f.Mend(ctx, visitor, id, nil))
	first := must(f.Mending(ctx, visitor, id))
	f.refused(f.Mend(ctx, visitor, id, []rule.MendKind{rule.MendTax}), apperr.Conflict)
	f.ok(f.RunMend(ctx, first, 0))

	f.ok(f.Mend(ctx, visitor, id, []rule.MendKind{rule.MendTax}))
	second := must(f.Mending(ctx, visitor, id))
	for _, mending := range []catalogs.Mending{first, second, second} {
		f.ok(f.RunMend(ctx, mending, 0))
	}
	if got := must(f.Mending(ctx, visitor, id)); got.Changes != 6 || f.mendedFiles() != 3 {
		t.Errorf("want 6 changes in 3 files, got %d in %v", got.Changes, f.storedFiles())
	}

	f.clock.Advance(catalogs.TrialLifetime + time.Minute)
	f.ok(f.Sweep(ctx))
	if rows, files := f.rows("mendings"), f.storedFiles(); rows != 0 || len(files) != 0 {
		t.Errorf("%d rows and the files %v are left", rows, files)
	}
}

func TestAMendingThatKeepsFailingSaysSoAndCanBeTriedAgain(t *testing.T) {
	f, ctx := newFixture(t), t.Context()
	id := f.check(f.supplier, catalogstest.Faulty()).ID
	f.ok(f.Mend(ctx, f.supplier, id, nil))
	f.ok(f.Files.Delete(ctx, "submissions/"+string(id)+"/upload"))
	mending := must(f.Mending(ctx, f.supplier, id))
	if f.RunMend(ctx, mending, 0) == nil {
		t.Error("the first failure must ask for a second try")
	}
	f.ok(f.RunMend(ctx, mending, 1))
	wantState := func(ctx context.Context, want catalogs.MendingState) {
		t.Helper()
		if got := must(f.Mending(ctx, f.supplier, id)).State; got != want || f.mendedFiles() != 0 {
			t.Errorf("want %s and no files, got %s and %v", want, got, f.storedFiles())
		}
	}
	wantState(ctx, catalogs.MendingBroken)
	f.ok(f.Mend(ctx, f.supplier, id, nil))
	wantState(ctx, catalogs.MendingPending)
}

func TestAnUncheckedFileIsNotMended(t *testing.T) {
	f := newFixture(t)
	f.refused(f.Mend(t.Context(), f.supplier, f.submit(f.supplier, catalogstest.Faulty()), nil), apperr.Conflict)
}

func TestMendedFileNames(t *testing.T) {
	for name, want := range map[string]string{
		"a.xml": "a-mended.xml", "a.1.XML.gz": "a.1-mended.XML.gz", "v1.2.zip": "v1.2-mended.zip", "a-mended.xml": "a-mended.xml", "a": "a-mended",
	} {
		if got := (catalogs.Mending{Submission: catalogs.Submission{FileName: name}}).FileName(); got != want {
			t.Errorf("%s: got %s, want %s", name, got, want)
		}
	}
}
