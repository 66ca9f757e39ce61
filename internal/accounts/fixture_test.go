package accounts_test

import (
	"maps"
	"slices"
	"testing"
	"time"

	"catseal/internal/accounts"
	"catseal/internal/accounts/accountstest"
	"catseal/internal/apperr"
	"catseal/internal/clock"
	"catseal/internal/jobs"
	"catseal/internal/jobs/jobstest"
	"catseal/internal/mail"
	"catseal/internal/mail/mailtest"
	"catseal/internal/store"
	"catseal/internal/store/storetest"
)

const (
	baseURL       = "https://portal.example.com"
	client        = "192.0.2.1"
	otherPassword = "four brisk herons"
	day           = 24 * time.Hour
)

type fixture struct {
	*accounts.Service
	t     *testing.T
	db    *store.DB
	queue *jobs.Queue
	clock *clock.Fake
	smtp  *mailtest.Server
}

// newFixture has no mail server.
func newFixture(t *testing.T) *fixture { return build(t, nil) }

func newMailingFixture(t *testing.T) *fixture {
	f := build(t, mailtest.New(t))
	jobstest.Start(t, f.queue)
	return f
}

func build(t *testing.T, smtp *mailtest.Server) *fixture {
	t.Parallel()
	f := &fixture{t: t, db: storetest.DB(t), clock: clock.NewFake(time.Date(2026, 11, 30, 9, 0, 0, 0, time.UTC)), smtp: smtp}
	f.queue = jobstest.New(t, f.db)
	config := accounts.Config{DB: f.db, Jobs: f.queue, Clock: f.clock, BaseURL: baseURL, PasswordCost: accountstest.CheapPasswords}
	if smtp != nil {
		config.Mail = must(mail.NewSender(smtp.URL(), baseURL))
	}
	f.Service = accounts.New(config)
	return f
}

func (f *fixture) admin() accounts.Actor { return accountstest.Admin(f.t, f.Service).Actor }

func (f *fixture) supplier(company string) accounts.Session {
	return accountstest.Supplier(f.t, f.Service, company)
}

func (f *fixture) applicant(company string) accounts.Session {
	return accountstest.Applicant(f.t, f.Service, accounts.Supplier, company)
}

func (f *fixture) signIn(client, email, password string) error {
	_, err := f.SignIn(f.t.Context(), client, accounts.Credentials{Email: email, Password: password})
	return err
}

func (f *fixture) isSignedIn(session accounts.Session) bool {
	return !must(f.SessionActor(f.t.Context(), session.Secret)).IsVisitor()
}

// copiedSecret is what an administrator passes on to an address.
func (f *fixture) copiedSecret(purpose accounts.Purpose, email string) string {
	f.t.Helper()
	return accountstest.CopySecret(f.t, f.Service, f.admin(), purpose, email)
}

func (f *fixture) join(email string) (accounts.Session, error) {
	return f.Join(f.t.Context(), accounts.Invitation, f.copiedSecret(accounts.Invitation, email), newcomer)
}

var newcomer = accounts.Newcomer{Name: "Example Newcomer", Email: "typed@example.com", Password: accountstest.Password}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func errOf[T any](_ T, err error) error { return err }

func succeeds(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func refuses(t *testing.T, code apperr.Code, err error) {
	t.Helper()
	if !apperr.Is(err, code) {
		t.Fatalf("want a refusal as %s, got %v", code, err)
	}
}

func faults(t *testing.T, err error, fields ...string) {
	t.Helper()
	refuses(t, apperr.Invalid, err)
	if got := slices.Sorted(maps.Keys(apperr.From(err).Fields)); !slices.Equal(got, fields) {
		t.Fatalf("want faults in %v, got %v", fields, err)
	}
}
