package checks_test

import (
	"bytes"
	"slices"
	"testing"

	"catseal/examples"
	"catseal/internal/accounts/accountstest"
	"catseal/internal/catalogs/catalogstest"
	"catseal/internal/publishing/publishingtest"
	"catseal/web/browsertest"
	"catseal/web/webtest"
)

// halfMended is the faulty catalog with one error mended and one added.
func halfMended() []byte {
	content := bytes.Replace(catalogstest.Faulty(), []byte(">PCE<"), []byte(">C62<"), 1)
	return bytes.Replace(content, []byte("<ORDER_UNIT>PR<"), []byte("<ORDER_UNIT>QQQ<"), 1)
}

func misnumberedInvoice() []byte {
	content := bytes.Replace(examples.MustRead(examples.Invoice), []byte("HAM-300"), []byte("SDR-SET6"), 1)
	return bytes.Replace(content, []byte("DRL-18V"), []byte("SAW-99"), 1)
}

func TestTheReportSaysWhatChangedSinceTheUploadBefore(t *testing.T) {
	t.Parallel()
	site := webtest.Start(t)
	client := site.As(accountstest.Supplier(t, site.App.Accounts, "Example Tools"))
	upload(site, client, "first.xml", catalogstest.Faulty()).WantNo("Since the upload before")
	report := upload(site, client, "second.xml", halfMended()).Want("Compared with first.xml")
	if got := report.Texts(".tallies"); !slices.Contains(got, "Mended 1 New 1 Remaining 13") {
		t.Errorf("mended, new and remaining: %q", got)
	}
	client.Get(report.URL.Path+"?change=mended").Want("are gone", "PCE is not").WantNo("QQQ", "How to mend it")
	client.Get(report.URL.Path+"?change=new").Want("are new", "QQQ").WantNo("PCE is not")
	client.Get(report.URL.Path + "?change=../findings").Want("QQQ").WantNo("are new")
	passed := upload(site, client, "third.xml", catalogstest.Clean()).Want("Compared with second.xml")
	client.Get(passed.URL.Path + "?change=mended").Want("QQQ")
}

func TestAnInvoiceIsComparedWithTheChosenCatalog(t *testing.T) {
	t.Parallel()
	site := webtest.Start(t)
	supplier := accountstest.Supplier(t, site.App.Accounts, "Example Tools")
	client := site.As(supplier)
	client.Get("/").WantNo("Compare an order")
	catalog := publishingtest.Publish(t, site.App, supplier.Actor, catalogstest.Clean(), nil)
	form := client.Get("/").Want("Compare an order")
	send := func(content []byte) *webtest.Page {
		answer := form.Upload("Check the file", webtest.Fields{"catalog": "WORKSHOP"}, "invoice.xml", content)
		site.WaitForJobs()
		return client.Get(answer.URL.Path)
	}
	send(misnumberedInvoice()).Want("Lines that differ: 2 of 3", "C62 catalog: SET", "2.35 EUR 2.35 EUR Matches", "Not in the catalog")
	send(examples.MustRead(examples.Invoice)).Want("3 lines", "Lines that differ: 0 of 3").WantNo("3 products").
		Follow("See the certificate").Want("A document of the type INVOICE", "Compared with catalog").WantNo("Products", "11.50")
	upload(site, client, "invoice.xml", misnumberedInvoice()).Want("were not compared with a catalog")

	if err := site.App.Publishing.Withdraw(t.Context(), supplier.Actor, catalog.ID); err != nil {
		t.Fatal(err)
	}
	form.Upload("Check the file", webtest.Fields{"catalog": "WORKSHOP"}, "invoice.xml", misnumberedInvoice()).Want("has not published a catalog WORKSHOP")
}

func TestComparisonsInABrowser(t *testing.T) {
	site := webtest.Start(t)
	supplier := accountstest.Supplier(t, site.App.Accounts, "Example Tools")
	catalogstest.Check(t, site.App.Catalogs, supplier.Actor, catalogstest.Faulty())
	second := catalogstest.Check(t, site.App.Catalogs, supplier.Actor, halfMended())
	publishingtest.Publish(t, site.App, supplier.Actor, catalogstest.Clean(), nil)
	b := browsertest.Open(t, site.URL)
	b.Visit("/sign-in?next=/submissions/" + string(second.ID) + "%3Fchange=new")
	b.Fill("email", supplier.Actor.Email)
	b.Fill("password", accountstest.Password)
	b.Press("Sign in")
	b.WaitFor("QQQ")
	browsertest.Evaluate[bool](b, `document.querySelector(".since details").open = true`)
	b.Screenshot("report-changes")

	b.Visit("/?catalog=WORKSHOP")
	b.Screenshot("home-supplier")
	send(t, b, "invoice.xml", misnumberedInvoice())
	b.WaitFor("Lines that differ: 2 of 3")
	b.Screenshot("report-lines")
}
