package directory_test

import (
	"testing"

	"catseal/internal/accounts"
	"catseal/internal/accounts/accountstest"
	"catseal/internal/catalogs/catalogstest"
	"catseal/internal/certify/model"
	"catseal/web/browsertest"
)

func signIn(b *browsertest.Browser, session accounts.Session) {
	b.Visit("/sign-in")
	b.Fill("email", session.Actor.Email)
	b.Fill("password", accountstest.Password)
	b.Press("Sign in")
	b.WaitFor("Catalogs")
}

func TestFromPublishingToABuyerFindingAVariant(t *testing.T) {
	p := start(t)
	jackets, report := p.publish(workwear(t)), p.check(catalogstest.Clean())
	b := browsertest.Open(t, p.URL)
	signIn(b, p.supplier)
	b.Visit(report)
	b.Press("Publish to buyers")
	b.WaitFor("Who may see this catalog?")
	browsertest.Evaluate[bool](b, `{ document.querySelector("[value=chosen]").click(); document.querySelector("[name=buyers]").click(); true }`)
	b.Screenshot("publish")
	b.Press("Publish")
	b.WaitFor("The file has been published.")
	b.Press("Who sees it")
	b.WaitFor("Withdraw the catalog")
	b.Screenshot("audience")
	browsertest.Evaluate[bool](b, `document.querySelector(".masthead .menu").open = true`)
	b.Click("Sign out")
	b.WaitFor("Sign up")

	p.WaitForJobs()
	p.publish(file{ID: "WORKSHOP", Kind: model.UpdatePrices, Articles: []article{{Number: "HAM-300", Price: "13.50"}, {Number: "DRL-18V", Price: "139"}, {Number: "SDR-SET6", Price: "31"}}}.Bytes())
	signIn(b, p.buyer)
	b.Click("Catalogs")
	b.WaitFor("Certified catalogs")
	b.Screenshot("catalogs")
	b.Press("Search products")
	b.WaitFor("Words, product number or GTIN")
	b.Fill("q", "glv-nit-09")
	b.Press("Search")
	b.WaitFor("a variant of GLV-NIT")
	b.Screenshot("search")
	b.Press("Work gloves, nitrile-coated")
	b.WaitFor("Order number GLV-NIT-09")
	b.Screenshot("product")

	b.Press("Workshop supplies")
	b.WaitFor("About this catalog")
	b.Screenshot("catalog")
	b.Press("Versions and files")
	b.WaitFor("0 added, 0 removed, 3 altered")
	b.Screenshot("versions")
	b.Press("1.0 · Price update")
	b.WaitFor("+26.5%")
	b.Screenshot("changes")

	b.Visit(jackets + "/product?number=JKT")
	b.Fill("option", "4")
	b.Press("Show the order number")
	b.WaitFor("Order number JKT-XL-RED-A")
	b.Screenshot("product-picture")
	if width := browsertest.Evaluate[int](b, `document.querySelector(".pictures img").naturalWidth`); width != 400 {
		t.Errorf("the picture is %d pixels wide", width)
	}
	b.Press("Example Tools GmbH")
	b.WaitFor("Business documents")
	b.Screenshot("supplier")
}
