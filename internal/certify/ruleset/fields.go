package ruleset

import (
	"slices"
	"strings"
	"sync"

	"catseal/internal/certify/codes"
	"catseal/internal/certify/grammar"
	"catseal/internal/certify/model"
	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

// PriceRise names the field that compares with the published prices.
const PriceRise = "price.rise"

const productID = "product.id"

// Fields lists the fields that have a name, those of one part together. The list must not be changed.
func Fields() []*Field { return allFields() }

var allFields = sync.OnceValue(func() []*Field {
	return slices.Concat(
		within(inProduct, productFields()), within(inProduct, orderFields()), within(inProduct, logisticsFields()),
		within(inPrice, priceFields()), within(inBlock, classificationFields()), within(inFeature, featureFields()),
		within(inImage, imageFields()), within(inMedia, mediaFields()), within(inReference, referenceFields()),
		within(inGroup, groupFields()), within(inCatalog, catalogFields()),
	)
})

func productFields() []*Field {
	return []*Field{
		one(productID, "Product number", func(p *part) grammar.Value { return p.product.Number }),
		measure("product.order_number_length", "Length of the longest order number", readOrderNumberLength),
		one("product.alt_id", "Alternative product number", func(p *part) grammar.Value { return p.product.AltNumber }),
		typed("product.buyer_id", "Buyer's product number", func(p *part) []model.TypedValue { return p.product.BuyerNumbers }),
		many("product.gtin", "GTIN", func(p *part) []grammar.Value { return p.product.GTINs }).
			spelled(func(gtin string) string { return strings.TrimLeft(gtin, "0") }),
		texts("product.short_text", "Short description", func(p *part) model.Texts { return p.product.ShortText }),
		texts("product.long_text", "Long description", func(p *part) model.Texts { return p.product.LongText }),
		texts("product.keyword", "Keyword", func(p *part) model.Texts { return p.product.Keywords }),
		texts("product.remarks", "Remarks", func(p *part) model.Texts { return p.product.Remarks }),
		one("product.manufacturer", "Manufacturer", func(p *part) grammar.Value { return p.product.Manufacturer.Name }),
		one("product.manufacturer_id", "Manufacturer's product number", func(p *part) grammar.Value { return p.product.Manufacturer.Number }),
		texts("product.manufacturer_type", "Manufacturer's type description", func(p *part) model.Texts { return p.product.Manufacturer.TypeName }),
		one("product.delivery_time", "Delivery time in working days", func(p *part) grammar.Value { return p.product.DeliveryTime }).number(""),
		{Name: "product.status", Label: "Product status", read: readStatus},
	}
}

func orderFields() []*Field {
	return []*Field{
		one("order.unit", "Order unit", func(p *part) grammar.Value { return p.product.Order.Unit }).coded((*codes.Checker).Unit),
		one("order.content_unit", "Content unit", func(p *part) grammar.Value { return p.product.Order.ContentUnit }).coded((*codes.Checker).Unit),
		one("order.content_quantity", "Content per order unit", func(p *part) grammar.Value { return p.product.Order.ContentQuantity }).number("1"),
		one("order.price_quantity", "Price quantity", func(p *part) grammar.Value { return p.product.Order.PriceQuantity }).number("1"),
		one("order.minimum", "Minimum quantity", func(p *part) grammar.Value { return p.product.Order.Minimum }).number("1"),
		one("order.interval", "Quantity interval", func(p *part) grammar.Value { return p.product.Order.Interval }).number("1"),
		one("order.maximum", "Maximum quantity", func(p *part) grammar.Value { return p.product.Order.Maximum }).number(""),
	}
}

func logisticsFields() []*Field {
	return []*Field{
		many("logistics.customs_number", "Customs tariff number", func(p *part) []grammar.Value { return p.product.Logistics.CustomsNumbers }),
		many("logistics.origin", "Country of origin", func(p *part) []grammar.Value { return p.product.Logistics.Origins }).coded((*codes.Checker).Territory),
		one("logistics.weight", "Weight in kilograms", func(p *part) grammar.Value { return p.product.Logistics.Weight }).number(""),
		one("logistics.volume", "Volume in cubic metres", func(p *part) grammar.Value { return p.product.Logistics.Volume }).number(""),
		one("logistics.length", "Length in metres", func(p *part) grammar.Value { return p.product.Logistics.Length }).number(""),
		one("logistics.width", "Width in metres", func(p *part) grammar.Value { return p.product.Logistics.Width }).number(""),
		one("logistics.depth", "Depth in metres", func(p *part) grammar.Value { return p.product.Logistics.Depth }).number(""),
	}
}

func priceFields() []*Field {
	return []*Field{
		one("price.type", "Price type", func(p *part) grammar.Value { return p.price.Type }),
		one("price.amount", "Price", func(p *part) grammar.Value { return p.price.Amount }).number(""),
		one("price.currency", "Currency", func(p *part) grammar.Value { return p.price.Currency }).coded((*codes.Checker).Currency),
		one("price.tax", "Tax rate", func(p *part) grammar.Value { return p.price.Tax }).number(""),
		one("price.factor", "Price factor", func(p *part) grammar.Value { return p.price.Factor }).number("1"),
		one("price.lower_bound", "Quantity where the price tier starts", func(p *part) grammar.Value { return p.price.LowerBound }).number(""),
		many("price.territory", "Territory of the price", func(p *part) []grammar.Value { return p.price.Territories.Codes }).coded((*codes.Checker).Territory),
		one("price.valid_from", "First day of the price", func(p *part) grammar.Value { return p.period.Start.Date }),
		one("price.valid_to", "Last day of the price", func(p *part) grammar.Value { return p.period.End.Date }),
		measure(PriceRise, "Price rise in percent", readPriceRise).againstPublished(),
	}
}

func classificationFields() []*Field {
	return []*Field{
		{Name: "classification.system", Label: "Classification system", read: readSystem, canonical: systemSpelling},
		{Name: "classification.version", Label: "Version of the classification system", read: readSystemVersion, canonical: versionSpelling},
		{Name: "classification.group", Label: "Class", read: readClass},
		measure("classification.depth", "Level of the class", readDepth),
	}
}

func featureFields() []*Field {
	return []*Field{
		{Name: "feature.name", Label: "Feature name", read: readFeatureName, localized: true},
		{Name: "feature.value", Label: "Feature value", read: readFeatureValues, localized: true},
		one("feature.unit", "Feature unit", func(p *part) grammar.Value { return p.feature.Unit() }),
		{Name: "feature.variant", Label: "Order number supplement of a variant", read: readSupplements},
	}
}

func imageFields() []*Field {
	return []*Field{
		texts("image.source", "Image", func(p *part) model.Texts { return p.media.Sources }),
		{Name: "image.file_name", Label: "Image file name", read: readFileName, localized: true},
		{Name: "image.type", Label: "Image type", read: readImageType, canonical: imageTypeSpelling},
		one("image.purpose", "Image purpose", func(p *part) grammar.Value { return p.media.Purpose }),
		texts("image.alt", "Alternative text of an image", func(p *part) model.Texts { return p.media.Alt }),
		measure("image.width", "Image width in pixels", readPixels(func(width, _ int) int { return width })),
		measure("image.height", "Image height in pixels", readPixels(func(_, height int) int { return height })),
		measure("image.longest_side", "Longer side of an image in pixels", readPixels(func(width, height int) int { return max(width, height) })),
		measure("image.bytes", "Image file size in bytes", readImageBytes),
	}
}

func mediaFields() []*Field {
	return []*Field{
		texts("media.source", "Media file", func(p *part) model.Texts { return p.media.Sources }),
		one("media.type", "Media type", func(p *part) grammar.Value { return p.media.Type }).spelled(strings.ToLower),
		one("media.purpose", "Media purpose", func(p *part) grammar.Value { return p.media.Purpose }),
		texts("media.description", "Media description", func(p *part) model.Texts { return p.media.Description }),
	}
}

func referenceFields() []*Field {
	return []*Field{
		one("reference.type", "Type of product reference", func(p *part) grammar.Value { return p.reference.Type }),
		one("reference.product", "Referenced product", func(p *part) grammar.Value { return p.reference.Number }),
	}
}

func groupFields() []*Field {
	return []*Field{
		one("group.id", "Group id", func(p *part) grammar.Value { return p.group.ID }),
		one("group.type", "Group type", func(p *part) grammar.Value { return p.group.Type }),
		texts("group.name", "Group name", func(p *part) model.Texts { return p.group.Name }),
		texts("group.description", "Group description", func(p *part) model.Texts { return p.group.Description }),
	}
}

func catalogFields() []*Field {
	return []*Field{
		one("catalog.id", "Catalog id", func(p *part) grammar.Value { return p.header.ID }),
		one("catalog.version", "Catalog version", func(p *part) grammar.Value { return p.header.Version }),
		texts("catalog.name", "Catalog name", func(p *part) model.Texts { return p.header.Name }),
		{Name: "catalog.language", Label: "Catalog language", read: readLanguages, canonical: codes.NormalLanguage, code: (*codes.Checker).Language},
		one("catalog.currency", "Default currency", func(p *part) grammar.Value { return p.header.Currency }).coded((*codes.Checker).Currency),
		many("catalog.territory", "Territory of the catalog", func(p *part) []grammar.Value { return p.header.Territories.Codes }).coded((*codes.Checker).Territory),
		one("catalog.supplier", "Supplier name", func(p *part) grammar.Value { return partyOrNone(p.header.Supplier).Name }),
		typed("catalog.supplier_id", "Supplier id", func(p *part) []model.TypedValue { return partyOrNone(p.header.Supplier).IDs }),
		one("catalog.buyer", "Buyer name", func(p *part) grammar.Value { return partyOrNone(p.header.Buyer).Name }),
		typed("catalog.buyer_id", "Buyer id", func(p *part) []model.TypedValue { return partyOrNone(p.header.Buyer).IDs }),
		measure("catalog.removed_share", "Share of published products removed, in percent", readRemovedShare).againstPublished(),
	}
}

func within(s scope, fields []*Field) []*Field {
	for _, field := range fields {
		field.scope = s
	}
	return fields
}

func one(name string, label i18n.Text, get func(*part) grammar.Value) *Field {
	return &Field{Name: name, Label: label, read: func(p *part, out *values) { out.add(get(p)) }}
}

func many(name string, label i18n.Text, get func(*part) []grammar.Value) *Field {
	return &Field{Name: name, Label: label, read: func(p *part, out *values) { out.add(get(p)...) }}
}

func texts(name string, label i18n.Text, get func(*part) model.Texts) *Field {
	return &Field{Name: name, Label: label, localized: true, read: func(p *part, out *values) { out.addText(get(p)...) }}
}

func typed(name string, label i18n.Text, get func(*part) []model.TypedValue) *Field {
	return &Field{Name: name, Label: label, read: func(p *part, out *values) {
		for _, value := range get(p) {
			out.add(value.Value)
		}
	}}
}

func measure(name string, label i18n.Text, read func(*part, *values)) *Field {
	return &Field{Name: name, Label: label, read: read, numeric: true, measured: true}
}

func (f *Field) number(implied string) *Field {
	f.numeric, f.implied = true, implied
	return f
}

func (f *Field) coded(check func(*codes.Checker, string) *rule.Problem) *Field {
	f.code = check
	return f
}

func (f *Field) spelled(canonical func(string) string) *Field {
	f.canonical = canonical
	return f
}

func (f *Field) againstPublished() *Field {
	f.needsPublished = true
	return f
}
