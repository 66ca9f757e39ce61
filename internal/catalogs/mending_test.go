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
	"catseal/internal/jobs/jobstest"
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

func TestAMendedFileStaysUntilItsSubmissionHasIt(t *testing.T) {
	for name, remove := range map[string]func(*fixture, catalogs.SubmissionID) error{
		"deleting": func(f *fixture, id catalogs.SubmissionID) error { return f.Delete(f.t.Context(), f.supplier, id) },
		"mending again": func(f *fixture, id catalogs.SubmissionID) error {
			return f.Mend(f.t.Context(), f.supplier, id, []rule.MendKind{rule.MendTax})
		},
		"sweeping": func(f *fixture, id catalogs.SubmissionID) error {
			f.clock.Advance(100 * day)
			f.ok(f.Sweep(f.t.Context()))
			if _, err := f.Submission(f.t.Context(), f.supplier, id); err == nil {
				return &apperr.Error{Code: apperr.Conflict} // The sweep refuses silently.
			}
			return nil
		},
	} {
		t.Run(name, func(t *testing.T) {
			f, ctx := newFixture(t), t.Context()
			original := f.check(f.supplier, catalogstest.WithWrongUnits(1)).ID
			f.ok(f.Mend(ctx, f.supplier, original, nil))
			f.ok(f.RunMend(ctx, must(f.Mending(ctx, f.supplier, original)), 0))
			mended := must(f.SubmitMended(ctx, f.supplier, original)).ID
			f.refused(remove(f, original), apperr.Conflict)

			jobstest.Start(t, f.Jobs)
			if got := must(f.Await(ctx, f.supplier, mended, time.Minute)).Status; got != catalogs.Passed {
				t.Fatalf("the mended submission ended as %s", got)
			}
			f.ok(remove(f, original))
		})
	}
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
