package examples

import (
	"testing"

	"catseal/internal/certify"
	"catseal/internal/certify/input"
)

func TestOEXOrderMatchesTheCleanCatalog(t *testing.T) {
	const name = "oex-order.xml"
	options := certify.Options{Catalog: []input.Source{input.FromBytes(Clean, MustRead(Clean))}}
	result, err := certify.Check(t.Context(), input.FromBytes(name, MustRead(name)), options)
	if err != nil {
		t.Fatal(err)
	}
	if len(result.Findings) > 0 || len(result.Lines.Rows) != 3 {
		t.Fatalf("%d lines, with the findings %+v", len(result.Lines.Rows), result.Findings)
	}
	for _, row := range result.Lines.Rows {
		if row.Price.Expected != row.Price.Stated {
			t.Errorf("item %s costs %s, and %q in the catalog", row.Number, row.Price.Stated, row.Price.Expected)
		}
	}
}
