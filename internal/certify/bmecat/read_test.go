package bmecat_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"catseal/internal/certify"
	"catseal/internal/certify/certifytest"
	"catseal/internal/certify/grammar"
	"catseal/internal/certify/input"
	"catseal/internal/certify/model"
)

// transcript writes down what a visitor is handed.
type transcript struct {
	model.NopVisitor
	lines []string
}

func (v *transcript) add(format string, args ...any) {
	v.lines = append(v.lines, fmt.Sprintf(format, args...))
}

func (v *transcript) Header(h *model.Header) { v.add("%s in %s", h.Format.Kind, h.DefaultLanguage()) }
func (v *transcript) Group(g *model.Group)   { v.add("group %s below %s", g.ID.Text, g.ParentID.Text) }
func (v *transcript) Record(n *grammar.Node) { v.add("%s", n.Name) }
func (v *transcript) Finish()                { v.add("end") }

func (v *transcript) Mapping(m *model.Mapping) {
	v.add("%s %s in %s", m.Mode, m.Number.Text, m.GroupID.Text)
}

func (v *transcript) Product(p *model.Product) {
	v.add("%s %s of %q by %q: %s, %d media, %d parts", p.Mode, p.Number.Text, p.Supplier, p.Manufacturer.Name.Text,
		p.ShortText.In("fra").Text, len(p.Media), len(p.Parts))
	for period, price := range p.Prices() {
		var territories []string
		for _, territory := range price.Territories.Codes {
			territories = append(territories, territory.Text)
		}
		v.add("- %s%s %s x%s tax %s in %v, %s..%s", price.Amount.Text, price.Formula.Text, price.Currency.Text, price.Factor.Text,
			price.Tax.Text, territories, period.Start.Date.Text, period.End.Date.Text)
	}
	var numbers model.OrderNumbers
	if numbers.Read(p) && len(numbers.Supplements) > 0 {
		v.add("- variants %v", numbers.Supplements)
	}
}

func read(t *testing.T, d certifytest.Document) []string {
	t.Helper()
	var visitor transcript
	if err := certify.Read(t.Context(), d.Source(t), input.Limits{}, &visitor); err != nil {
		t.Fatal(err)
	}
	return visitor.lines
}

func expectLines(t *testing.T, got []string, want ...string) {
	t.Helper()
	if !slices.Equal(got, want) {
		t.Errorf("got\n%s\nwant\n%s", strings.Join(got, "\n"), strings.Join(want, "\n"))
	}
}

func TestRead12(t *testing.T) {
	expectLines(t, read(t, document(catalog12)),
		"T_NEW_CATALOG in eng",
		"group 1 below 0", "group WEAR below 1", "group WATER below TOOLS", "group TOOLS below 1", "CATALOG_GROUP_SYSTEM",
		`new GLOVE of "" by "Example Works": Work gloves, 1 media, 0 parts`,
		"- 48.00 EUR x tax 0.2 in [AT], ..", "- 44.00 EUR x tax  in [AT], ..", "- variants [[-B -Y] [7 9]]",
		`new HOSE of "" by "": Hose, 20 m, 0 media, 0 parts`,
		"- 19.50 EUR x tax  in [AT], 2026-01-01..2026-08-31", "- 21.00 EUR x tax  in [AT], 2026-09-01..2027-03-31",
		`new NOZZLE of "" by "": Spray nozzle, 0 media, 0 parts`, "- 6.40 EUR x tax  in [AT], ..",
		`new CAN of "" by "": Watering can, 0 media, 0 parts`, "- 9.10 EUR x tax  in [AT], ..",
		"new GLOVE in WEAR", "new HOSE in WATER", "new NOZZLE in WATER", "new CAN in WATER", "end")
}

func TestRead2005AppliesTheHeadersDefaults(t *testing.T) {
	defaults := "<PRICE_FACTOR>0.9</PRICE_FACTOR><VALID_START_DATE>2025</VALID_START_DATE><VALID_END_DATE>2029</VALID_END_DATE>"
	expectLines(t, read(t, document(catalog2005, "<!--defaults-->", defaults)),
		"T_NEW_CATALOG in eng", "FORMULA", "IPP_DEFINITION",
		`new PUMP of "" by "Example South SA": Pompe de puits, 0 media, 2 parts`,
		"- 310 EUR x0.9 tax 0.2 in [AT CH], 2026-01-01..2026-12-31", "- 295 EUR x0.9 tax  in [FR], 2026-04-01..2029",
		`new SEAL of "SOUTH" by "": Joint, 0 media, 0 parts`, "-  EUR x0.9 tax  in [], 2025..2029",
		`new CORD of "" by "": Cordon, 0 media, 0 parts`, "- COPPER EUR x0.9 tax  in [], 2025..2029", "end")
}

func TestTheArticleSpellingOf2005ReadsAlike(t *testing.T) {
	const namespace = `version="1.2" xmlns="http://www.bmecat.org/XMLSchema/1.2/bmecat_new_catalog"`
	expectLines(t, read(t, document(catalog12, namespace, `version="2005" xmlns="http://www.bmecat.org/bmecat/2005"`)), read(t, document(catalog12))...)
}
