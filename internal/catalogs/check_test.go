package catalogs_test

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/riverqueue/river"
	"golang.org/x/sync/errgroup"

	"catseal/internal/accounts"
	"catseal/internal/accounts/accountstest"
	"catseal/internal/catalogs"
	"catseal/internal/catalogs/catalogstest"
	"catseal/internal/certify"
	"catseal/internal/store"
)

func TestCertificatePinsItsInputsAndExpires(t *testing.T) {
	f := newFixture(t)
	applicant := accountstest.Applicant(t, f.Accounts, accounts.Supplier, "Example Newcomer").Actor
	isDone := func() bool { return must(f.OnboardingSteps(t.Context(), applicant.CompanyID))[0].Done }
	if failed := f.check(applicant, catalogstest.Faulty()); failed.Status != catalogs.Failed || failed.CertificateID != "" || isDone() {
		t.Fatalf("a faulty catalog gave %+v", failed)
	}
	submission := f.check(applicant, catalogstest.Clean())
	certificate := must(f.Certificate(t.Context(), visitor, submission.CertificateID))
	record := certificate.Record
	got := fmt.Sprintln(record.Company, record.CatalogID, record.Products, record.SHA256, record.RuleSet, record.Engine, record.ExpiresAt.Format(time.DateOnly))
	if want := fmt.Sprintf("Example Newcomer WORKSHOP 6 %x Standard %s 2027-11-30\n", sha256.Sum256(catalogstest.Clean()), certify.EngineVersion); got != want {
		t.Errorf("got  %swant %s", got, want)
	}
	if certificate.Status != "valid" || certificate.CompanyVerified || certificate.SubmissionID != "" || !isDone() {
		t.Errorf("a visitor sees %+v", certificate)
	}
	f.clock.Advance(365 * 24 * time.Hour)
	if later := must(f.Certificate(t.Context(), applicant, record.ID)); later.Status != "expired" || later.SubmissionID != submission.ID {
		t.Errorf("a year later its owner sees %+v", later)
	}
}

func TestRacingRunsGiveOneResultAndOneCertificate(t *testing.T) {
	f := newFixture(t)
	id := f.submit(f.supplier, catalogstest.Clean())
	must(store.Save(t.Context(), f.Files, "submissions/"+string(id)+"/runs/killed/findings", strings.NewReader("half")))
	var runs errgroup.Group
	for range 6 {
		runs.Go(func() error {
			// A loser may fail when the winner clears its files. The queue would try it again.
			if f.RunCheck(t.Context(), id, true, 0) != nil {
				return f.RunCheck(t.Context(), id, true, 1)
			}
			return nil
		})
	}
	f.ok(runs.Wait())
	report := must(f.Report(t.Context(), f.supplier, id, catalogs.FindingFilter{}))
	if files := f.storedFiles(); report.Submission.Status != catalogs.Passed || f.rows("certificates") != 1 || len(files) != 3 {
		t.Errorf("%s, %d certificates, files %v", report.Submission.Status, f.rows("certificates"), files)
	}
}

type panickingRuleSets struct{ standardOnly }

func (panickingRuleSets) Load(context.Context, string) (catalogs.RuleSetVersion, error) {
	panic("a bug")
}

// fullDisk has room for uploads only.
type fullDisk struct{ store.Files }

func (d fullDisk) Create(ctx context.Context, key string) (store.Draft, error) {
	draft, err := d.Files.Create(ctx, key)
	if !strings.HasSuffix(key, "/upload") {
		draft = fullDraft{draft}
	}
	return draft, err
}

type fullDraft struct{ store.Draft }

func (fullDraft) Write([]byte) (int, error) { return 0, syscall.ENOSPC }

func TestBreakdownIsTriedAgainAndThenAnError(t *testing.T) {
	for name, breakDown := range map[string]func(*catalogs.Config){
		"panic":     func(c *catalogs.Config) { c.RuleSets = panickingRuleSets{} },
		"full disk": func(c *catalogs.Config) { c.Files = fullDisk{c.Files} },
	} {
		t.Run(name, func(t *testing.T) {
			f := newFixture(t, breakDown)
			id := f.submit(f.supplier, catalogstest.Clean())
			if f.RunCheck(t.Context(), id, true, 0) == nil {
				t.Error("the first failure asks for no retry")
			}
			f.ok(f.RunCheck(t.Context(), id, true, 1))
			submission := must(f.Submission(t.Context(), f.supplier, id))
			if files := f.storedFiles(); submission.Status != catalogs.Errored || submission.CertificateID != "" || len(files) != 1 {
				t.Errorf("%s, certificate %q, files %v", submission.Status, submission.CertificateID, files)
			}
		})
	}
}

// stoppingRuleSets stops the process, as it were, in the middle of a check.
type stoppingRuleSets struct {
	standardOnly
	stop func()
}

func (s stoppingRuleSets) Load(ctx context.Context, id string) (catalogs.RuleSetVersion, error) {
	s.stop()
	return s.standardOnly.Load(ctx, id)
}

func TestShutdownOnlyPostponesACheck(t *testing.T) {
	stopping, stop := context.WithCancel(t.Context())
	defer stop()
	f := newFixture(t, func(c *catalogs.Config) { c.RuleSets = stoppingRuleSets{stop: stop} })
	id := f.submit(f.supplier, catalogstest.Clean())
	if err := f.RunCheck(stopping, id, true, 1); !errors.Is(err, river.JobSnooze(0)) {
		t.Fatalf("got %v", err)
	}
	f.ok(f.RunCheck(t.Context(), id, true, 1))
	if status := must(f.Submission(t.Context(), f.supplier, id)).Status; status != catalogs.Passed {
		t.Errorf("after the restart it is %s", status)
	}
}

func TestListsAndStatisticsKeepCompaniesAndTrialsApart(t *testing.T) {
	f := newFixture(t)
	rival, admin := accountstest.Supplier(t, f.Accounts, "Example Rival").Actor, accountstest.Admin(t, f.Accounts).Actor
	f.check(f.supplier, catalogstest.Faulty())
	f.check(f.supplier, catalogstest.Clean())
	f.check(rival, catalogstest.WithWrongUnits(3))
	f.check(visitor, catalogstest.Faulty())
	for i, test := range []struct {
		actor  accounts.Actor
		filter catalogs.SubmissionFilter
		want   int
	}{
		{f.supplier, catalogs.SubmissionFilter{}, 2},
		{f.supplier, catalogs.SubmissionFilter{Company: rival.CompanyID}, 0},
		{f.supplier, catalogs.SubmissionFilter{Status: catalogs.Passed, Query: accounts.Query{Search: "WorkShop"}}, 1},
		{admin, catalogs.SubmissionFilter{}, 3},
		{admin, catalogs.SubmissionFilter{Query: accounts.Query{Search: "rival"}}, 1},
	} {
		if listing := must(f.Submissions(t.Context(), test.actor, test.filter)); listing.Total != test.want || len(listing.Rows) != test.want {
			t.Errorf("case %d: %d of %d rows, want %d", i, len(listing.Rows), listing.Total, test.want)
		}
	}
	statistics := must(f.FrequentFaults(t.Context(), admin, time.Hour))
	if got := fmt.Sprint(statistics.Checked, statistics.Faults[0]); got != "3 {code.unit error 2 2 5}" {
		t.Errorf("statistics: %s", got)
	}
}
