package accounts_test

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"testing"
	"time"

	"catseal/internal/accounts"
	"catseal/internal/accounts/accountstest"
	"catseal/internal/apperr"
	"catseal/internal/i18n"
	"catseal/internal/jobs/jobstest"
	"catseal/internal/mail"
)

func (f *fixture) mailedSecret(to, subject string) string {
	f.t.Helper()
	link := f.smtp.Await(to, subject).Link()
	if !strings.HasPrefix(link, baseURL+"/") {
		f.t.Fatalf("the link is %q", link)
	}
	return accountstest.Secret(f.t, link)
}

func TestOnboardingByMail(t *testing.T) {
	f := newMailingFixture(t)
	admin, actor := f.admin(), f.applicant("Example Tools").Actor
	succeeds(t, f.Confirm(t.Context(), f.mailedSecret(actor.Email, "confirm")))
	must(f.InviteColleague(t.Context(), actor, actor.CompanyID, "second@example.com"))
	must(f.Join(t.Context(), accounts.Invitation, f.mailedSecret("second@example.com", "invitation"), newcomer))
	succeeds(t, f.UpdateProfile(t.Context(), actor, actor.CompanyID, accountstest.Profile("Example Tools")))
	succeeds(t, f.Submit(t.Context(), actor))
	f.smtp.Await(admin.Email, "Example Tools is waiting")
	succeeds(t, f.Decide(t.Context(), admin, actor.CompanyID, accounts.Decision{Status: accounts.ChangesRequested, Reason: "Use {0} & <more>."}))
	for _, to := range []string{actor.Email, "second@example.com"} {
		if body := f.smtp.Await(to, "Changes are needed").Body; !strings.Contains(body, "Use {0} & <more>.") {
			t.Errorf("no reason in:\n%s", body)
		}
	}
}

func TestMailIsRetriedAndInTheRecipientsLanguage(t *testing.T) {
	f := newMailingFixture(t)
	actor := f.supplier("Example Tools").Actor
	succeeds(t, f.UpdateDetails(t.Context(), actor, accounts.Details{Name: "Example Clerk", Lang: i18n.German}))
	f.smtp.RefuseNext(451)
	succeeds(t, f.RequestReset(t.Context(), client, actor.Email))
	received := f.smtp.Await(actor.Email, "")
	if !strings.Contains(received.Body, "30.11.2026, 11:00 UTC") {
		t.Errorf("no German date in:\n%s", received.Body)
	}
	secret := accountstest.Secret(t, received.Link())
	must(f.Link(t.Context(), accounts.PasswordReset, secret))
	f.clock.Advance(2 * time.Hour)
	refuses(t, apperr.NotFound, errOf(f.Link(t.Context(), accounts.PasswordReset, secret)))
}

func TestNoMailForAFailedChangeOrAnUnconfirmedAddress(t *testing.T) {
	f := newMailingFixture(t)
	confirmed, unconfirmed := f.supplier("Example Tools").Actor, f.applicant("Example Rival").Actor
	f.smtp.Await(unconfirmed.Email, "confirm")
	succeeds(t, f.MailCompany(t.Context(), unconfirmed.CompanyID, mail.Letter{}))
	failure := errors.New("failed")
	err := f.db.Tx(t.Context(), func(ctx context.Context) error {
		return errors.Join(f.MailCompany(ctx, confirmed.CompanyID, mail.Letter{}), failure)
	})
	jobstest.Wait(t, f.queue)
	if unread := f.smtp.Unread(); !errors.Is(err, failure) || len(unread) > 0 {
		t.Errorf("%v; sent %+v", err, unread)
	}
}

func TestDatabaseHoldsNoSecret(t *testing.T) {
	f := newMailingFixture(t)
	session := f.applicant("Example Tools")
	secrets := []string{
		session.Secret, accountstest.Password, f.mailedSecret(session.Actor.Email, "confirm"),
		must(f.CreateToken(t.Context(), session.Actor, "script")), accountstest.Secret(t, must(f.Start(t.Context()))),
	}
	var dump strings.Builder
	for _, table := range must(f.db.Conn(t.Context()).Migrator().GetTables()) {
		var rows []map[string]any
		succeeds(t, f.db.Conn(t.Context()).Table(table).Find(&rows).Error)
		fmt.Fprintf(&dump, "%s", rows)
	}
	if !strings.Contains(dump.String(), "Please confirm your email address") {
		t.Fatal("the dump lacks the mail job")
	}
	for i, secret := range secrets {
		if strings.Contains(dump.String(), secret) {
			t.Errorf("secret %d is stored", i)
		}
	}
}
