package catalogs_test

import (
	"bytes"
	"compress/gzip"
	"log/slog"
	"testing"
	"time"

	"catseal/internal/accounts"
	"catseal/internal/accounts/accountstest"
	"catseal/internal/apperr"
	"catseal/internal/catalogs"
	"catseal/internal/clock"
	"catseal/internal/jobs/jobstest"
	"catseal/internal/store/storetest"
)

var visitor accounts.Actor

// fixture runs no job by itself, so that tests decide when and how often a check runs.
type fixture struct {
	*catalogs.Service
	catalogs.Config
	t        *testing.T
	clock    *clock.Fake
	storage  storetest.Storage
	supplier accounts.Actor
}

func newFixture(t *testing.T, options ...func(*catalogs.Config)) *fixture {
	t.Parallel()
	f := &fixture{t: t, clock: clock.NewFake(time.Date(2026, 11, 30, 9, 0, 0, 0, time.UTC)), storage: storetest.NewStorage(t)}
	db := storetest.DB(t)
	queue := jobstest.New(t, db)
	f.Config = catalogs.Config{
		DB: db, Files: f.storage.Open(), Jobs: queue, Clock: f.clock, RuleSets: standardOnly{},
		Log:      slog.New(slog.NewTextHandler(t.Output(), nil)),
		Accounts: accounts.New(accounts.Config{DB: db, Jobs: queue, Clock: f.clock, BaseURL: "https://portal.example.com", PasswordCost: accountstest.CheapPasswords}),
	}
	for _, option := range options {
		option(&f.Config)
	}
	f.Service = catalogs.New(f.Config)
	f.supplier = accountstest.Supplier(t, f.Accounts, "Example Tools").Actor
	return f
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func (f *fixture) ok(err error) {
	f.t.Helper()
	if err != nil {
		f.t.Fatal(err)
	}
}

func (f *fixture) refused(err error, code apperr.Code) {
	f.t.Helper()
	if !apperr.Is(err, code) {
		f.t.Errorf("got %v, want a refusal as %s", err, code)
	}
}

func (f *fixture) submit(actor accounts.Actor, content []byte) catalogs.SubmissionID {
	return must(f.Submit(f.t.Context(), actor, catalogs.Upload{FileName: "catalog.xml", Content: bytes.NewReader(content)})).ID
}

func (f *fixture) check(actor accounts.Actor, content []byte) catalogs.Submission {
	f.t.Helper()
	id := f.submit(actor, content)
	f.ok(f.RunCheck(f.t.Context(), id, true, 0))
	return must(f.Submission(f.t.Context(), actor, id))
}

func (f *fixture) rows(table string) (count int64) {
	f.t.Helper()
	f.ok(f.DB.Conn(f.t.Context()).Table(table).Count(&count).Error)
	return count
}

func (f *fixture) storedFiles() []string { return f.storage.Keys() }

func gzipped(content []byte) []byte {
	var packed bytes.Buffer
	writer := must(gzip.NewWriterLevel(&packed, gzip.BestSpeed))
	must(writer.Write(content))
	return must(&packed, writer.Close()).Bytes()
}
