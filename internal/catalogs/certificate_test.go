package catalogs_test

import (
	"context"
	"crypto/ed25519"
	"strings"
	"sync"
	"testing"
	"time"

	"catseal/internal/accounts"
	"catseal/internal/accounts/accountstest"
	"catseal/internal/apperr"
	"catseal/internal/catalogs"
	"catseal/internal/catalogs/catalogstest"
	"catseal/internal/certificate"
	"catseal/internal/certify/model"
	"catseal/internal/jobs/jobstest"
	"catseal/internal/mail"
	"catseal/internal/mail/mailtest"
)

const day = 24 * time.Hour

// withMail queues mails, which stay in the queue since the fixture runs no jobs.
func withMail(t *testing.T) func(*catalogs.Config) {
	return func(c *catalogs.Config) {
		const baseURL = "https://portal.example.com"
		c.Accounts = accounts.New(accounts.Config{
			DB: c.DB, Jobs: jobstest.New(t, c.DB), Clock: c.Clock, BaseURL: baseURL, PasswordCost: accountstest.CheapPasswords,
			Mail: must(mail.NewSender(mailtest.New(t).URL(), baseURL)),
		})
	}
}

// remindersQueued sweeps, and counts the mails that this adds.
func (f *fixture) remindersQueued() int64 {
	before := f.rows("river_job")
	f.ok(f.Sweep(f.t.Context()))
	return f.rows("river_job") - before
}

func TestProcessesThatStartAtOnceShareOneKey(t *testing.T) {
	f := newFixture(t)
	keys := make([]ed25519.PublicKey, 8)
	var group sync.WaitGroup
	for i := range keys {
		group.Go(func() { keys[i] = must(f.PublicKey(t.Context())) })
	}
	group.Wait()
	found := must(f.Certificate(t.Context(), visitor, f.check(f.supplier, catalogstest.Clean()).CertificateID))
	verified := must(certificate.Verify(found.Signed.File()))
	for _, key := range keys {
		if !key.Equal(verified.Key) {
			t.Errorf("got the key %x, but %x signs", key, verified.Key)
		}
	}
	if record := verified.Record; record.Issuer != "https://portal.example.com" || !record.CompanyVerified {
		t.Errorf("signed %+v", record)
	}
}

func TestStatusChangesAndTheRecordDoesNot(t *testing.T) {
	f := newFixture(t)
	ctx, admin := t.Context(), accountstest.Admin(t, f.Accounts).Actor
	id := f.check(f.supplier, catalogstest.Clean()).CertificateID
	first := must(f.Certificate(ctx, visitor, id))
	want := func(status certificate.Status) {
		t.Helper()
		if got := must(f.Certificate(ctx, visitor, id)); got.Status != status || string(got.Signed.File()) != string(first.Signed.File()) {
			t.Errorf("want %s, got %s: %s", status, got.Status, got.Signed.File())
		}
	}
	f.refused(f.Revoke(ctx, f.supplier, id, "Mine."), apperr.Forbidden)
	f.refused(f.Revoke(ctx, admin, id, " \n"), apperr.Invalid)
	f.refused(f.Revoke(ctx, admin, id, strings.Repeat("ä", 201)), apperr.Invalid)
	f.clock.Advance(365*day - time.Second)
	want(certificate.Valid)
	f.clock.Advance(time.Second)
	want(certificate.Expired)
	f.ok(f.DB.Conn(ctx).Exec("UPDATE certificates SET superseded_at = ?", f.clock.Now()).Error)
	want(certificate.Superseded)
	f.ok(f.Revoke(ctx, admin, id, "Sent by\nmistake."))
	want(certificate.Revoked)
	f.refused(f.Revoke(ctx, admin, id, "Again."), apperr.Conflict)

	log := must(f.Accounts.AuditLog(ctx, admin, accounts.AuditFilter{Query: accounts.Query{Search: "revoked"}}))
	if log.Total != 1 || !strings.HasSuffix(log.Rows[0].Event.String(), "Sent by mistake.") {
		t.Errorf("the audit log has %+v", log.Rows)
	}
}

func TestOneReminderComesForTheLatestCertificate(t *testing.T) {
	f := newFixture(t, withMail(t))
	f.check(f.supplier, catalogstest.Clean())
	f.clock.Advance(time.Hour)
	f.check(f.supplier, catalogstest.Clean())
	f.clock.Advance(time.Hour)
	revoked := f.check(f.supplier, catalogstest.Clean())
	f.ok(f.Revoke(t.Context(), accountstest.Admin(t, f.Accounts).Actor, revoked.CertificateID, "Sent by mistake."))

	for _, step := range []struct {
		wait time.Duration
		want int64
	}{{334 * day, 0}, {day, 1}, {day, 0}, {60 * day, 0}} {
		f.clock.Advance(step.wait)
		if got := f.remindersQueued(); got != step.want {
			t.Errorf("%s: %d mails, want %d", f.clock.Now(), got, step.want)
		}
	}
}

// standing says that one submission is published.
type standing struct {
	catalogs.Published
	id catalogs.SubmissionID
}

func (s standing) Standing(context.Context, accounts.CompanyID, model.Identity) (catalogs.Standing, error) {
	return catalogs.Standing{Revision: 1, Submissions: []catalogs.SubmissionID{s.id}}, nil
}

func TestALaterDraftDoesNotSilenceThePublishedCatalogsReminder(t *testing.T) {
	f := newFixture(t, withMail(t))
	published := f.check(f.supplier, catalogstest.Clean())
	f.clock.Advance(100 * day)
	f.check(f.supplier, catalogstest.Clean())
	f.JudgeAgainst(standing{id: published.ID})
	f.clock.Advance(240 * day)
	if got := f.remindersQueued(); got != 1 {
		t.Errorf("%d mails", got)
	}
}

func TestApprovalDoesNotVouchForAnEarlierName(t *testing.T) {
	f := newFixture(t)
	ctx, applicant := t.Context(), accountstest.Applicant(t, f.Accounts, accounts.Supplier, "Example Famous").Actor
	borrowed := f.check(applicant, catalogstest.Clean()).CertificateID
	f.ok(f.Accounts.UpdateProfile(ctx, applicant, applicant.CompanyID, accountstest.Profile("Example Unknown")))
	own := f.check(applicant, catalogstest.Clean()).CertificateID
	f.ok(f.Accounts.Decide(ctx, accountstest.Admin(t, f.Accounts).Actor, applicant.CompanyID, accounts.Decision{Status: accounts.Approved}))
	for id, want := range map[certificate.ID]bool{borrowed: false, own: true} {
		if got := must(f.Certificate(ctx, visitor, id)); got.CompanyVerified != want {
			t.Errorf("%s: verified is %t", got.Record.Company, got.CompanyVerified)
		}
	}
}
