package model

import "catseal/internal/i18n"

// KindName words a BMEcat transaction. Other documents go by the standard's name for their type.
func (f Format) KindName(lang i18n.Lang) string {
	switch f.Kind {
	case NewCatalog:
		return lang.T("New catalog")
	case UpdateProducts:
		return lang.T("Product update")
	case UpdatePrices:
		return lang.T("Price update")
	case NewProductData:
		return lang.T("Product data")
	default:
		return f.Kind
	}
}

// IsBusinessDocument reports whether the document has lines, as an order does, rather than products.
func (f Format) IsBusinessDocument() bool { return f.Standard == OpenTRANS || f.Standard == OEX }
