package classification_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"catseal/internal/certify"
	"catseal/internal/certify/certifytest"
	"catseal/internal/certify/classification"
	"catseal/internal/certify/input"
	"catseal/internal/certify/rule"
)

func TestCases(t *testing.T) { certifytest.RunCases(t) }

// catalog makes a BMEcat 2005 file of a system, which may be empty, and a product for each block of features.
func catalog(system string, blocks ...string) input.Source {
	var text strings.Builder
	text.WriteString(`<BMECAT version="2005" xmlns="http://www.bmecat.org/bmecat/2005"><HEADER><CATALOG><LANGUAGE>eng</LANGUAGE>
		<CATALOG_ID>C</CATALOG_ID><CATALOG_VERSION>1.0</CATALOG_VERSION><CURRENCY>EUR</CURRENCY></CATALOG>
		<SUPPLIER><SUPPLIER_NAME>Example Ltd</SUPPLIER_NAME></SUPPLIER></HEADER><T_NEW_CATALOG>` + system)
	for i, block := range blocks {
		fmt.Fprintf(&text, `<PRODUCT><SUPPLIER_PID>%d</SUPPLIER_PID><PRODUCT_DETAILS><DESCRIPTION_SHORT>Part</DESCRIPTION_SHORT></PRODUCT_DETAILS>
			<PRODUCT_FEATURES>%s</PRODUCT_FEATURES><PRODUCT_ORDER_DETAILS><ORDER_UNIT>C62</ORDER_UNIT></PRODUCT_ORDER_DETAILS>
			<PRODUCT_PRICE_DETAILS><PRODUCT_PRICE price_type="net_list"><PRICE_AMOUNT>1</PRICE_AMOUNT></PRODUCT_PRICE></PRODUCT_PRICE_DETAILS></PRODUCT>`, i, block)
	}
	text.WriteString("</T_NEW_CATALOG></BMECAT>")
	return input.FromBytes("catalog.xml", []byte(text.String()))
}

func element(name string, content ...string) string {
	return "<" + name + ">" + strings.Join(content, "") + "</" + name + ">"
}

func block(system, group string, features ...string) string {
	return element("REFERENCE_FEATURE_SYSTEM_NAME", system) + element("REFERENCE_FEATURE_GROUP_ID", group) + strings.Join(features, "")
}

func feature(name string, values ...string) string {
	return element("FEATURE", element("FNAME", name), element("FVALUE", strings.Join(values, "</FVALUE><FVALUE>")))
}

func check(t testing.TB, source input.Source, loaded ...*classification.System) *certify.Result {
	t.Helper()
	result, err := certify.Check(t.Context(), source, certify.Options{Classifications: loaded})
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func outcome(result *certify.Result, r *rule.Rule) rule.Outcome {
	return result.Rules[slices.IndexFunc(result.Rules, func(o rule.Outcome) bool { return o.ID == r.ID })]
}

func TestNotRunNamesEveryAbsentSystem(t *testing.T) {
	result := check(t, catalog("", block("ECLASS-9.0", "21050101"), block("HOUSE-1.0", "7"), block("ECLASS-9.0", "21050102")))
	for _, r := range []*rule.Rule{rule.ClassDefinition, rule.ClassUnknownGroup, rule.ClassValue} {
		if got := outcome(result, r); got.Status != rule.NotRun || !strings.HasSuffix(got.Reason.String(), ": ECLASS-9.0, HOUSE-1.0.") {
			t.Errorf("%s is %s: %s", r.ID, got.Status, got.Reason)
		}
	}
}

func TestNotApplicableWithoutClassification(t *testing.T) {
	if got := outcome(check(t, catalog("", feature("Colour", "red"))), rule.ClassValue); got.Status != rule.NotApplicable {
		t.Errorf("class.value is %s", got.Status)
	}
}

func TestSystemWithoutGroupsOrFeatures(t *testing.T) {
	tree := element("CLASSIFICATION_GROUPS", element("CLASSIFICATION_GROUP", element("CLASSIFICATION_GROUP_ID", "7"), element("CLASSIFICATION_GROUP_NAME", "Nails")))
	for parts, unjudged := range map[string]*rule.Rule{"": rule.ClassUnknownGroup, tree: rule.ClassUnknownFeature} {
		system := element("CLASSIFICATION_SYSTEM", element("CLASSIFICATION_SYSTEM_NAME", "HOUSE-1.0"), parts)
		result := check(t, catalog(system, block("HOUSE-1.0", "7", feature("Length", "40"))))
		if got := outcome(result, unjudged); got.Status != rule.NotRun || len(result.Findings) > 0 {
			t.Errorf("%s is %s, with the findings %v", got.ID, got.Status, result.Findings)
		}
	}
}
