package publishing_test

import (
	"errors"
	"fmt"
	"sync"
	"testing"
	"time"

	"catseal/internal/accounts"
	"catseal/internal/accounts/accountstest"
	"catseal/internal/apperr"
	"catseal/internal/catalogs"
	"catseal/internal/catalogs/catalogstest"
	"catseal/internal/certify/model"
	"catseal/internal/jobs/jobstest"
	"catseal/internal/publishing/shelf"
)

// TestTheTransactionExample replays the series by which BMEcat 1.2 explains
// LANGUAGE, CATALOG_VERSION, prev_version and mode.
func TestTheTransactionExample(t *testing.T) {
	f := newFixture(t)
	catalog := func(language, a, b, price string) file {
		return file{Language: language, Articles: []article{{Number: "A", Name: a, Price: price, Group: "11"}, {Number: "B", Name: b, Price: price, Group: "12"}}}
	}
	products := func(language string, previous int, a, c string) file {
		return file{Kind: model.UpdateProducts, Language: language, Previous: previous, Articles: []article{
			{Mode: "update", Number: "A", Name: a, Price: "13"}, {Mode: "delete", Number: "B"}, {Number: "C", Name: c, Price: "30", Group: "12"},
		}}
	}
	steps := []struct {
		file          file
		version, want string
	}{
		{catalog("deu", "Axt", "Besen", "10"), "2.0", "[A Axt 10; B Besen 10;]"},
		{catalog("eng", "Axe", "Broom", "99"), "2.0", "[A Axt Axe 10; B Besen Broom 10;]"},
		{prices(0, "A", "11"), "2.0", "[A Axt Axe 11; B Besen Broom 10;]"},
		{prices(1, "B", "12"), "2.0", "[A Axt Axe 11; B Besen Broom 12;]"},
		{products("deu", 2, "Beil", "Kanne"), "2.0", "[A Beil Axe 13; C Kanne 30;]"},
		{products("eng", 3, "Hatchet", "Can"), "2.0", "[A Beil Hatchet 13; C Kanne Can 30;]"},
		{prices(4, "C", "31"), "2.0", "[A Beil Hatchet 13; C Kanne Can 31;]"},
		{catalog("deu", "Axt", "Besen", "15"), "3.0", "[A Axt 15; B Besen 15;]"},
	}
	for i, step := range steps {
		step.file.ID, step.file.Version = "23", step.version
		published := f.publish(step.file)
		f.want(fmt.Sprint("step ", i), f.contents(published.ID), step.want)
		again := "[update.repeated]"
		if step.file.Kind != "" {
			again = "[update.sequence]"
		}
		f.want("the same file again", f.errorRules(f.check(step.file)), again)
		if i == 5 {
			f.want("groups", [][]string{f.inGroup(published.ID, "11"), f.inGroup(published.ID, "12")}, "[[A] [C]]")
			f.want("group names", must(f.Branch(f.ctx, f.buyer, published.ID, "", 1)).Subgroups.Rows, "[{10 [{deu Group 10 deu} {eng Group 10 eng}]}]")
			f.want("languages", published.Summary.Completeness.Languages, "[{deu 2} {eng 2}]")
			f.want("files", len(must(f.Files(f.ctx, published))), "6")
		}
	}
	f.want("superseded certificates", f.count("certificates", "superseded_at IS NOT NULL"), "7")
}

func TestAPriceUpdateAddsNoLanguage(t *testing.T) {
	f := newFixture(t)
	f.publish(file{Language: "deu", Articles: []article{{Number: "A", Name: "Axt", Group: "11"}, {Number: "B", Name: "Besen", Price: "20", Group: "12"}}})
	f.publish(prices(0, "A", "11"))
	f.want("errors", f.errorRules(f.check(tools())), "[]")
	f.want("products", f.contents(f.publish(tools()).ID), "[A Axt Axe 11; B Besen Broom 20;]")
}

func TestModesThatDoNotFitAreAppliedAsTheEngineAssumes(t *testing.T) {
	f := newFixture(t)
	id := f.publish(tools()).ID
	catalog := f.publish(file{Kind: model.UpdateProducts, Unmapped: [][2]string{{"A", "11"}}, Articles: []article{
		{Number: "A", Name: "Ignored", Group: "12"}, {Mode: "update", Number: "C", Name: "Can", Group: "11"}, {Mode: "delete", Number: "B"}, {Mode: "delete", Number: "X"},
	}})
	changes := f.changes(catalog)
	f.want("added, removed, altered", []int{changes.Added, changes.Removed, changes.Altered}, "[1 1 0]")
	f.publish(prices(1, "B", "5"))
	f.want("products", f.contents(id), "[A Axe 10; C Can 1.00;]")
	f.publish(file{Kind: model.UpdateProducts, Previous: 2, Articles: []article{{Number: "B", Group: "11"}}})
	f.want("groups", [][]string{f.inGroup(id, "11"), f.inGroup(id, "12")}, "[[B C] [A]]")
}

