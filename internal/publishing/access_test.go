package publishing_test

import (
	"fmt"
	"io"
	"strings"
	"testing"
	"time"

	"catseal/internal/accounts"
	"catseal/internal/accounts/accountstest"
	"catseal/internal/apperr"
	"catseal/internal/certify/certifytest"
	"catseal/internal/publishing"
	"catseal/internal/publishing/publishingtest"
	"catseal/internal/publishing/shelf"
	"catseal/internal/rulesets"
)

func only(buyer accounts.Actor) *publishing.Audience {
	return &publishing.Audience{Buyers: []accounts.CompanyID{buyer.CompanyID}}
}

func pictured(t *testing.T) []byte {
	catalog := file{Articles: []article{{Number: "A", Group: "11", Media: publishingtest.Media("image/png", "a.png")}}}
	return certifytest.Zip(t, map[string][]byte{"catalog.xml": catalog.Bytes(), "a.png": publishingtest.PNG(t)})
}

// wantSeen tries every way to a catalog.
func (f *fixture) wantSeen(actor accounts.Actor, catalog publishing.Catalog, want bool) {
	f.t.Helper()
	opened := func(file io.Closer, err error) error {
		if err == nil {
			f.ok(file.Close())
		}
		return err
	}
	_, original, originalErr := f.Original(f.ctx, actor, catalog.ID, catalog.LiveID)
	_, _, historyErr := f.Revisions(f.ctx, actor, catalog.ID, 1)
	for way, err := range map[string]error{
		"catalog":  errOf(f.Catalog(f.ctx, actor, catalog.ID)),
		"products": errOf(f.Products(f.ctx, actor, catalog.ID, publishing.ProductQuery{})),
		"groups":   errOf(f.Branch(f.ctx, actor, catalog.ID, "", 1)),
		"changes":  errOf(f.Changes(f.ctx, actor, catalog.ID, catalog.LiveID, shelf.Added, 1)),
		"picture":  opened(f.Picture(f.ctx, actor, catalog.ID, publishing.ProductRef{Number: "A"}, "", 0)),
		"report":   opened(f.Report(f.ctx, actor, catalog.ID, catalog.LiveID)),
		"file":     opened(original, originalErr),
		"history":  historyErr,
	} {
		if want && err != nil || !want && !apperr.Is(err, apperr.NotFound) {
			f.t.Errorf("%s for %s: got %v, want it seen: %t", way, actor.CompanyName, err, want)
		}
	}
	choices := must(f.Choices(f.ctx, actor))
	f.want("listed, found, suppliers, facets", []bool{
		must(f.Catalogs(f.ctx, actor, publishing.Filter{})).Total > 0, must(f.Search(f.ctx, actor, accounts.Query{Search: "product"})).Total > 0,
		len(choices.Suppliers) > 0, len(choices.Facets) > 0,
	}, fmt.Sprint([]bool{want, want, want, want}))
}

func TestOnlyTheAudienceSeesACatalog(t *testing.T) {
	f := newFixture(t)
	other := accountstest.Buyer(t, f.app.Accounts, "Example Other").Actor
	catalog := publishingtest.Publish(t, f.app, f.supplier, pictured(t), only(f.buyer))
	f.wantSeen(f.buyer, catalog, true)
	f.wantSeen(f.supplier, catalog, true)
	f.wantSeen(other, catalog, false)
	f.wantSeen(accountstest.Supplier(t, f.app.Accounts, "Example Rival").Actor, catalog, false)

	f.ok(f.SetAudience(f.ctx, f.supplier, catalog.ID, *only(other)))
	f.wantSeen(f.buyer, catalog, false)
	f.wantSeen(other, catalog, true)
	f.publish(prices(0, "A", "2"))
	f.wantSeen(f.buyer, catalog, false)

	applicant := accountstest.Applicant(t, f.app.Accounts, accounts.Buyer, "Example Applicant").Actor
	f.refused(errOf(f.Catalogs(f.ctx, applicant, publishing.Filter{})), apperr.Forbidden, "approved")
	f.refused(f.SetAudience(f.ctx, f.supplier, catalog.ID, *only(applicant)), apperr.Invalid, "not an approved buyer")
	f.refused(f.SetAudience(f.ctx, f.supplier, catalog.ID, publishing.Audience{}), apperr.Invalid, "at least one")
}

