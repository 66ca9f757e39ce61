package bmecat_test

import (
	"fmt"
	"slices"
	"testing"

	"catseal/internal/certify/certifytest"
)

// TestTheTransactionExample follows the series of transactions by which BMEcat
// 1.2 explains LANGUAGE, CATALOG_VERSION, prev_version and mode. Each step must
// fit after those before it, and must be refused when it is sent again.
func TestTheTransactionExample(t *testing.T) {
	in := func(language string, edits ...string) []string {
		return append([]string{">eng<", ">" + language + "<"}, edits...)
	}
	update := func(base, language string, previous int, edits ...string) certifytest.Document {
		return document(base, in(language, append(edits, `prev_version="0"`, fmt.Sprintf(`prev_version="%d"`, previous))...)...)
	}
	// Both languages add RAKE with its mapping, and delete CAN.
	deletion := []string{`mode="update"`, `mode="delete"`}
	steps := []struct {
		name     string
		document certifytest.Document
		again    string
	}{
		{"a new catalog", document(catalog12, in("deu")...), "update.repeated"},
		{"a further language", document(catalog12, in("eng")...), "update.repeated"},
		{"prices", update(prices12, "deu", 0), "update.sequence"},
		{"prices in any language", update(prices12, "fra", 1), "update.sequence"},
		{"products in the first language", update(products12, "deu", 2, deletion...), "update.sequence"},
		{"the same products in the other", update(products12, "eng", 3, deletion...), "update.sequence"},
		{"prices for the added product", update(prices12, "deu", 4, ">GLOVE<", ">RAKE<"), "update.sequence"},
		{"a new version", document(catalog12, in("deu", ">4.1<", ">5.0<")...), "update.repeated"},
		{"its first update", update(products12, "deu", 0, ">4.1<", ">5.0<"), "update.sequence"},
	}

	published := []certifytest.Document{}
	for _, step := range steps {
		t.Run(step.name, func(t *testing.T) {
			certifytest.Case{Document: step.document, Published: published}.Run(t)
			published = append(slices.Clip(published), step.document)
			certifytest.Case{
				Document: step.document, Published: published,
				Want: []certifytest.Want{{Rule: step.again}}, Ignore: []string{"update.mode"},
			}.Run(t)
		})
	}
}