func TestANewVersionShowsWhatChanged(t *testing.T) {
	f := newFixture(t)
	priced := func(version string, prices map[string]string) (content file) {
		content.Version = version
		for number, price := range prices {
			content.Articles = append(content.Articles, article{Number: number, Price: price, Group: "11"})
		}
		return content
	}
	f.publish(priced("1.0", map[string]string{"same": "10", "up": "10", "soaring": "10", "down": "10", "gone": "10"}))
	catalog := f.publish(priced("2.0", map[string]string{"same": "10", "up": "10.50", "soaring": "15", "down": "9.30", "new": "10"}))
	c := f.changes(catalog)
	f.want("counts", []int{c.Added, c.Removed, c.Altered, c.PricesUp, c.PricesDown}, "[1 1 3 2 1]")
	f.want("histogram", c.Histogram, "[0 0 1 0 0 1 0 0 1]")
	f.want("rises", []any{c.LargestRises[0].Number, *c.LargestRises[0].Price, c.LargestRises[1].Number}, "[soaring {10.00 15.00 EUR 50} up]")
	f.want("removed", must(f.Changes(f.ctx, f.buyer, catalog.ID, catalog.LiveID, shelf.Removed, 1)).Rows[0].Number, "gone")

	f.ok(f.RunPrune(f.ctx, catalog))
	f.ok(f.RunPrune(f.ctx, f.publish(file{Version: "2.0", Kind: model.UpdatePrices, Articles: []article{{Number: "up", Price: "11"}}})))
	f.want("rows left", []int64{f.count("shelf_products", "1 = 1"), f.count("shelf_mappings", "1 = 1"), f.count("shelf_groups", "1 = 1")}, "[5 5 4]")
	f.want("found", numbers(must(f.Search(f.ctx, f.buyer, accounts.Query{Search: "product up"})).Hits), "[up]")
}

func TestOneOfTwoRacingUpdatesWins(t *testing.T) {
	f := newFixture(t)
	id := f.publish(tools()).ID
	rivals := []catalogs.SubmissionID{f.check(prices(0, "A", "11")), f.check(prices(0, "A", "12"))}
	results := make([]error, len(rivals))
	var race sync.WaitGroup
	for i, rival := range rivals {
		race.Go(func() { results[i] = errOf(f.Publish(f.ctx, f.supplier, rival, nil)) })
	}
	race.Wait()
	winner := 0
	if results[0] != nil {
		winner = 1
	}
	f.ok(results[winner])
	f.refused(errors.Join(results...), apperr.Conflict, `was published as number 0 after this file was checked. The next update must have prev_version="1"`)
	jobstest.Wait(t, f.app.Jobs)
	f.want("products", f.contents(id), fmt.Sprintf("[A Axe %d; B Broom 20;]", 11+winner))

	f.refused(errOf(f.Recheck(f.ctx, f.supplier, rivals[winner])), apperr.Conflict, "Nothing has been published")
	again := must(f.Recheck(f.ctx, f.supplier, rivals[1-winner]))
	jobstest.Wait(t, f.app.Jobs)
	f.want("the loser, checked again", f.errorRules(again.ID), "[update.sequence]")
}

func TestAnOutdatedVersionIsPublishedAfterANewCheck(t *testing.T) {
	f := newFixture(t)
	f.publish(tools())
	next := tools()
	next.Version = "2.0"
	outdated := f.check(next)
	f.publish(prices(0, "A", "11"))
	f.refused(errOf(f.Publish(f.ctx, f.supplier, outdated, nil)), apperr.Conflict, "Check the file again")
	again := must(f.Recheck(f.ctx, f.supplier, outdated))
	jobstest.Wait(t, f.app.Jobs)
	for range 2 {
		must(f.Publish(f.ctx, f.supplier, again.ID, nil))
	}
	f.want("revisions", f.count("revisions", "1 = 1"), "3")
}

func TestOnlyAnApprovedSupplierPublishesAValidCertificate(t *testing.T) {
	f := newFixture(t)
	publish := func(actor accounts.Actor, id catalogs.SubmissionID) error {
		return errOf(f.Publish(f.ctx, actor, id, nil))
	}
	applicant := accountstest.Applicant(t, f.app.Accounts, accounts.Supplier, "Example Applicant").Actor
	f.refused(publish(applicant, catalogstest.Check(t, f.app.Catalogs, applicant, tools().Bytes()).ID), apperr.Forbidden, "approved")
	f.refused(publish(f.supplier, catalogstest.Check(t, f.app.Catalogs, f.supplier, catalogstest.Faulty()).ID), apperr.Conflict, "has passed")
	f.refused(publish(f.supplier, catalogstest.Check(t, f.app.Catalogs, accounts.Actor{}, tools().Bytes()).ID), apperr.Conflict, "no certificate")
	revoked, expired := f.check(tools()), f.check(tools())
	f.exec("UPDATE certificates SET revoked_at = ? WHERE submission_id = ?", f.clock.Now(), revoked)
	f.refused(publish(f.supplier, revoked), apperr.Conflict, "revoked")
	f.clock.Advance(400 * 24 * time.Hour)
	f.refused(publish(f.supplier, expired), apperr.Conflict, "expired")
	f.want("publications", f.count("publications", "1 = 1"), "0")
}

func TestAnUpdateFollowsOnlyTheCompanysOwnStandingCatalog(t *testing.T) {
	f := newFixture(t)
	id := f.publish(tools()).ID
	rival := accountstest.Supplier(t, f.app.Accounts, "Example Rival").Actor
	f.want("a rival's update", catalogstest.Check(t, f.app.Catalogs, rival, prices(0, "A", "1").Bytes()).Status, "failed")

	// As if a rule set had switched the update rules off.
	skipping := f.check(prices(0, "A", "11"))
	f.exec("UPDATE submissions SET judged_against = NULL")
	f.publish(prices(0, "A", "12"))
	f.refused(errOf(f.Publish(f.ctx, f.supplier, skipping, nil)), apperr.Conflict, `must have prev_version="1"`)

	f.ok(f.Withdraw(f.ctx, f.supplier, id))
	f.want("an update of a withdrawn catalog", f.errorRules(f.check(prices(1, "A", "1"))), "[update.unknown-catalog]")
	f.want("the same version afresh", f.contents(f.publish(tools()).ID), "[A Axe 10; B Broom 20;]")
}
