package directory

import (
	"net/url"
	"slices"

	"catseal/internal/certify/codes"
	"catseal/internal/i18n"
	"catseal/internal/publishing"
	"catseal/internal/reports"
	"catseal/templates/ui"
)

// ListView is a page of catalogs.
type ListView struct {
	Catalogs []publishing.Catalog
	Choices  publishing.Choices
	Pager    ui.Pager
	// Filter holds what the form was sent with.
	Filter ui.FormState
	// ForSupplier is set if the list holds the reader's own catalogs.
	ForSupplier bool
}

func (v ListView) title() i18n.Text {
	if v.ForSupplier {
		return "Your published catalogs"
	}
	return "Certified catalogs"
}

func (v ListView) isFiltered() bool {
	for name, values := range v.Filter.Values {
		if name != ui.PageParameter && slices.ContainsFunc(values, func(value string) bool { return value != "" }) {
			return true
		}
	}
	return false
}

func (v ListView) exportLink() string {
	return (&url.URL{Path: "/catalogs/export", RawQuery: v.Filter.Values.Encode()}).String()
}

var facetLabels = map[publishing.Facet]i18n.Text{
	publishing.ByRuleSet:        "Rule set",
	publishing.ByLanguage:       "Language",
	publishing.ByCountry:        "Country",
	publishing.ByClassification: "Classification",
}

func (v ListView) facetOptions(facet publishing.Facet, lang i18n.Lang) []ui.Option {
	options := []ui.Option{{Label: lang.T("All")}}
	for _, value := range v.Choices.Facets[facet] {
		option := ui.Option{Value: value, Label: value}
		switch facet {
		case publishing.ByLanguage:
			option.Label = codes.LanguageName(value, lang)
		case publishing.ByCountry:
			option.Label = codes.CountryName(value, lang)
		}
		options = append(options, option)
	}
	return options
}

func (v ListView) supplierOptions(lang i18n.Lang) []ui.Option {
	options := []ui.Option{{Label: lang.T("All")}}
	for _, supplier := range v.Choices.Suppliers {
		options = append(options, ui.Option{Value: string(supplier.CompanyID), Label: supplier.SupplierName})
	}
	return options
}

var catalogColumns = []ui.Column{
	{Label: "Catalog"}, {Label: "Products", Class: "number"},
	{Label: "GTIN", Class: "number wide-only"}, {Label: "Image", Class: "number wide-only"},
	{Label: "Description", Class: "number wide-only"}, {Label: "Classified", Class: "number wide-only"},
	{Label: "Certified until", Class: "wide-only"},
}

// shares returns the completeness figures that [catalogColumns] has room for.
func shares(catalog publishing.Catalog, lang i18n.Lang) []string {
	figures := []string{"–", "–", "–", "–"}
	bars := reports.CompletenessBars(catalog.Summary, lang)
	for i := range min(len(figures), len(bars)) {
		figures[i] = bars[i].Share
	}
	return figures
}
