package examples

import (
	"testing"

	"catseal/internal/certify"
	"catseal/internal/certify/input"
)

func TestTheOpenTRANSInvoiceMatchesTheCleanCatalog(t *testing.T) {
	const name = "opentrans-invoice.xml"
	options := certify.Options{Catalog: []input.Source{input.FromBytes(Clean, MustRead(Clean))}}
	result, err := certify.Check(t.Context(), input.FromBytes(name, MustRead(name)), options)
	if err != nil {
		t.Fatal(err)
	}
	if result.Counts.Total() > 0 || result.Lines.Catalog == nil || result.Lines.Total != 3 {
		t.Errorf("findings %+v, lines %+v", result.Findings, result.Lines)
	}
}
