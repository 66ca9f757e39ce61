package directory_test

import (
	"bytes"
	"fmt"
	"net/http"
	"slices"
	"strings"
	"testing"

	"catseal/internal/accounts"
	"catseal/internal/accounts/accountstest"
	"catseal/internal/catalogs/catalogstest"
	"catseal/internal/certify/certifytest"
	"catseal/internal/certify/model"
	"catseal/internal/publishing/publishingtest"
	"catseal/web/webtest"
)

type (
	file    = publishingtest.File
	article = publishingtest.Article
)

type portal struct {
	*webtest.Site
	t               testing.TB
	supplier, buyer accounts.Session
}

func start(t testing.TB) portal {
	site := webtest.Start(t)
	return portal{Site: site, t: t, supplier: accountstest.Supplier(t, site.App.Accounts, "Example Tools GmbH"), buyer: accountstest.Buyer(t, site.App.Accounts, "Example Purchasing")}
}

// publish returns the catalog's address.
func (p portal) publish(content []byte) string {
	return "/catalogs/" + string(publishingtest.Publish(p.t, p.App, p.supplier.Actor, content, nil).ID)
}

// check returns the report's address.
func (p portal) check(content []byte) string {
	return "/submissions/" + string(catalogstest.Check(p.t, p.App.Catalogs, p.supplier.Actor, content).ID)
}

func newPrice(number, price string) []byte {
	return file{Kind: model.UpdatePrices, Articles: []article{{Number: number, Price: price}}}.Bytes()
}

// workwear has a product with supplied HTML, a picture, a link and 125 variants.
func workwear(t testing.TB) []byte {
	jacket := article{
		Number: "JKT", Name: "Work jacket", Price: "59.9", Group: "11",
		Description: `<![CDATA[<p onclick="steal()">Warm and <b>waterproof</b>.</p><ul><li>Four pockets</li></ul><script>steal()</script><img src="https://example.com/spy.gif"></div></section>]]>`,
		Features: publishingtest.Variants("Size", 1, "XS", "S", "M", "L", "XL") + publishingtest.Variants("Colour", 2, "RED", "BLUE", "GREY", "GREEN", "BLACK") +
			publishingtest.Variants("Lining", 3, "A", "B", "C", "D", "E"),
		Media: publishingtest.Media("image/png", "jacket.png") + publishingtest.Media("image/jpeg", "https://example.com/back.jpg"),
	}
	return certifytest.Zip(t, map[string][]byte{"catalog.xml": file{Articles: []article{jacket}}.Bytes(), "jacket.png": publishingtest.PNG(t)})
}

func TestASupplierChoosesBuyersAndWithdraws(t *testing.T) {
	t.Parallel()
	p := start(t)
	supplier, buyer := p.As(p.supplier), p.As(p.buyer)
	other := p.As(accountstest.Buyer(t, p.App.Accounts, "Example Other"))
	form := supplier.Get(p.check(catalogstest.Clean())).Follow("Publish to buyers")
	form = form.Submit("Publish", webtest.Fields{"audience": "chosen"}).WantStatus(http.StatusUnprocessableEntity).Want("Choose at least one buyer")
	catalog := form.Submit("Publish", webtest.Fields{"buyers": string(p.buyer.Actor.CompanyID)}).Want("The file has been published.")
	p.WaitForJobs()
	buyer.Get("/catalogs").Want("Workshop supplies")
	other.Get("/catalogs").Want("No catalogs yet")

	withdrawn := catalog.Follow("Who sees it").Submit("Withdraw the catalog", nil).Want("has been withdrawn")
	buyer.Get("/catalogs").Want("No catalogs yet")
	withdrawn.Submit("Offer it again", webtest.Fields{"audience": "all"}).WantNo("has been withdrawn")
	other.Get("/catalogs").Want("Workshop supplies")
}

