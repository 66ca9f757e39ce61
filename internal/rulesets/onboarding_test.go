package rulesets_test

import (
	"bytes"
	"fmt"
	"testing"

	"catseal/examples"
	"catseal/internal/catalogs"
	"catseal/internal/catalogs/catalogstest"
	"catseal/internal/rulesets"
)

func TestTheChecklistShowsTheDocumentsThatTheSuppliersSetDemands(t *testing.T) {
	f := newFixture(t)
	const catalog, order, invoice = "Send a catalog that passes", "Send a document that passes: OEX ORDERS", "Send a document that passes: openTRANS INVOICE"
	fileSteps := func() (steps []string) {
		for _, step := range must(f.Accounts.Checklist(f.ctx, f.supplier)).Steps {
			if step.Path == "/" {
				steps = append(steps, fmt.Sprint(step.Title, " ", step.Done))
			}
		}
		return steps
	}
	same(t, fileSteps(), catalog+" false")
	f.ok(f.SetAvailability(f.ctx, f.admin, f.offered("name: Trade\nonboarding_documents: [oex-orders, opentrans-invoice]\n"), rulesets.Default))

	passing := examples.MustRead("oex-order.xml")
	f.await(f.submit(bytes.Replace(passing, []byte("EUR"), []byte("EURO"), 1)), catalogs.Failed)
	same(t, fileSteps(), catalog+" false", invoice+" false", order+" false")
	f.await(f.submit(passing), catalogs.Passed)
	same(t, fileSteps(), catalog+" false", invoice+" false", order+" true")
	f.await(f.submit(catalogstest.Clean()), catalogs.Passed)
	same(t, fileSteps(), catalog+" true", invoice+" false", order+" true")

	f.ok(f.Assign(f.ctx, f.admin, f.offered("name: Own\nonboarding_documents: [oex-orders]\n"), f.supplier.CompanyID))
	same(t, fileSteps(), catalog+" false", order+" false")
	f.await(f.submit(passing), catalogs.Passed)
	same(t, fileSteps(), catalog+" false", order+" true")
}
