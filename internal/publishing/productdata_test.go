package publishing_test

import (
	"fmt"
	"testing"

	"catseal/internal/apperr"
	"catseal/internal/catalogs/catalogstest"
	"catseal/internal/publishing"
	"catseal/internal/publishing/publishingtest"
)

// productData is an ETIM file without prices for product A of the catalog TOOLS.
func productData(version, language, name string) []byte {
	return fmt.Appendf(nil, `<?xml version="1.0" encoding="UTF-8"?>
<BMECAT version="2005" xmlns="https://www.etim-international.com/bmecat/50"><HEADER>
<CATALOG><LANGUAGE>%s</LANGUAGE><CATALOG_ID>TOOLS</CATALOG_ID><CATALOG_VERSION>%s</CATALOG_VERSION><CATALOG_NAME>Tools</CATALOG_NAME>
<DATETIME type="generation_date"><DATE>2026-10-01</DATE></DATETIME></CATALOG>
<BUYER><BUYER_NAME>Example Buyer</BUYER_NAME></BUYER><SUPPLIER><SUPPLIER_NAME>Example Tools</SUPPLIER_NAME></SUPPLIER>
<USER_DEFINED_EXTENSIONS><UDX.EDXF.VERSION>5.0</UDX.EDXF.VERSION></USER_DEFINED_EXTENSIONS></HEADER>
<T_NEW_PRODUCTDATA><PRODUCT><SUPPLIER_PID>A</SUPPLIER_PID><PRODUCT_DETAILS><DESCRIPTION_SHORT>%s</DESCRIPTION_SHORT></PRODUCT_DETAILS></PRODUCT>
</T_NEW_PRODUCTDATA></BMECAT>`, language, version, name)
}

func (f *fixture) publishData(version, language, name string) publishing.Catalog {
	f.t.Helper()
	return publishingtest.Publish(f.t, f.app, f.supplier, productData(version, language, name), nil)
}

func (f *fixture) refusesData(version string) {
	f.t.Helper()
	id := catalogstest.Check(f.t, f.app.Catalogs, f.supplier, productData(version, "eng", "Axe")).ID
	f.refused(errOf(f.Publish(f.ctx, f.supplier, id, nil)), apperr.Conflict, "without prices")
}

func TestProductDataDoesNotReplacePrices(t *testing.T) {
	f := newFixture(t)
	id := f.publish(tools()).ID
	f.refusesData("1.0")
	f.refusesData("2.0")
	f.publishData("1.0", "deu", "Axt")
	f.want("after a further language", f.contents(id), "[A Axe Axt 10; B Broom 20;]")

	f.ok(f.Withdraw(f.ctx, f.supplier, id))
	f.want("after a withdrawal", f.publishData("2.0", "eng", "Axe").Version(), "2.0")
}

func TestProductDataReplacesItsLikeUntilPricesAreAdded(t *testing.T) {
	f := newFixture(t)
	f.publishData("1.0", "eng", "Axe")
	id := f.publishData("2.0", "eng", "Hatchet").ID
	update := prices(0, "A", "11")
	update.Version = "2.0"
	f.publish(update)
	f.want("products", f.contents(id), "[A Hatchet 11;]")
	f.refusesData("3.0")
}
