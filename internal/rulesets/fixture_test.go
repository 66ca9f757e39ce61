package rulesets_test

import (
	"bytes"
	"context"
	"log/slog"
	"net/url"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"catseal/internal/accounts"
	"catseal/internal/accounts/accountstest"
	"catseal/internal/apperr"
	"catseal/internal/catalogs"
	"catseal/internal/certify/input"
	"catseal/internal/clock"
	"catseal/internal/jobs/jobstest"
	"catseal/internal/publishing"
	"catseal/internal/rulesets"
	"catseal/internal/store/storetest"
)

const (
	shortNumbers = "name: Short\npolicies:\n  - {name: short-number, field: product.id, max_length: 7}\n"
	uploadLimit  = 1 << 20
)

// fixture runs no job before the first check is awaited.
type fixture struct {
	*rulesets.Service
	rulesets.Config
	t               *testing.T
	ctx             context.Context
	catalogs        *catalogs.Service
	publishing      *publishing.Service
	previews        *rulesets.Previews
	published       []rulesets.PublishedCatalog
	admin, supplier accounts.Actor
	startJobs       func()
}

func newFixture(t *testing.T) *fixture {
	t.Parallel()
	db, now := storetest.DB(t), clock.NewFake(time.Date(2026, 11, 30, 9, 0, 0, 0, time.UTC))
	queue := jobstest.New(t, db)
	f := &fixture{t: t, ctx: t.Context(), startJobs: sync.OnceFunc(func() { jobstest.Start(t, queue) })}
	f.Config = rulesets.Config{
		DB: db, Files: storetest.Files(t), Jobs: queue, Clock: now, Log: slog.New(slog.NewTextHandler(t.Output(), nil)),
		Accounts: accounts.New(accounts.Config{DB: db, Jobs: queue, Clock: now, BaseURL: "https://portal.example.com", PasswordCost: accountstest.CheapPasswords}),
		Limits:   input.Limits{FileBytes: uploadLimit},
	}
	f.Service = must(rulesets.Open(f.ctx, f.Config))
	f.catalogs = catalogs.New(catalogs.Config{DB: db, Files: f.Files, Jobs: queue, Clock: now, Log: f.Log, Accounts: f.Accounts, RuleSets: f.Service})
	f.publishing = publishing.New(publishing.Config{DB: db, Jobs: queue, Clock: now, Accounts: f.Accounts, Catalogs: f.catalogs})
	f.previews = rulesets.NewPreviews(f.Service, f.catalogs, func(context.Context) ([]rulesets.PublishedCatalog, error) { return f.published, nil })
	f.Accounts.Require(rulesets.Onboarding{RuleSets: f.Service, Catalogs: f.catalogs})
	f.admin, f.supplier = accountstest.Admin(t, f.Accounts).Actor, accountstest.Supplier(t, f.Accounts, "Example Tools").Actor
	return f
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func errorOf[T any](_ T, err error) error { return err }

func (f *fixture) ok(err error) {
	f.t.Helper()
	if err != nil {
		f.t.Fatal(err)
	}
}

// refused also checks that the refusal says each of the texts; a field's fault reads "field: text".
func (f *fixture) refused(err error, code apperr.Code, texts ...string) {
	f.t.Helper()
	if !apperr.Is(err, code) {
		f.t.Fatalf("got %v, want a refusal as %s", err, code)
	}
	for _, text := range texts {
		if !strings.Contains(err.Error(), text) {
			f.t.Errorf("%q is not in the refusal: %v", text, err)
		}
	}
}

func same[T comparable](t *testing.T, got []T, want ...T) {
	t.Helper()
	if !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func (f *fixture) draft(id rulesets.ID) rulesets.Edition {
	return must(f.Edition(f.ctx, f.admin, id, rulesets.Draft))
}

func (f *fixture) imported(file string) rulesets.ID {
	return must(f.Import(f.ctx, f.admin, "", strings.NewReader(file)))
}

func (f *fixture) publish(id rulesets.ID) rulesets.ID {
	must(f.Publish(f.ctx, f.admin, id, f.draft(id).Set.Revision))
	return id
}

func (f *fixture) offered(file string) rulesets.ID {
	id := f.publish(f.imported(file))
	f.ok(f.SetAvailability(f.ctx, f.admin, id, rulesets.Offered))
	return id
}

// typed fills in a form, from pairs of name and value.
func typed(form url.Values, entries ...string) url.Values {
	for pair := range slices.Chunk(entries, 2) {
		form.Set(pair[0], pair[1])
	}
	return form
}

func (f *fixture) saveSettings(id rulesets.ID, entries ...string) error {
	return f.SaveSettings(f.ctx, f.admin, id, typed(f.draft(id).SettingsForm(), entries...))
}

func (f *fixture) savePolicy(id rulesets.ID, name string, entries ...string) error {
	return f.SavePolicy(f.ctx, f.admin, id, name, typed(f.draft(id).PolicyForm(name), entries...))
}

func (f *fixture) submit(content []byte) catalogs.SubmissionID {
	upload := catalogs.Upload{FileName: "catalog.xml", Content: bytes.NewReader(content)}
	return must(f.catalogs.Submit(f.ctx, f.supplier, upload)).ID
}

func (f *fixture) await(id catalogs.SubmissionID, want catalogs.Status) catalogs.Submission {
	f.t.Helper()
	f.startJobs()
	submission := must(f.catalogs.Await(f.ctx, f.supplier, id, time.Minute))
	if submission.Status != want {
		f.t.Fatalf("the check is %s under %s, want %s", submission.Status, submission.RuleSetID, want)
	}
	return submission
}

// audited returns the events that hold the words, the oldest first.
func (f *fixture) audited(words string) (events []string) {
	log := must(f.Accounts.AuditLog(f.ctx, f.admin, accounts.AuditFilter{Query: accounts.Query{Search: words}}))
	for _, entry := range slices.Backward(log.Rows) {
		events = append(events, entry.Event.String())
	}
	return events
}
