package match_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"catseal/internal/certify"
	"catseal/internal/certify/certifytest"
	"catseal/internal/certify/match"
	"catseal/internal/certify/model"
)

func TestCases(t *testing.T) { certifytest.RunCases(t) }

func orderWith(edit ...string) certifytest.Case {
	return certifytest.Case{
		Document: certifytest.Document{Base: "order.xml", Edit: edit},
		Catalog:  []certifytest.Document{{Base: "catalog.xml"}},
	}
}

func TestRowsShowStatedBesideExpected(t *testing.T) {
	c := orderWith("12.50", "14")
	c.Want = []certifytest.Want{{Rule: "match.price"}}
	lines := c.Run(t).Lines
	want := model.LineRow{
		Number: "1", Line: lines.Rows[0].Line, Per: "1", Currency: "EUR",
		Product: model.Compared{Stated: "HOSE", Expected: "HOSE"}, Unit: model.Compared{Stated: "C62", Expected: "C62"},
		Quantity: model.Compared{Stated: "10", Expected: "10"}, Price: model.Compared{Stated: "14.00", Expected: "12.50", Differs: true},
	}
	if lines.Rows[0] != want || lines.Total != 2 || lines.Differing != 1 || lines.Catalog.ID != "GARDEN" {
		t.Errorf("got %+v", lines)
	}
}

func TestALongTableKeepsTheLinesThatDiffer(t *testing.T) {
	const total = match.MaxRows + 50
	var more strings.Builder
	for n := 3; n <= total; n++ {
		product := "HOSE"
		if n == total {
			product = "RAKE"
		}
		fmt.Fprintf(&more, `<ORDER_ITEM><LINE_ITEM_ID>%d</LINE_ITEM_ID><PRODUCT_ID><bmecat:SUPPLIER_PID>%s</bmecat:SUPPLIER_PID></PRODUCT_ID>`+
			`<QUANTITY>1</QUANTITY><bmecat:ORDER_UNIT>C62</bmecat:ORDER_UNIT></ORDER_ITEM>`, n, product)
	}
	c := orderWith("</ORDER_ITEM_LIST>", more.String()+"</ORDER_ITEM_LIST>", "NUM>2", fmt.Sprint("NUM>", total))
	c.Want = []certifytest.Want{{Rule: "match.product"}}
	lines := c.Run(t).Lines
	if last := lines.Rows[len(lines.Rows)-1]; len(lines.Rows) != match.MaxRows || lines.Total != total || last.Product.Stated != "RAKE" {
		t.Errorf("%d of %d rows, the last is %+v", len(lines.Rows), lines.Total, last)
	}
}

func TestACatalogThatIsNoneGivesNoVerdict(t *testing.T) {
	c := orderWith()
	c.Catalog[0].Base = "order.xml"
	if _, err := certify.Check(t.Context(), c.Source(t), c.Options(t)); !errors.Is(err, certify.ErrNoCatalog) {
		t.Errorf("got %v", err)
	}
}
