package opentrans_test

import (
	"os"
	"strings"
	"testing"

	"catseal/internal/certify"
	"catseal/internal/certify/certifytest/reference"
	"catseal/internal/certify/input"
	"catseal/internal/certify/rule"
)

func TestOtherPeoplesDocumentsGetNoFalseError(t *testing.T) {
	for name, families := range map[string][]string{
		"invoice-official": {"schema.", "document."}, "invoice-distributor": {"schema.", "document."},
		"order-official": {"schema."}, "invoicelist-official": {"schema."}, "dispatch-official": {"schema."},
		"orderresponse-distributor": {"schema.", "document."},
	} {
		data, err := os.ReadFile(reference.Path(t, "samples/opentrans-"+name+".xml"))
		if err != nil {
			t.Fatal(err)
		}
		result, err := certify.Check(t.Context(), input.FromBytes(name, data), certify.Options{})
		if err != nil || result.Products == 0 {
			t.Fatalf("%s was not read: %v", name, err)
		}
		for _, finding := range result.Findings {
			for _, family := range families {
				if finding.Severity == rule.Error && strings.HasPrefix(finding.Rule, family) {
					t.Errorf("%s:%d: %s", name, finding.Line, finding.Message)
				}
			}
		}
	}
}