func TestACatalogLeavesTheList(t *testing.T) {
	for status, cause := range map[publishing.Status]func(*fixture, publishing.ID){
		publishing.Withdrawn: func(f *fixture, id publishing.ID) { f.ok(f.Withdraw(f.ctx, f.supplier, id)) },
		// The update's own certificate still holds then.
		publishing.Expired: func(f *fixture, _ publishing.ID) { f.clock.Advance(300 * 24 * time.Hour) },
		publishing.Revoked: func(f *fixture, _ publishing.ID) {
			f.exec("UPDATE certificates SET revoked_at = ? WHERE submission_id IN (SELECT submission_id FROM revisions WHERE id = shelf)", f.clock.Now())
		},
		publishing.Suspended: func(f *fixture, _ publishing.ID) {
			f.exec("UPDATE companies SET status = ? WHERE id = ?", accounts.Suspended, f.supplier.CompanyID)
		},
	} {
		t.Run(string(status), func(t *testing.T) {
			f := newFixture(t)
			publishingtest.Publish(t, f.app, f.supplier, pictured(t), nil)
			f.clock.Advance(100 * 24 * time.Hour)
			catalog := f.publish(prices(0, "A", "2"))
			f.wantSeen(f.buyer, catalog, true)
			cause(f, catalog.ID)
			f.wantSeen(f.buyer, catalog, false)
			f.want("status", must(f.Catalog(f.ctx, f.supplier, catalog.ID)).Status, string(status))
			f.want("current", len(must(f.Current(f.ctx))), "0")
		})
	}
}

func TestABuyerLearnsNothingOfAVersionThatWasForOthers(t *testing.T) {
	f := newFixture(t)
	newcomer := accountstest.Buyer(t, f.app.Accounts, "Example Newcomer").Actor
	first := publishingtest.Publish(t, f.app, f.supplier, tools().Bytes(), only(f.buyer))
	next := tools()
	next.Version, next.Articles[0].Price = "2.0", "15"
	second := publishingtest.Publish(t, f.app, f.supplier, next.Bytes(), &publishing.Audience{AllBuyers: true})

	altered := func(buyer accounts.Actor) int {
		return must(f.Changes(f.ctx, buyer, second.ID, second.LiveID, shelf.Altered, 1)).Total
	}
	f.want("changes shown", []int{altered(f.buyer), altered(newcomer)}, "[1 0]")
	f.refused(errOf(f.Report(f.ctx, newcomer, first.ID, first.LiveID)), apperr.NotFound, "")
}

func dearer(version, price string) file {
	next := tools()
	next.Version, next.Articles[0].Price = version, price
	return next
}

func TestAWithdrawnVersionsPricesDoNotComeBack(t *testing.T) {
	for name, overtaking := range map[string]bool{"through the next version": false, "through one that overtakes it": true} {
		t.Run(name, func(t *testing.T) {
			f := newFixture(t)
			id := f.publish(tools()).ID
			f.ok(f.Withdraw(f.ctx, f.supplier, id))
			if overtaking {
				f.hold(f.check(dearer("2.0", "12")), nil)
			}
			catalog := f.publish(dearer("3.0", "15"))
			_, revision, err := f.Revision(f.ctx, f.buyer, id, catalog.LiveID)
			f.ok(err)
			altered := must(f.Changes(f.ctx, f.buyer, id, catalog.LiveID, shelf.Altered, 1)).Total
			f.want("the buyer's comparison and changes, the supplier's", []any{revision.Outcome != nil, altered, f.changes(catalog).Altered}, "[false 0 1]")
		})
	}
}

// rises counts the warnings in a buyer's report, and how often it names an earlier price, in the result and in all findings.
func (f *fixture) rises(buyer accounts.Actor, catalog publishing.Catalog, price string) []int {
	export := must(f.Report(f.ctx, buyer, catalog.ID, catalog.LiveID))
	defer export.Close()
	findings := export.Result.Findings
	for finding, err := range export.Findings() {
		findings = append(findings, must(finding, err))
	}
	return []int{export.Result.Counts.Warning, strings.Count(fmt.Sprint(findings), price)}
}

func TestAReportQuotesOnlyPricesThatTheBuyerCouldSee(t *testing.T) {
	f := newFixture(t)
	admin, sets := accountstest.Admin(t, f.app.Accounts).Actor, f.app.RuleSets
	set := must(sets.Import(f.ctx, admin, "", strings.NewReader("name: Steady\npolicies: [{name: rise, field: price.rise, max: 10, severity: warning}]\n")))
	must(sets.Publish(f.ctx, admin, set, must(sets.Edition(f.ctx, admin, set, rulesets.Draft)).Set.Revision))
	f.ok(sets.Assign(f.ctx, admin, set, f.supplier.CompanyID))
	newcomer, all := accountstest.Buyer(t, f.app.Accounts, "Example Newcomer").Actor, &publishing.Audience{AllBuyers: true}

	publishingtest.Publish(t, f.app, f.supplier, dearer("1.0", "7.77").Bytes(), only(f.buyer))
	catalog := publishingtest.Publish(t, f.app, f.supplier, dearer("2.0", "15").Bytes(), all)
	f.want("for a buyer of version 1", f.rises(f.buyer, catalog, "7.77"), "[1 2]")
	f.want("for the supplier", f.rises(f.supplier, catalog, "7.77"), "[1 2]")
	f.want("for a newcomer", f.rises(newcomer, catalog, "7.77"), "[1 0]")

	f.hold(f.check(dearer("3.0", "8.88")), only(newcomer))
	catalog = publishingtest.Publish(t, f.app, f.supplier, dearer("4.0", "15").Bytes(), all)
	f.want("after a version that never went live", f.rises(f.buyer, catalog, "8.88"), "[1 0]")
}
