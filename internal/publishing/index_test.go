package publishing_test

import (
	"context"
	"fmt"
	"testing"

	"gorm.io/gorm"

	"catseal/internal/accounts"
	"catseal/internal/accounts/accountstest"
	"catseal/internal/apperr"
	"catseal/internal/catalogs"
	"catseal/internal/certify/model"
	"catseal/internal/jobs/jobstest"
	"catseal/internal/publishing"
	"catseal/internal/publishing/publishingtest"
)

// beforeWrites calls hook before each insert and update.
func (f *fixture) beforeWrites(hook func()) {
	callbacks := f.app.DB.Conn(f.ctx).Callback()
	f.ok(callbacks.Create().Before("gorm:create").Register("test", func(*gorm.DB) { hook() }))
	f.ok(callbacks.Update().Before("gorm:update").Register("test", func(*gorm.DB) { hook() }))
}

func (f *fixture) state(id publishing.ID) string {
	return fmt.Sprint(f.contents(id), f.inGroup(id, "11"), f.inGroup(id, "12"), numbers(must(f.Search(f.ctx, f.buyer, accounts.Query{Search: "can"})).Hits))
}

func TestIndexingSurvivesAKillAtEveryWrite(t *testing.T) {
	changed := []article{{Mode: "update", Number: "A", Name: "Axe", Price: "11", Group: "12"}, {Mode: "delete", Number: "B"}, {Number: "C", Name: "Can", Group: "11"}}
	for name, next := range map[string]file{
		"an update":     {Kind: model.UpdateProducts, Articles: changed, Unmapped: [][2]string{{"A", "11"}}},
		"a new version": {Version: "2.0", Articles: []article{{Number: "A", Name: "Axe", Price: "11", Group: "12"}, changed[2]}},
	} {
		t.Run(name, func(t *testing.T) {
			f := newFixture(t)
			id, submission := f.publish(tools()).ID, f.check(next)
			before := f.state(id)
			f.stopJobs()
			revision := must(f.Publish(f.ctx, f.supplier, submission, nil)).HeadID

			var left, kills int
			var kill context.CancelFunc
			f.beforeWrites(func() {
				if left--; left == 0 {
					kill()
				}
			})
			for must(f.Catalog(f.ctx, f.buyer, id)).IsIndexing() {
				f.want("what buyers see meanwhile", f.state(id), before)
				if kills++; kills > 200 {
					t.Fatal("indexing never ends")
				}
				var doomed context.Context
				doomed, kill = context.WithCancel(f.ctx)
				left = kills
				_ = f.RunIndex(doomed, revision)
				kill()
			}
			f.ok(f.RunIndex(f.ctx, revision))
			f.want("at last", f.state(id), "[A Axe 11; C Can 1.00;] [C] [A] [C]")
			f.want("killed often, changes listed", []any{kills > 8, f.count("product_changes", "1 = 1")}, "[true 3]")
		})
	}
}

func TestANewVersionAndItsAudienceArriveTogether(t *testing.T) {
	f := newFixture(t)
	other := accountstest.Buyer(t, f.app.Accounts, "Example Other").Actor
	id := f.publish(tools()).ID
	f.ok(f.SetAudience(f.ctx, f.supplier, id, *only(f.buyer)))
	next := tools()
	next.Version = "2.0"
	submission := f.check(next)
	f.stopJobs()

	revision := must(f.Publish(f.ctx, f.supplier, submission, only(other))).HeadID
	f.want("version meanwhile", must(f.Catalog(f.ctx, f.buyer, id)).Version(), "1.0")
	f.refused(errOf(f.Catalog(f.ctx, other, id)), apperr.NotFound, "")
	f.ok(f.Withdraw(f.ctx, f.supplier, id))
	f.ok(f.RunIndex(f.ctx, revision))
	f.refused(errOf(f.Catalog(f.ctx, other, id)), apperr.NotFound, "")

	must(f.Publish(f.ctx, f.supplier, submission, nil))
	f.want("version", must(f.Catalog(f.ctx, other, id)).Version(), "2.0")
	f.refused(errOf(f.Catalog(f.ctx, f.buyer, id)), apperr.NotFound, "")
}

func TestAChoiceDuringIndexingDoesNotOpenTheVersionBefore(t *testing.T) {
	for name, choose := range map[string]func(*fixture, publishing.ID, catalogs.SubmissionID){
		"saving the form as it is": func(f *fixture, id publishing.ID, _ catalogs.SubmissionID) {
			_, shown, err := f.Audience(f.ctx, f.supplier, id)
			f.ok(err)
			f.ok(f.SetAudience(f.ctx, f.supplier, id, shown))
		},
		"publishing again after a withdrawal": func(f *fixture, id publishing.ID, submission catalogs.SubmissionID) {
			f.ok(f.Withdraw(f.ctx, f.supplier, id))
			must(f.Publish(f.ctx, f.supplier, submission, nil))
		},
	} {
		t.Run(name, func(t *testing.T) {
			f := newFixture(t)
			other := accountstest.Buyer(t, f.app.Accounts, "Example Other").Actor
			id := publishingtest.Publish(t, f.app, f.supplier, tools().Bytes(), only(f.buyer)).ID
			submission := f.check(dearer("2.0", "15"))
			revision := f.hold(submission, only(other))

			choose(f, id, submission)
			f.refused(errOf(f.Catalog(f.ctx, other, id)), apperr.NotFound, "")
			f.refused(errOf(f.Catalog(f.ctx, f.buyer, id)), apperr.NotFound, "")
			f.ok(f.RunIndex(f.ctx, revision))
			f.want("version", must(f.Catalog(f.ctx, other, id)).Version(), "2.0")
			f.refused(errOf(f.Catalog(f.ctx, f.buyer, id)), apperr.NotFound, "")
		})
	}
}

func TestAWiderChoiceDuringIndexingWaitsForTheNewVersion(t *testing.T) {
	f := newFixture(t)
	other := accountstest.Buyer(t, f.app.Accounts, "Example Other").Actor
	id := publishingtest.Publish(t, f.app, f.supplier, tools().Bytes(), only(f.buyer)).ID
	revision := f.hold(f.check(dearer("2.0", "15")), nil)
	f.ok(f.SetAudience(f.ctx, f.supplier, id, publishing.Audience{AllBuyers: true}))
	f.want("version meanwhile", must(f.Catalog(f.ctx, f.buyer, id)).Version(), "1.0")
	f.refused(errOf(f.Catalog(f.ctx, other, id)), apperr.NotFound, "")
	f.ok(f.RunIndex(f.ctx, revision))
	f.want("version", must(f.Catalog(f.ctx, other, id)).Version(), "2.0")
}

func TestPendingRevisionsGoLiveInOrder(t *testing.T) {
	f := newFixture(t)
	id := f.publish(tools()).ID
	hold := func(content file) int64 { return f.hold(f.check(content), nil) }
	first := hold(prices(0, "A", "11"))
	hold(prices(1, "A", "12"))
	f.ok(f.RunIndex(f.ctx, first))
	jobstest.Wait(t, f.app.Jobs)
	f.want("after both", f.contents(id), "[A Axe 12; B Broom 20;]")

	overtaken := hold(prices(2, "A", "13"))
	next := tools()
	next.Version = "2.0"
	f.publish(next)
	f.ok(f.RunIndex(f.ctx, overtaken))
	f.want("after a new version", f.contents(id), "[A Axe 10; B Broom 20;]")
}
