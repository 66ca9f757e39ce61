package catalogs_test

import (
	"strings"
	"testing"

	"catseal/internal/accounts"
	"catseal/internal/accounts/accountstest"
	"catseal/internal/catalogs"
	"catseal/internal/catalogs/catalogstest"
	"catseal/internal/jobs/jobstest"
	"catseal/internal/mail"
	"catseal/internal/mail/mailtest"
)

func TestTheReminderSaysHowToRenewACatalog(t *testing.T) {
	const baseURL = "https://portal.example.com"
	server := mailtest.New(t)
	f := newFixture(t, func(c *catalogs.Config) {
		c.Jobs = jobstest.New(t, c.DB)
		c.Accounts = accounts.New(accounts.Config{
			DB: c.DB, Jobs: c.Jobs, Clock: c.Clock, BaseURL: baseURL, PasswordCost: accountstest.CheapPasswords,
			Mail: must(mail.NewSender(server.URL(), baseURL)),
		})
	})
	f.check(f.supplier, catalogstest.Clean())
	f.clock.Advance(340 * day)
	f.ok(f.Sweep(t.Context()))
	jobstest.Start(t, f.Jobs)
	if body := server.Await(f.supplier.Email, "expires on").Body; !strings.Contains(body, "CATALOG_VERSION") {
		t.Errorf("the same version would fail as repeated, but the mail says: %s", body)
	}
}
