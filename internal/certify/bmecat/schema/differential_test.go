package schema

import (
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"catseal/internal/certify/grammar"
	"catseal/internal/certify/rule"
	"catseal/internal/certify/xsdtest"
)

var checkDate = time.Date(2026, time.December, 1, 0, 0, 0, 0, time.UTC)

// validate applies the grammar alone.
func validate(doc *grammar.Document) error {
	choice, ok := Choose(doc, checkDate)
	if !ok {
		return nil
	}
	return doc.Validate(choice.Grammar, grammar.Config{Types: choice.Types, Records: []string{"HEADER", "ARTICLE", "PRODUCT"}})
}

func TestGrammarsAgreeWithOfficialXSDs(t *testing.T) {
	const newCatalog, updateProducts, updatePrices = "BMECAT/T_NEW_CATALOG", "BMECAT/T_UPDATE_PRODUCTS", "BMECAT/T_UPDATE_PRICES"
	for _, c := range []struct {
		edition Edition
		xsd     string
		beyond  []string
	}{
		{V101, "bmecat_new_catalog_1_2", []string{updateProducts, updatePrices, "ARTICLE_TO_CATALOGGROUP_MAP/@mode"}},
		{V12, "bmecat_new_catalog_1_2", []string{updateProducts, updatePrices, "ARTICLE_TO_CATALOGGROUP_MAP/@mode"}},
		{V12, "bmecat_update_products_1_2", []string{newCatalog, updatePrices}},
		{V12, "bmecat_update_prices_1_2", []string{
			newCatalog, updateProducts, // And what an article holds in those two:
			"ARTICLE/ARTICLE_DETAILS", "ARTICLE/ARTICLE_FEATURES", "ARTICLE/ARTICLE_ORDER_DETAILS", "ARTICLE/ARTICLE_REFERENCE", "ARTICLE/MIME_INFO",
		}},
		{V2005, "bmecat_2005", nil},
		{V20051, "bmecat_2005_1", nil},
		{V20052, "bmecat_2005_2", nil},
		{ETIM31, "bmecat_etim_31", []string{"USER_DEFINED_EXTENSIONS/UDX.EDXF.VALID_FROM"}},
		{ETIM50, "bmecat_etim_501", nil},
	} {
		t.Run(string(c.edition)+" "+c.xsd, func(t *testing.T) {
			t.Parallel()
			xsdtest.Run(t, xsdtest.Suite{
				XSD: xsdtest.Official(t, c.xsd+".xsd"), Roots: []string{"BMECAT"}, Samples: samples(c.edition),
				Grammar: c.edition.grammar(), Check: validate, Beyond: c.beyond, Excuses: excuses,
			})
		})
	}
}

func samples(edition Edition) map[string]string {
	const gtin = "4012345678901"
	return map[string]string{
		"@version": edition.version(), "EAN": gtin, "UDX.EDXF.GTIN": gtin, "UDX.EDXF.PRODUCT_CHARACTERISTIC_REFERENCE_GTIN": gtin,
		"dtCOUNTRIES": "DE", "dtCURRENCIES": "EUR", "dtLANG": "deu", "dtUNIT": "C62", "dtPUNIT": "C62",
		"dtDATETIME": "2026-11-30", "dtDATE": "2026-11-30",
	}
}

func TestEveryExcuseIsDocumented(t *testing.T) {
	manual, err := os.ReadFile("../../../../docs/standards.md")
	if err != nil {
		t.Fatal(err)
	}
	for _, excuse := range excuses {
		if !strings.Contains(string(manual), "\n| "+excuse.Name+" |") {
			t.Errorf("docs/standards.md gives no reason for %q", excuse.Name)
		}
	}
}

var excuses = []xsdtest.Excuse{
	xsdtest.BlankValue, xsdtest.NoSuchDay, xsdtest.NoSuchRegion, xsdtest.PaddedDate, xsdtest.PlaceholderName, xsdtest.KeyBeforeAddress,
	{Name: "Withdrawn code", Covers: func(t xsdtest.Trial) bool {
		return len(t.Findings) == 1 && t.Findings[0].Rule == rule.CodeWithdrawn.ID
	}},
	{Name: "GTIN", Covers: func(t xsdtest.Trial) bool { return t.OnlyError(rule.CodeGTIN) }},
	{Name: "Group id and name", Covers: func(t xsdtest.Trial) bool {
		return len(t.Errors()) == 0 &&
			slices.Contains(t.Children, "REFERENCE_FEATURE_GROUP_ID") && slices.Contains(t.Children, "REFERENCE_FEATURE_GROUP_NAME")
	}},
}
