package catalogs_test

import (
	"bytes"
	"io"
	"slices"
	"strings"
	"testing"
	"testing/iotest"
	"time"

	"catseal/internal/accounts"
	"catseal/internal/accounts/accountstest"
	"catseal/internal/apperr"
	"catseal/internal/catalogs"
	"catseal/internal/catalogs/catalogstest"
	"catseal/internal/jobs"
	"catseal/internal/store"
)

func TestRefusedUploadLeavesNothing(t *testing.T) {
	f := newFixture(t, func(c *catalogs.Config) { c.VisitorFileBytes = 10 })
	broken := io.MultiReader(strings.NewReader("<a>"), iotest.ErrReader(io.ErrUnexpectedEOF))
	for _, test := range []struct {
		upload catalogs.Upload
		want   apperr.Code
	}{
		{catalogs.Upload{Content: strings.NewReader("eleven byte")}, apperr.TooLarge},
		{catalogs.Upload{Content: strings.NewReader(""), LeastSize: 11}, apperr.TooLarge},
		{catalogs.Upload{Content: strings.NewReader(""), RuleSet: "unknown"}, apperr.Invalid},
		{catalogs.Upload{Content: broken}, apperr.Internal},
	} {
		_, err := f.Submit(t.Context(), visitor, test.upload)
		f.refused(err, test.want)
	}
	if files := f.storedFiles(); len(files) > 0 || f.rows("submissions") > 0 {
		t.Errorf("something was kept: %v", files)
	}
	f.submit(visitor, []byte("ten bytes."))
	f.submit(f.supplier, []byte("more than a visitor may send"))
}

func TestVisitorsCanBeShutOut(t *testing.T) {
	f := newFixture(t)
	f.ok(f.Accounts.UpdateSettings(t.Context(), accountstest.Admin(t, f.Accounts).Actor, accounts.Settings{}))
	_, err := f.Submit(t.Context(), visitor, catalogs.Upload{Content: strings.NewReader("")})
	f.refused(err, apperr.Unauthenticated)
	f.submit(f.supplier, nil)
}

func TestFileNamesBecomePlainLabels(t *testing.T) {
	f := newFixture(t)
	for sent, want := range map[string]string{
		`C:\Export\Größen.xml`: "Größen.xml", "../a\r\n\x00\u202eb.xml": "ab.xml", " ": "upload", "\xff.xml": "\ufffd.xml",
		strings.Repeat("ä", 300): strings.Repeat("ä", 200),
	} {
		if got := must(f.Submit(t.Context(), visitor, catalogs.Upload{FileName: sent, Content: strings.NewReader("")})).FileName; got != want {
			t.Errorf("%q became %q, want %q", sent, got, want)
		}
	}
}

func TestLaneFollowsTheUnpackedSize(t *testing.T) {
	f := newFixture(t)
	large := append(catalogstest.Clean(), bytes.Repeat([]byte(" "), 17<<20)...)
	for _, content := range [][]byte{catalogstest.Clean(), gzipped(catalogstest.Clean()), large, gzipped(large)} {
		f.submit(visitor, content)
	}
	var lanes []string
	f.ok(f.DB.Conn(t.Context()).Table("river_job").Where("kind = 'catalogs.check'").Order("id").Pluck("queue", &lanes).Error)
	if want := []string{jobs.Quick, jobs.Quick, jobs.Heavy, jobs.Heavy}; !slices.Equal(lanes, want) {
		t.Errorf("lanes %v, want %v", lanes, want)
	}
}

func TestTrialEarnsNoCertificateAndGoesAfterADay(t *testing.T) {
	f := newFixture(t)
	kept, trial := f.check(f.supplier, catalogstest.Faulty()), f.check(visitor, catalogstest.Clean())
	if trial.Status != catalogs.Passed || f.rows("certificates") != 0 {
		t.Errorf("the trial is %s, with %d certificates", trial.Status, f.rows("certificates"))
	}
	f.clock.Advance(24*time.Hour - time.Second)
	f.ok(f.Sweep(t.Context()))
	must(f.Report(t.Context(), visitor, trial.ID, catalogs.FindingFilter{}))

	f.clock.Advance(time.Second)
	_, err := f.Submission(t.Context(), visitor, trial.ID)
	f.refused(err, apperr.NotFound)
	f.ok(f.Sweep(t.Context()))
	if files := strings.Join(f.storedFiles(), " "); strings.Contains(files, string(trial.ID)) || f.rows("submissions") != 1 {
		t.Errorf("the trial is still stored: %s", files)
	}
	must(f.Report(t.Context(), f.supplier, kept.ID, catalogs.FindingFilter{}))
}

func TestOnlyOldOrphansAreSweptAway(t *testing.T) {
	f := newFixture(t)
	id := f.submit(f.supplier, catalogstest.Clean())
	must(store.Save(t.Context(), f.Files, "submissions/"+store.NewID()+"/upload", strings.NewReader("cut short")))
	f.ok(f.Sweep(t.Context()))
	if files := f.storedFiles(); len(files) != 2 {
		t.Errorf("an upload under way was swept: %v", files)
	}
	f.ok(f.DeleteOrphans(t.Context(), time.Now().Add(time.Hour)))
	if files := f.storedFiles(); len(files) != 1 || !strings.Contains(files[0], string(id)) {
		t.Errorf("left: %v", files)
	}
}

func TestCertifiedSubmissionCannotBeDeleted(t *testing.T) {
	f := newFixture(t)
	f.ok(f.Delete(t.Context(), f.supplier, f.check(f.supplier, catalogstest.Faulty()).ID))
	if files := f.storedFiles(); len(files) > 0 || f.rows("submission_faults") > 0 {
		t.Errorf("left: %v", files)
	}
	f.refused(f.Delete(t.Context(), f.supplier, f.check(f.supplier, catalogstest.Clean()).ID), apperr.Conflict)
}
