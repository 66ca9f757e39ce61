package certify_test

import (
	"maps"
	"slices"
	"strings"
	"testing"
	"time"

	"catseal/internal/certify"
	"catseal/internal/certify/certifytest/reference"
	"catseal/internal/certify/rule"
)

// TestFilesOfOtherPrograms pins which rules give errors on public files that
// we did not write. The expectations are model-labelled.
func TestFilesOfOtherPrograms(t *testing.T) {
	for name, want := range map[string]string{
		"bmecat-1.01-official.xml":        "class.unknown-group code.country code.language code.unit price.tax-rate schema.empty schema.type schema.value",
		"bmecat-1.2-group-tree.xml":       "group.type reference.unknown-product schema.length schema.order schema.value",
		"bmecat-1.2-latin1.xml":           "code.unit schema.extension-name schema.too-many schema.unknown-element schema.value",
		"bmecat-1.2-price-validity.xml":   "feature.duplicate schema.attribute schema.empty schema.length schema.missing-element schema.value",
		"bmecat-1.2-update-prices.xml":    "",
		"bmecat-1.2-update-products.xml":  "code.gtin code.unit schema.missing-element",
		"bmecat-2005-eclass-advanced.xml": "reference.unknown-product schema.empty",
		"bmecat-2005-eclass-small.xml":    "",
		"bmecat-etim-5.0-official.xml":    "",
	} {
		t.Run(name, func(t *testing.T) {
			asOf := time.Date(2026, 12, 20, 0, 0, 0, 0, time.UTC)
			result, err := certify.Check(t.Context(), reference.Source(t, "samples/"+name), certify.Options{AsOf: asOf})
			if err != nil {
				t.Fatal(err)
			}
			broken := map[string]bool{}
			for _, finding := range result.Findings {
				if finding.Severity == rule.Error {
					broken[finding.Rule] = true
				}
			}
			if got := strings.Join(slices.Sorted(maps.Keys(broken)), " "); got != want {
				t.Errorf("errors under %q, want %q", got, want)
			}
		})
	}
}
