package opentrans_test

import (
	"fmt"
	"math/rand/v2"
	"os"
	"strings"
	"testing"

	"github.com/shopspring/decimal"

	"catseal/internal/certify"
	"catseal/internal/certify/input"
	"catseal/internal/certify/rule"
)

// biller writes invoices as one accounting system would, with habits of its own.
type biller struct {
	random                                   *rand.Rand
	roundsPrice, roundsLineTax, taxesFreight bool
	places                                   int32
	// net and tax are the sums for each of rates.
	rates    []decimal.Decimal
	net, tax [2]decimal.Decimal
}

func newBiller(random *rand.Rand) *biller {
	either := func() bool { return random.IntN(2) == 0 }
	rates := []decimal.Decimal{decimal.New(19, -2), decimal.New(7, -2)}
	return &biller{
		random: random, roundsPrice: either(), roundsLineTax: either(), taxesFreight: either(),
		places: 2 + 2*random.Int32N(2), rates: rates[:1+random.IntN(2)],
	}
}

func charge(kind, element string, value decimal.Decimal) string {
	return fmt.Sprintf(`<ALLOW_OR_CHARGES_FIX><ALLOW_OR_CHARGE type="%s"><ALLOW_OR_CHARGE_VALUE><%s>%s</%[2]s></ALLOW_OR_CHARGE_VALUE></ALLOW_OR_CHARGE></ALLOW_OR_CHARGES_FIX>`,
		kind, element, value)
}

func (b *biller) item(number int) string {
	price, quantity := decimal.New(100+b.random.Int64N(999_999), -b.places), decimal.New(1+b.random.Int64N(40), 0)
	rebate, r := decimal.New(b.random.Int64N(30), -2), number%len(b.rates)
	net := price.Sub(price.Mul(rebate))
	if b.roundsPrice {
		net = net.Round(2)
	}
	amount := net.Mul(quantity).Round(b.places)
	tax := amount.Mul(b.rates[r])
	if b.roundsLineTax {
		tax = tax.Round(2)
	}
	b.net[r], b.tax[r] = b.net[r].Add(amount), b.tax[r].Add(tax)
	return fmt.Sprintf(`<INVOICE_ITEM><LINE_ITEM_ID>%d</LINE_ITEM_ID><PRODUCT_ID/><QUANTITY>%s</QUANTITY><bmecat:ORDER_UNIT>C62</bmecat:ORDER_UNIT>`+
		`<PRODUCT_PRICE_FIX><bmecat:PRICE_AMOUNT>%s</bmecat:PRICE_AMOUNT>%s<TAX_DETAILS_FIX><bmecat:TAX>%s</bmecat:TAX></TAX_DETAILS_FIX></PRODUCT_PRICE_FIX>`+
		`<PRICE_LINE_AMOUNT>%s</PRICE_LINE_AMOUNT></INVOICE_ITEM>`, number, quantity, price, charge("allowance", "AOC_PERCENTAGE_FACTOR", rebate), b.rates[r], amount)
}

// body returns an invoice from its items on, with a question mark for its total, and that total.
func (b *biller) body() (string, decimal.Decimal) {
	var items, taxes strings.Builder
	count := 2 + b.random.IntN(12)
	for n := range count {
		items.WriteString(b.item(n))
	}
	freight, goods := decimal.New(b.random.Int64N(2000), -2), b.net[0].Add(b.net[1]).Round(2)
	if b.taxesFreight {
		b.tax[0] = b.tax[0].Add(freight.Mul(b.rates[0]))
	}
	total := goods.Add(freight)
	for r, rate := range b.rates {
		fmt.Fprintf(&taxes, `<TAX_DETAILS_FIX><bmecat:TAX>%s</bmecat:TAX><TAX_AMOUNT>%s</TAX_AMOUNT></TAX_DETAILS_FIX>`, rate, b.tax[r].Round(2))
		total = total.Add(b.tax[r].Round(2))
	}
	return fmt.Sprintf(`<INVOICE_ITEM_LIST>%s</INVOICE_ITEM_LIST><INVOICE_SUMMARY><TOTAL_ITEM_NUM>%d</TOTAL_ITEM_NUM><NET_VALUE_GOODS>%s</NET_VALUE_GOODS>`+
		`<TOTAL_AMOUNT>?</TOTAL_AMOUNT>%s<TOTAL_TAX>%s</TOTAL_TAX></INVOICE_SUMMARY></INVOICE>`,
		&items, count, goods, charge("surcharge", "AOC_MONETARY_AMOUNT", freight), &taxes), total
}

func TestHonestInvoicesPassAndWrongTotalsDoNot(t *testing.T) {
	base, err := os.ReadFile("testdata/invoice.xml")
	if err != nil {
		t.Fatal(err)
	}
	head, _, _ := strings.Cut(string(base), "<INVOICE_ITEM_LIST>")
	random := rand.New(rand.NewPCG(2, 1))
	for range 200 {
		body, total := newBiller(random).body()
		for cents, want := range map[int64]int{0: 0, 3: 1, -3: 1} {
			text := head + strings.Replace(body, "?", total.Add(decimal.New(cents, -2)).String(), 1)
			result, err := certify.Check(t.Context(), input.FromBytes("invoice.xml", []byte(text)), certify.Options{})
			if err != nil {
				t.Fatal(err)
			}
			if len(result.Findings) != want || want > 0 && result.Findings[0].Rule != rule.DocumentTotal.ID {
				t.Fatalf("%d cents off gives %+v\n%s", cents, result.Findings, text)
			}
		}
	}
}