func TestTheLoserOfARaceIsToldWhyAndChecksAgain(t *testing.T) {
	t.Parallel()
	p := start(t)
	p.publish(workwear(t))
	form := p.As(p.supplier).Get(p.check(newPrice("JKT", "61")) + "/publish")
	p.publish(newPrice("JKT", "62"))
	again := form.Submit("Publish", nil).WantStatus(http.StatusConflict).Want("was published as number 0").Submit("Check it again", nil)
	p.WaitForJobs()
	again.Reload().Want("the next update of this catalog is number 1")
}

func TestABuyerReadsAProductSafely(t *testing.T) {
	t.Parallel()
	p := start(t)
	content := workwear(t)
	catalog, buyer := p.publish(content), p.As(p.buyer)
	product := buyer.Get(catalog).Follow("Group 10").Follow("Group 11").Follow("Work jacket").Want("59.90 EUR", "Warm and waterproof")
	if product.Link("back.jpg") == "" || strings.Contains(product.Body, "steal") || strings.Contains(product.Body, `src="http`) {
		t.Errorf("the page runs or loads what the supplier sent:\n%s", product.Body)
	}
	picture := buyer.Get(catalog + "/pictures/0?number=JKT")
	if header := picture.Header; header.Get("Content-Type") != "image/png" || header.Get("X-Content-Type-Options") != "nosniff" ||
		!slices.Contains(header.Values("Content-Security-Policy"), "sandbox") || picture.Body != string(publishingtest.PNG(t)) {
		t.Errorf("the picture comes with %v", header)
	}
	if got := buyer.Get(catalog + "/versions").Follow("catalog.xml"); !bytes.Equal([]byte(got.Body), content) {
		t.Error("the download is not the certified file")
	}
	for _, path := range []string{"/product?number=none", "?group=none", "/versions/x", "/pictures/1?number=JKT"} {
		buyer.Get(catalog + path).WantStatus(http.StatusNotFound)
	}
	buyer.Get(catalog + "/product?number=JKT&option=9&option=x&variant=none").Want("Work jacket").WantNo("Order number JKT")
}

func TestTheListIsExportedAsItIsFiltered(t *testing.T) {
	t.Parallel()
	p := start(t)
	p.publish(catalogstest.Clean())
	p.publish(file{ID: "=1+1", Language: "deu", Articles: []article{{Number: "A", Group: "11", GTIN: "2001234000116"}}}.Bytes())
	list := p.As(p.buyer).Get("/catalogs").Submit("Filter", webtest.Fields{"language": "deu"}).WantNo("Workshop supplies")
	lines := strings.Split(strings.TrimSpace(list.Follow("Export as CSV").Body), "\r\n")
	if len(lines) != 2 || !strings.HasPrefix(lines[1], "Example Tools GmbH,'=1+1,,'1.0,BMEcat 1.2,") || !strings.HasSuffix(lines[1], ",1,1,0,0,0,0") {
		t.Errorf("the export is %q", lines)
	}
	list.Submit("Filter", webtest.Fields{"valid_on": "soon"}).Want("Write the day as")
}

func TestASuppliersPageNamesPassedDocumentTypesOnly(t *testing.T) {
	t.Parallel()
	p := start(t)
	for kind, content := range map[string][]byte{"ORDER": catalogstest.Clean(), "INVOICE": catalogstest.Faulty()} {
		id := strings.TrimPrefix(p.check(content), "/submissions/")
		change := fmt.Sprintf("UPDATE submissions SET standard = 'openTRANS', version = '2.1', kind = '%s' WHERE id = ?", kind)
		if err := p.App.DB.Conn(t.Context()).Exec(change, id).Error; err != nil {
			t.Fatal(err)
		}
	}
	p.As(p.buyer).Get("/suppliers/"+string(p.supplier.Actor.CompanyID)).Want("ORDER · openTRANS 2.1").WantNo("INVOICE", "catalog.xml")
}
