package publishing_test

import (
	"context"
	"fmt"
	"log/slog"
	"strings"
	"sync"
	"testing"
	"time"

	"catseal/internal/accounts"
	"catseal/internal/accounts/accountstest"
	"catseal/internal/app"
	"catseal/internal/apperr"
	"catseal/internal/catalogs"
	"catseal/internal/catalogs/catalogstest"
	"catseal/internal/certify/model"
	"catseal/internal/certify/rule"
	"catseal/internal/clock"
	"catseal/internal/publishing"
	"catseal/internal/publishing/publishingtest"
	"catseal/internal/publishing/shelf"
	"catseal/internal/store/storetest"
)

type (
	file    = publishingtest.File
	article = publishingtest.Article
)

type fixture struct {
	*publishing.Service
	t               *testing.T
	ctx             context.Context
	app             *app.App
	clock           *clock.Fake
	supplier, buyer accounts.Actor
	// stopJobs leaves it to the test when and how often a job runs.
	stopJobs func()
}

func newFixture(t *testing.T) *fixture {
	t.Parallel()
	f := &fixture{t: t, ctx: t.Context(), clock: clock.NewFake(time.Date(2026, 11, 30, 9, 0, 0, 0, time.UTC))}
	f.app = must(app.Open(f.ctx, app.Config{
		DataDir: t.TempDir(), Database: storetest.Location(t), BaseURL: "https://portal.example.com", Clock: f.clock, Workers: 1,
		PasswordCost: accountstest.CheapPasswords, Log: slog.New(slog.NewTextHandler(t.Output(), nil)),
	}))
	t.Cleanup(func() { f.ok(f.app.Close()) })
	running, stop := context.WithCancel(context.WithoutCancel(f.ctx))
	done := make(chan error)
	go func() { done <- f.app.Jobs.Run(running) }()
	f.stopJobs = sync.OnceFunc(func() {
		stop()
		f.ok(<-done)
	})
	t.Cleanup(f.stopJobs)
	f.Service = f.app.Publishing
	f.supplier = accountstest.Supplier(t, f.app.Accounts, "Example Tools").Actor
	f.buyer = accountstest.Buyer(t, f.app.Accounts, "Example Buyer").Actor
	return f
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func errOf[T any](_ T, err error) error { return err }

func (f *fixture) ok(err error) {
	f.t.Helper()
	if err != nil {
		f.t.Fatal(err)
	}
}

func (f *fixture) refused(err error, code apperr.Code, saying string) {
	f.t.Helper()
	if !apperr.Is(err, code) || !strings.Contains(err.Error(), saying) {
		f.t.Errorf("got %v, want a refusal as %s that says %q", err, code, saying)
	}
}

func (f *fixture) want(what string, got any, want string) {
	f.t.Helper()
	if text := fmt.Sprint(got); text != want {
		f.t.Errorf("%s:\n got %s\nwant %s", what, text, want)
	}
}

func (f *fixture) check(content file) catalogs.SubmissionID {
	f.t.Helper()
	return catalogstest.Check(f.t, f.app.Catalogs, f.supplier, content.Bytes()).ID
}

func (f *fixture) publish(content file) publishing.Catalog {
	f.t.Helper()
	return publishingtest.Publish(f.t, f.app, f.supplier, content.Bytes(), nil)
}

// hold publishes a file whose job is not due yet, and returns its revision.
func (f *fixture) hold(id catalogs.SubmissionID, audience *publishing.Audience) (revision int64) {
	f.t.Helper()
	f.ok(f.app.DB.Tx(f.ctx, func(ctx context.Context) error {
		revision = must(f.Publish(ctx, f.supplier, id, audience)).HeadID
		return f.app.DB.Conn(ctx).Exec("DELETE FROM river_job WHERE kind = 'publishing.index'").Error
	}))
	return revision
}

// errorRules names the rules under which a check found errors.
func (f *fixture) errorRules(id catalogs.SubmissionID) (rules []string) {
	export := must(f.app.Catalogs.Export(f.ctx, f.supplier, id))
	defer export.Close()
	for _, finding := range export.Result.Findings {
		if finding.Severity == rule.Error {
			rules = append(rules, finding.Rule)
		}
	}
	return rules
}

// contents spells out the first page of what the buyer sees: number, names and price.
func (f *fixture) contents(id publishing.ID) (lines []string) {
	for _, hit := range must(f.Products(f.ctx, f.buyer, id, publishing.ProductQuery{})).Rows {
		line := hit.Number
		for _, wording := range hit.Wordings {
			line += " " + wording.Name
		}
		lines = append(lines, line+" "+hit.Prices[0].Amount+";")
	}
	return lines
}

func (f *fixture) inGroup(id publishing.ID, group string) []string {
	return numbers(must(f.Products(f.ctx, f.buyer, id, publishing.ProductQuery{Group: group})))
}

func numbers(hits shelf.Hits) (list []string) {
	for _, hit := range hits.Rows {
		list = append(list, hit.Number)
	}
	return list
}

func (f *fixture) changes(catalog publishing.Catalog) shelf.Changes {
	f.t.Helper()
	_, revision, err := f.Revision(f.ctx, f.supplier, catalog.ID, catalog.LiveID)
	f.ok(err)
	return revision.Outcome.Changes
}

func (f *fixture) count(table, condition string) (rows int64) {
	f.t.Helper()
	f.ok(f.app.DB.Conn(f.ctx).Table(table).Where(condition).Count(&rows).Error)
	return rows
}

func (f *fixture) exec(statement string, values ...any) {
	f.t.Helper()
	f.ok(f.app.DB.Conn(f.ctx).Exec(statement, values...).Error)
}

func tools() file {
	return file{Articles: []article{{Number: "A", Name: "Axe", Price: "10", Group: "11"}, {Number: "B", Name: "Broom", Price: "20", Group: "12"}}}
}

func prices(previous int, number, price string) file {
	return file{Kind: model.UpdatePrices, Previous: previous, Articles: []article{{Number: number, Price: price}}}
}
