package directory

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"catseal/internal/certify/codes"
	"catseal/internal/certify/datatype"
	"catseal/internal/certify/number"
	"catseal/internal/i18n"
	"catseal/internal/publishing/product"
	"catseal/internal/publishing/shelf"
)

// listedVariants is as many as a table shows. Beyond that the reader puts one together.
const listedVariants = 60

// ProductView is one product.
type ProductView struct {
	Reading
	Product *product.Product
	// Variant is the one that the reader has chosen or searched for. Its number is empty if there is none.
	Variant product.Variant
	Today   datatype.Day
}

func (v ProductView) languages() (languages []string) {
	for _, wording := range v.Product.Wordings {
		languages = append(languages, wording.Lang)
	}
	return languages
}

func (v ProductView) addressIn(reading Reading) string {
	return reading.productLink(v.Product.Number, v.Product.Supplier, v.Variant.Number)
}

func (v ProductView) pictureLink(wording product.Wording, index int) string {
	return link(CatalogPath(v.ID)+"/pictures/"+strconv.Itoa(index),
		parameter{NumberParameter, v.Product.Number}, parameter{SupplierParameter, v.Product.Supplier}, parameter{LanguageParameter, wording.Lang})
}

func hasMedia(wording product.Wording, shown bool) bool {
	return slices.ContainsFunc(wording.Media, func(m product.Media) bool { return (m.Image != nil) == shown })
}

func (v ProductView) dimensionNames(language string) (names []string) {
	for _, dimension := range v.Product.Dimensions {
		names = append(names, dimension.Names.In(language))
	}
	return names
}

func (v ProductView) isChosen(dimension int, option product.Option) bool {
	return v.Variant.Number != "" && v.Variant.Options[dimension].Supplement == option.Supplement
}

func variantNote(hit shelf.Hit, lang i18n.Lang) string {
	switch {
	case hit.Variant != "":
		return lang.T("a variant of {0}", hit.Number)
	case len(hit.Dimensions) > 0:
		return lang.T("with variants")
	default:
		return ""
	}
}

var priceTypes = map[string]i18n.Text{
	"net_list":         "Net list price",
	"gros_list":        "Gross list price",
	"net_customer":     "Net customer price",
	"net_customer_exp": "Net price with express delivery",
	"nrp":              "Recommended retail price",
	"on_request":       "On request",
}

func priceType(code string, lang i18n.Lang) string { return labelOr(priceTypes, code, lang) }

var referenceTypes = map[string]i18n.Text{
	"accessories":    "Accessory",
	"base_product":   "Base product",
	"consists_of":    "Part",
	"diff_orderunit": "Other order unit",
	"followup":       "Successor",
	"mandatory":      "Must be ordered with it",
	"others":         "Related",
	"select":         "Optional extra",
	"similar":        "Similar",
	"sparepart":      "Spare part",
}

func labelOr(labels map[string]i18n.Text, code string, lang i18n.Lang) string {
	if label, known := labels[code]; known {
		return lang.T(label)
	}
	return code
}

func amount(value, currency string, lang i18n.Lang) string {
	return strings.TrimSpace(lang.Decimal(value) + " " + currency)
}

func unitName(code string, lang i18n.Lang) string {
	if code == "" {
		return ""
	}
	return lang.T(codes.UnitName(code))
}

// quantity writes a number of units as "12 × pair", which needs no plural.
func quantity(count, unit string, lang i18n.Lang) string {
	if count == "" {
		return ""
	}
	return strings.TrimSuffix(lang.Decimal(count)+" × "+unitName(unit, lang), " × ")
}

func priceBasis(p *product.Product, price product.Price, lang i18n.Lang) string {
	unit := cmp.Or(price.Unit, p.Order.Unit)
	if count, stated := number.Parse(p.Order.PriceQuantity); stated && !count.Equal(number.One()) {
		return lang.T("per {0}", quantity(p.Order.PriceQuantity, unit, lang))
	}
	if unit == "" {
		return ""
	}
	return lang.T("per {0}", unitName(unit, lang))
}

func taxRate(price product.Price, lang i18n.Lang) string {
	rate, stated := number.Parse(price.Tax)
	percent, fits := rate.Big()
	if !stated || !fits {
		return ""
	}
	return lang.T("{0}%", lang.Decimal(percent.Shift(2).String()))
}

func pricePeriod(price product.Price, lang i18n.Lang) string {
	switch {
	case price.From != "" && price.Until != "":
		return lang.T("{0:d} to {1:d}", price.From, price.Until)
	case price.From != "":
		return lang.T("from {0:d}", price.From)
	case price.Until != "":
		return lang.T("until {0:d}", price.Until)
	default:
		return ""
	}
}

func featureValue(feature product.Feature, lang i18n.Lang) string {
	between := ", "
	if feature.IsRange {
		between = " – "
	}
	return strings.TrimSpace(strings.Join(feature.Values, between) + " " + unitName(feature.Unit, lang))
}
