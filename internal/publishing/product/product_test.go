package product_test

import (
	"fmt"
	"testing"

	"catseal/internal/certify/datatype"
	"catseal/internal/publishing/product"
)

func TestSafeHTML(t *testing.T) {
	for description, want := range map[string]string{
		"Thread <M8> & nut\nzinc-plated":                       "Thread &lt;M8&gt; &amp; nut<br>zinc-plated",
		"Gr&ouml;&szlig;e &lt;script&gt;":                      "Größe &lt;script&gt;",
		`<P style="color:red" onclick="x()">Strong<BR>light`:   "<p>Strong<br/>light</p>",
		"<b>bold</div></main><script>x()</script>":             "<b>bold</b>",
		`<img src="https://example.com/a.gif"><svg/onload=x>a`: "a",
		`<a href="javascript:x()">a</a><a href="/admin">b</a>`: "ab",
		`<table><td colspan=2 rowspan=x width=9>a`:             `<table><tbody><tr><td colspan="2">a</td></tr></tbody></table>`,
		`<h1>a</h1><style>b{}</style><!-- c --><iframe/>d`:     "ad",
		`<a href="https://example.com/">a</a>`:                 `<a href="https://example.com/" rel="nofollow noreferrer">a</a>`,
	} {
		if got := product.SafeHTML(description); got != want {
			t.Errorf("%s:\n got %s\nwant %s", description, got, want)
		}
	}
}

func priced(unit, quantity string, prices ...product.Price) *product.Product {
	return &product.Product{Order: product.Order{Unit: unit, PriceQuantity: quantity}, Prices: prices}
}

func TestComparePrices(t *testing.T) {
	type price = product.Price
	before := priced("C62", "", price{Amount: "10"}, price{Amount: "8", LowerBound: "50"})
	for name, c := range map[string]struct {
		after *product.Product
		want  string
	}{
		"another spelling":     {priced("C62", "1", price{Amount: "10.00", LowerBound: "1.0"}), "<nil>"},
		"the same per hundred": {priced("C62", "100", price{Amount: "1000"}), "<nil>"},
		"another unit":         {priced("BX", "", price{Amount: "250"}), "<nil>"},
		"another currency":     {priced("C62", "", price{Amount: "12", Currency: "CHF"}), "<nil>"},
		"on request":           {priced("C62", "", price{}), "<nil>"},
		"a factor":             {priced("C62", "", price{Amount: "10", Factor: "0.875"}), "&{10.00 8.75  -12.5}"},
		"the larger move":      {priced("C62", "", price{Amount: "11"}, price{Amount: "10", LowerBound: "50"}), "&{8.00 10.00  25}"},
		"next year's price":    {priced("C62", "", price{Amount: "10", Until: "2026-12-31"}, price{Amount: "10.3", From: "2027-01-01"}), "&{10.00 10.30  3}"},
	} {
		if got := fmt.Sprint(product.ComparePrices(before, c.after)); got != c.want {
			t.Errorf("%s: got %s, want %s", name, got, c.want)
		}
	}
	for territories, compared := range map[[2]string]bool{{"DE", ""}: true, {"", "DE"}: true, {"DE", "AT"}: false} {
		got := product.ComparePrices(priced("C62", "", price{Amount: "1", Territories: territories[0]}), priced("C62", "", price{Amount: "2", Territories: territories[1]}))
		if (got != nil) != compared {
			t.Errorf("%q: got %v", territories, got)
		}
	}
	if got := product.ComparePrices(priced("C62", "", price{Amount: "0"}), before); got != nil {
		t.Errorf("a price of nothing has risen by %v", got)
	}
}

func TestLeadPriceIsTheLowestTierThatAppliesToday(t *testing.T) {
	today, _ := datatype.NewDay(2026, 12, 31)
	p := priced("C62", "",
		product.Price{Amount: "1", Until: "2026-12-30"}, product.Price{Amount: "2", From: "2027-01-01"},
		product.Price{Amount: "3", LowerBound: "10", Until: "2026-12-31"}, product.Price{Amount: "4", LowerBound: "2"}, product.Price{Amount: "5", Type: "nrp"})
	if lead, _ := p.LeadPrice(today); lead.Amount != "4" {
		t.Errorf("got %+v", lead)
	}
}

func TestVariants(t *testing.T) {
	dimension := func(supplements ...string) (d product.Dimension) {
		for _, supplement := range supplements {
			d.Options = append(d.Options, product.Option{Supplement: supplement})
		}
		return d
	}
	p := &product.Product{Number: "P", Dimensions: []product.Dimension{dimension("a", "A"), dimension("x", "y")}}
	var numbers []string
	for _, variant := range p.FewVariants(4) {
		numbers = append(numbers, variant.Number)
	}
	if fmt.Sprint(numbers) != "[Pax Pay PAx PAy]" || p.FewVariants(3) != nil {
		t.Errorf("got %v, and %v where there are too many", numbers, p.FewVariants(3))
	}
	for typed, want := range map[string]string{"PAy": "PAy", "paY": "Pay", "Pa": "", "": ""} {
		if got, _ := p.Resolve(typed); got.Number != want {
			t.Errorf("%q resolves to %q, want %q", typed, got.Number, want)
		}
	}
}
