package bmecat_test

import (
	"fmt"
	"strings"
	"testing"
)

// count is how often each shape repeats its part.
const count = 50_000

func repeat(format string, args func(i int) []any) string {
	var text strings.Builder
	for i := range count {
		fmt.Fprintf(&text, format, args(i)...)
	}
	return text.String()
}

// BenchmarkShapes checks catalogs whose shape would make a careless rule quadratic.
func BenchmarkShapes(b *testing.B) {
	const (
		article = `<ARTICLE><SUPPLIER_AID>P%d</SUPPLIER_AID><ARTICLE_DETAILS><DESCRIPTION_SHORT>More</DESCRIPTION_SHORT></ARTICLE_DETAILS>%s` +
			`<ARTICLE_ORDER_DETAILS><ORDER_UNIT>C62</ORDER_UNIT></ARTICLE_ORDER_DETAILS><ARTICLE_PRICE_DETAILS><ARTICLE_PRICE price_type="nrp">` +
			`<PRICE_AMOUNT>1</PRICE_AMOUNT></ARTICLE_PRICE></ARTICLE_PRICE_DETAILS>%s</ARTICLE>`
		variants = `<ARTICLE_FEATURES><FEATURE><FNAME>Size</FNAME><VARIANTS>` +
			`<VARIANT><FVALUE>S</FVALUE><SUPPLIER_AID_SUPPLEMENT>-S</SUPPLIER_AID_SUPPLEMENT></VARIANT>` +
			`<VARIANT><FVALUE>L</FVALUE><SUPPLIER_AID_SUPPLEMENT>-L</SUPPLIER_AID_SUPPLEMENT></VARIANT>` +
			`<VORDER>1</VORDER></VARIANTS></FEATURE></ARTICLE_FEATURES>`
		reference = `<ARTICLE_REFERENCE type="similar"><ART_ID_TO>%s</ART_ID_TO></ARTICLE_REFERENCE>`
		group     = `<CATALOG_STRUCTURE type="node"><GROUP_ID>G%d</GROUP_ID><GROUP_NAME>More</GROUP_NAME><PARENT_ID>G%d</PARENT_ID></CATALOG_STRUCTURE>`
		mapping   = `<ARTICLE_TO_CATALOGGROUP_MAP><ART_ID>P%d</ART_ID><CATALOG_GROUP_ID>WEAR</CATALOG_GROUP_ID></ARTICLE_TO_CATALOGGROUP_MAP>`
		tier      = `<ARTICLE_PRICE price_type="nrp"><PRICE_AMOUNT>1</PRICE_AMOUNT><LOWER_BOUND>%d</LOWER_BOUND></ARTICLE_PRICE>`
	)
	number := func(i int) []any { return []any{i} }
	products := func(features, references string) []string {
		const end = "</CATALOG_GROUP_SYSTEM>"
		return []string{
			end, end + repeat(article, func(i int) []any { return []any{i, features, references} }),
			"<!--mappings-->", repeat(mapping, number),
		}
	}
	for _, shape := range []struct {
		name  string
		edits []string
	}{
		{"plain products", products("", "")},
		{"variants with a shared prefix", products(variants, "")},
		{"a dangling reference in every product", products("", fmt.Sprintf(reference, "LOST"))},
		{"features", []string{"<!--can-->", "<ARTICLE_FEATURES>" + repeat("<FEATURE><FNAME>F%d</FNAME><FVALUE>1</FVALUE></FEATURE>", number) + "</ARTICLE_FEATURES>"}},
		{"tiers", []string{"<!--prices-->", repeat(tier, func(i int) []any { return []any{i * 7919 % count} })}},
		{"a deep tree", []string{"<!--groups-->", repeat(group, func(i int) []any { return []any{i, i + 1} })}},
	} {
		text := document(catalog12, shape.edits...).XML(b)
		b.Run(shape.name, func(b *testing.B) {
			b.SetBytes(int64(len(text)))
			b.ReportAllocs()
			for b.Loop() {
				check(b, text)
			}
		})
	}
}
