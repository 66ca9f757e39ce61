package mend_test

import (
	"cmp"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"
	"testing"

	"catseal/internal/certify/certifytest/reference"
	"catseal/internal/certify/input"
	"catseal/internal/certify/mend"
	"catseal/internal/certify/rule"
)

const keyword = "<KEYWORD>Hammer</KEYWORD>"

func mime(content string) string { return "<MIME_INFO><MIME>" + content + "</MIME></MIME_INFO>" }

func TestRepairs(t *testing.T) {
	// Without mended, the clean text comes back.
	for name, c := range map[string]struct{ clean, faulty, mended string }{
		"nothing":                    {},
		"bare ampersand":             {clean: "&amp;", faulty: "&"},
		"ampersand in a URL":         {"Holz", "a?b=1&copy=2", "a?b=1&amp;copy=2"},
		"HTML entity":                {clean: "Säge", faulty: "S&auml;ge"},
		"invisible HTML entity":      {"Holz", "5&nbsp;m", "5&#160;m"},
		"control character":          {clean: "Holz", faulty: "Ho\x0b\x0cl&#1;z"},
		"control hides a comma":      {clean: "12.90", faulty: "12,\x1f90"},
		"decimal comma":              {clean: "12.90", faulty: "12,90"},
		"thousands":                  {"12.90", "1.234,50", "1234.50"},
		"German date":                {clean: "2026-11-30", faulty: "30.11.2026"},
		"space before the time":      {clean: "01T08", faulty: "01 08"},
		"tax in percent":             {clean: "0.19", faulty: "19"},
		"tax with a comma":           {"0.19", "5,5", "0.055"},
		"unit":                       {clean: "C62", faulty: "PCE"},
		"language":                   {clean: ">deu<", faulty: ">de<"},
		"language in an attribute":   {clean: `"deu"`, faulty: `"de"`},
		"currency":                   {clean: "EUR", faulty: "eur"},
		"country":                    {clean: "GB", faulty: "UK"},
		"empty alone on its line":    {clean: keyword, faulty: keyword + "\n\t\t<KEYWORD> </KEYWORD> \n  <KEYWORD/>"},
		"empty beside another":       {clean: keyword, faulty: "<KEYWORD/>" + keyword},
		"empty once it is cleaned":   {clean: keyword, faulty: keyword + "<KEYWORD>\x01</KEYWORD>"},
		"empty without its children": {clean: "</PRODUCT_PRICE_DETAILS>", faulty: "</PRODUCT_PRICE_DETAILS>\n<MIME_INFO>\n</MIME_INFO>"},
		"block of empty elements":    {clean: "</PRODUCT_PRICE_DETAILS>", faulty: "</PRODUCT_PRICE_DETAILS>\n" + mime("<MIME_TYPE/>\n<MIME_SOURCE></MIME_SOURCE>")},
		"empty with a comment":       {keyword, "<KEYWORD><!-- later --></KEYWORD>", "<!-- later -->"},
		"value in CDATA":             {"12.90", "<![CDATA[12,90]]>", "<![CDATA[12.90]]>"},
		"value beside comments":      {"12.90", "<!-- 1,5 -->12,90<?note x?>", "<!-- 1,5 -->12.90<?note x?>"},
		"order around a comment": {
			"<CATALOG_ID>WERKSTATT</CATALOG_ID>\n\t\t\t<CATALOG_VERSION>1.0</CATALOG_VERSION>",
			"<CATALOG_VERSION>1.0</CATALOG_VERSION> <!-- c --> <CATALOG_ID>WERKSTATT</CATALOG_ID>",
			"<CATALOG_ID>WERKSTATT</CATALOG_ID> <!-- c --> <CATALOG_VERSION>1.0</CATALOG_VERSION>",
		},
	} {
		t.Run(name, func(t *testing.T) {
			r := mended(t, edited(t, catalog(), c.clean, c.faulty))
			r.want(t, edited(t, catalog(), c.clean, cmp.Or(c.mended, c.clean)))
			if !r.Passed || r.After.Total() > 0 {
				t.Errorf("still reported: %+v", r.Remaining)
			}
		})
	}
}

func TestWhatIsNotSureStaysAndStaysReported(t *testing.T) {
	const doctype = `<!DOCTYPE BMECAT [<!ENTITY words "<KEYWORD/><KEYWORD>Hammer</KEYWORD>"><!ENTITY unit "<ORDER_UNIT>PCE</ORDER_UNIT>">]><BMECAT `
	for name, edits := range map[string][]string{
		"comma or thousands":      {"12.90", "1,200"},
		"day or month first":      {"2026-11-30", "03/04/2026"},
		"check digit":             {keyword, `<INTERNATIONAL_PID type="gtin">2001234000117</INTERNATIONAL_PID>`},
		"long text":               {"Säge", strings.Repeat("a", 151)},
		"sheet or piece":          {"C62", "ST"},
		"duplicate number":        {"A-2", "A-1"},
		"gross factor":            {"0.19", "1.19"},
		"empty but mandatory":     {"Säge", ""},
		"block with a value":      {"</PRODUCT>", mime("<MIME_SOURCE/><MIME_ALT>a</MIME_ALT>") + "</PRODUCT>"},
		"block with a stranger":   {"</PRODUCT>", mime("<MIME_SOURCE/><PICTURE>a</PICTURE>") + "</PRODUCT>"},
		"block with stray text":   {"</PRODUCT>", mime("<MIME_SOURCE/>a.jpg") + "</PRODUCT>"},
		"block with an attribute": {"</PRODUCT>", `<PRODUCT_REFERENCE type="similar"><PROD_ID_TO/></PRODUCT_REFERENCE></PRODUCT>`},
		"unknown entity":          {"Holz", "&wood;"},
		"value split in two":      {"12.90", "12,<!-- c -->90"},
		"empty out of an entity":  {"<BMECAT ", doctype, "\t" + keyword, "&words;"},
		"value out of an entity":  {"<BMECAT ", doctype, "\t<ORDER_UNIT>C62</ORDER_UNIT>", "&unit;"},
		"would end the CDATA":     {"Kopf", "]]\x01>"},
		"no XML at all":           {catalog(), "number;price\n1;2,50\n"},
	} {
		t.Run(name, func(t *testing.T) {
			faulty := edited(t, catalog(), edits...)
			r := mended(t, faulty)
			if r.want(t, faulty); r.After.Total() == 0 {
				t.Error("nothing is reported")
			}
		})
	}
}

