package oex_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"catseal/internal/certify"
	"catseal/internal/certify/certifytest"
	"catseal/internal/certify/rule"
)

// conditions writes price conditions, with amounts in cents.
type conditions struct {
	strings.Builder
	element string
	count   int
}

func (c *conditions) add(kind, attributes string, cents, percent int) (number int) {
	c.count++
	rate := ""
	if percent > 0 {
		rate = fmt.Sprintf("<vConditionRate>%d</vConditionRate>", percent)
	}
	fmt.Fprintf(c, `<%s aCondNo="%d"><vConditionType aCondArea="S" %s>%s</vConditionType><vConditionValue>%d.%02d</vConditionValue>%s</%[1]s>`+"\n",
		c.element, c.count, attributes, kind, cents/100, cents%100, rate)
	return c.count
}

func (c *conditions) addTax(code, base, tax int) {
	number := c.add("TTNE", fmt.Sprintf(`aTaxCode="%d"`, code+1), base, 0)
	c.add("TTAX", fmt.Sprintf(`aTaxCode="%d" aCondRef="%d"`, code+1, number), tax, taxRates[code])
}

var taxRates = [...]int{19, 7}

func percentOf(cents, percent int) int { return (cents*percent + 50) / 100 }

// invoice makes an honest invoice, rounded as one of several real systems would, and then adds to its total.
func invoice(t testing.TB, random *rand.Rand, items, excess int) string {
	t.Helper()
	var (
		body         strings.Builder
		bases, taxes [len(taxRates)]int
	)
	for i := 1; i <= items; i++ {
		quantity, gross, rate, code := 1+random.IntN(200), 100+random.IntN(90_000), 1+random.IntN(45), random.IntN(len(taxRates))
		amount := (gross - percentOf(gross, rate)) * quantity
		if random.IntN(2) == 0 { // The net price keeps all its places until it is multiplied.
			amount = percentOf(gross*quantity, 100-rate)
		}
		tax := percentOf(amount, taxRates[code])
		c := conditions{element: "itmPricing"}
		c.add("SGRO", "", gross, 0)
		c.add("DISI", `aCondRef="1" aTypeDis="BD" aCondSign="-"`, percentOf(gross, rate), rate)
		c.add("SNET", "", percentOf(gross, 100-rate), 0)
		c.add("TNET", "", amount, 0)
		c.addTax(code, amount, tax)
		c.add("TOTL", "", amount+tax, 0)
		bases[code], taxes[code] = bases[code]+amount, taxes[code]+tax
		fmt.Fprintf(&body, `<docItem aItemNo="%d"><vInvoiItemNumber>%[1]d</vInvoiItemNumber><vVendorArticleNo aStatus="O">A%[1]d</vVendorArticleNo>
<vVendorID>EXA</vVendorID><vVendorSeries>S1</vVendorSeries><vInvoiQuantity>%d</vInvoiQuantity><vInvoiUnit>C62</vInvoiUnit>
<itmText><vTextType>ARTS</vTextType><vTextLanguage>en</vTextLanguage><vTextContent aTextLineNo="1" aLineFormat="\">Stool</vTextContent></itmText>
%s</docItem>`, i, quantity, c.String())
	}
	xml := certifytest.Document{Base: "invoic.xml", Edit: []string{`aItemCount="1"`, fmt.Sprintf(`aItemCount="%d"`, items)}}.XML(t)
	header, _, _ := strings.Cut(xml, "<hdrPricing")
	return header + invoiceTotals(random, bases, taxes, excess) + "</docHeader>" + body.String() + "</oexDocument></oexFile></oexDocFrame>"
}

func invoiceTotals(random *rand.Rand, bases, taxes [len(taxRates)]int, excess int) string {
	header, total, discount := conditions{element: "hdrPricing"}, bases[0]+bases[1], random.IntN(2)*3
	header.add("TNET", "", total, 0)
	if discount > 0 {
		header.add("DISH", `aCondRef="1" aTypeDis="SD" aCondSign="-"`, percentOf(total, discount), discount)
		total -= percentOf(total, discount)
		header.add("TNEH", "", total, 0)
	}
	roundsOnce := discount > 0 || random.IntN(2) == 0
	for code, base := range bases {
		if base = percentOf(base, 100-discount); roundsOnce {
			taxes[code] = percentOf(base, taxRates[code])
		}
		header.addTax(code, base, taxes[code])
		total += taxes[code]
	}
	header.add("TOTL", "", total+excess, 0)
	return header.String()
}

// Rounding for each of 25 items can move a total by 13 cents.
func TestHonestInvoicesPassAndWrongTotalsDoNot(t *testing.T) {
	for seed := range uint64(150) {
		for excess, want := range map[int]rule.Counts{0: {}, 15: {Error: 1}, -15: {Error: 1}} {
			result := check(t, invoice(t, rand.New(rand.NewPCG(seed, 1)), 1+int(seed%25), excess))
			if result.Counts != want || excess != 0 && result.Findings[0].Rule != rule.DocumentTotal.ID {
				t.Errorf("seed %d, off by %d cents:\n%s", seed, excess, describe(result))
			}
		}
	}
}

func TestEachDocumentOfAFileStandsAlone(t *testing.T) {
	xml := certifytest.Document{Base: "orders.xml", Edit: []string{`aDocumentCount="1"`, `aDocumentCount="2"`}}.XML(t)
	first := xml[strings.Index(xml, "<oexDocument "):strings.Index(xml, "</oexFile>")]
	second := certifytest.Edit(t, first, `aDocNo="1"`, `aDocNo="2"`, ">O-1<", ">O-2<")

	result := check(t, certifytest.Edit(t, xml, "</oexFile>", second+"</oexFile>"))
	if len(result.Findings) > 0 || result.Products != 4 || result.Format.String() != "OEX 3.1" || result.Format.Kind != "ORDERS" {
		t.Errorf("%+v:\n%s", result.Summary, describe(result))
	}
	result = check(t, certifytest.Edit(t, xml, "</oexFile>", certifytest.Edit(t, second, ">94.00<", ">188.00<")+"</oexFile>"))
	if len(result.Findings) != 1 || !strings.Contains(result.Findings[0].Path, "oexDocument[2]") {
		t.Errorf("the second total is wrong, but got:\n%s", describe(result))
	}
}

func BenchmarkInvoice(b *testing.B) {
	xml := invoice(b, rand.New(rand.NewPCG(1, 1)), 10_000, 0)
	b.SetBytes(int64(len(xml)))
	for b.Loop() {
		if result := check(b, xml); result.Verdict != certify.Passed {
			b.Fatal(describe(result))
		}
	}
}