func TestRepairsThatCauseAnErrorAreHeldBackAndTheOthersMade(t *testing.T) {
	for name, c := range map[string]struct {
		held, made []string
		harm       string
	}{
		"a clash in one product":     {[]string{"2027-12-31", "31.01.2020"}, []string{"2027-06-30", "30.06.2027", "12.90", "12,90"}, "before it starts"},
		"an element needed far away": {[]string{"<CURRENCY>EUR</CURRENCY>", "<CURRENCY/>"}, []string{keyword, keyword + "<KEYWORD/>", "C62", "PCE"}, "currency"},
	} {
		t.Run(name, func(t *testing.T) {
			want := edited(t, catalog(), c.held...)
			r := mended(t, edited(t, want, c.made...))
			r.want(t, want)
			if len(r.Held) != 1 || r.Held[0].Count != 1 || !strings.Contains(r.Held[0].Harm.String(), c.harm) {
				t.Errorf("held back: %+v", r.Held)
			}
		})
	}
}

func TestAnErrorThatWasOnlyHiddenDoesNotHoldBackItsRepair(t *testing.T) {
	long := strings.Repeat("a", 150)
	r := mended(t, edited(t, catalog(), "Säge", long+" & b"))
	r.want(t, edited(t, catalog(), "Säge", long+" &amp; b"))
	if len(r.Remaining) != 1 || r.Remaining[0].ID != rule.SchemaLength.ID {
		t.Errorf("still reported: %+v", r.Remaining)
	}
}

func TestAKindThatIsLeftOutIsStillShown(t *testing.T) {
	want := edited(t, catalog(), "C62", "PCE")
	r := mended(t, edited(t, want, "12.90", "12,90"), rule.MendCode)
	r.want(t, want)
	if len(r.Kinds) != 2 || r.Kinds[0].LeftOut || !r.Kinds[1].LeftOut || r.Kinds[1].Examples[0].After != "C62" {
		t.Errorf("kinds: %+v", r.Kinds)
	}
}

func TestChangesNameTheLinesOfTheOriginal(t *testing.T) {
	for _, lineEnd := range []string{"\n", "\r\n", "\r"} {
		faulty := edited(t, catalog(),
			"<SUPPLIER>", "<!--\n\n-->\n<SUPPLIER>", "&amp;", "&", keyword, "<KEYWORD/>\n<KEYWORD/>\n"+keyword,
			"<TAX>0.19</TAX>", "<PRICE_AMOUNT>12,90</PRICE_AMOUNT>", "<PRICE_AMOUNT>12.90</PRICE_AMOUNT>", "<TAX>19,0</TAX>")
		var got []string
		for _, c := range mended(t, strings.ReplaceAll(faulty, "\n", lineEnd)).changes {
			got = append(got, fmt.Sprintf("%d %s: %s > %s", c.Line, c.Product, c.Before, c.After))
		}
		slices.Sort(got)
		want := []string{
			"17 : Example Söhne & Töchter > Example Söhne &amp; Töchter", "26 A-1: <KEYWORD/> > ", "27 A-1: <KEYWORD/> > ",
			"37 A-1: 19,0 > 19.0", "37 A-1: 19.0 > 0.19", "37 A-1: TAX, PRICE_AMOUNT > PRICE_AMOUNT, TAX", "38 A-1: 12,90 > 12.90",
		}
		if !slices.Equal(got, want) {
			t.Errorf("with %q:\n got %q\nwant %q", lineEnd, got, want)
		}
	}
}

func TestSamplesLoseTheirMechanicalFaults(t *testing.T) {
	for _, name := range []string{"bmecat-1.2-update-products.xml", "bmecat-1.01-official.xml"} {
		file, err := os.ReadFile(reference.Path(t, "samples/"+name))
		if err != nil {
			t.Fatal(err)
		}
		r := mended(t, string(file))
		for _, left := range r.Remaining {
			if slices.Contains([]string{"code.unit", "schema.type", "schema.empty", "price.tax-rate"}, left.ID) {
				t.Errorf("%s still has %s", name, left.ID)
			}
		}
	}
}

func BenchmarkAFaultInEveryProduct(b *testing.B) {
	head, rest, _ := strings.Cut(catalog(), "<PRODUCT>")
	product, _, _ := strings.Cut(rest, "<PRODUCT>")
	product = strings.NewReplacer("C62", "PCE", "12.90", "12,90", "A-1", "A-%d").Replace(product)
	file := []byte(head)
	for i := range 50_000 {
		file = fmt.Appendf(file, "<PRODUCT>"+product, i)
	}
	file = append(file, "</T_NEW_CATALOG></BMECAT>"...)
	b.SetBytes(int64(len(file)))
	for b.Loop() {
		if outcome := must(mend.Mend(b.Context(), input.FromBytes("test", file), io.Discard, mend.Options{Check: judging})); !outcome.Passed {
			b.Fatal(outcome.Remaining)
		}
	}
}
