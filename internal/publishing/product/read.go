package product

import (
	"cmp"
	"slices"
	"strings"

	"catseal/internal/certify/grammar"
	"catseal/internal/certify/model"
)

// Reader copies the products of one transaction out of the engine's buffers.
type Reader struct {
	Header    *model.Header
	Suppliers *model.SupplierKeys
	// Languages are the header's, the default first.
	Languages []string
	// FindImage returns the picture that a MIME_ROOT and a MIME_SOURCE lead to, or nil.
	FindImage func(root, source string) *Image

	numbers model.OrderNumbers
}

// Read returns a product that shares no memory with the catalog.
func (r *Reader) Read(from *model.Product) *Product {
	order := &from.Order
	p := &Product{
		Number: own(from.Number), Supplier: r.Supplier(from.Supplier), GTINs: ownAll(from.GTINs), AltNumber: own(from.AltNumber),
		Manufacturer: own(from.Manufacturer.Name), ManufacturerNumber: own(from.Manufacturer.Number), DeliveryTime: own(from.DeliveryTime),
		Order: Order{
			Unit: own(order.Unit), ContentUnit: own(order.ContentUnit), ContentQuantity: own(order.ContentQuantity),
			PriceQuantity: own(order.PriceQuantity), Minimum: own(order.Minimum), Interval: own(order.Interval), Maximum: own(order.Maximum),
		},
		Classes: classes(from), Prices: prices(from), Dimensions: r.dimensions(from), References: r.references(from), SentIn: r.Languages,
	}
	if party := r.Header.Party(from.SupplierRef); party != nil && p.Supplier != "" {
		p.SupplierName = own(party.Name)
	}
	for _, lang := range r.Languages {
		if from.ShortText.Has(lang) {
			p.Wordings = append(p.Wordings, r.wording(from, lang))
		}
	}
	if len(p.Wordings) == 0 && len(from.ShortText) > 0 {
		p.Wordings = []Wording{r.wording(from, strings.Clone(from.ShortText[0].Lang))}
	}
	return p
}

// Supplier turns the transaction's key for a supplier into the catalog's.
func (r *Reader) Supplier(key string) string { return strings.Clone(r.Suppliers.Published(key)) }

func own(value grammar.Value) string { return strings.Clone(value.Text) }

func ownAll(values []grammar.Value) (texts []string) {
	for _, value := range values {
		if value.Text != "" {
			texts = append(texts, own(value))
		}
	}
	return texts
}

// allIn copies the texts in a language, or else those in the first text's.
func allIn(texts model.Texts, lang string) (list []string) {
	if len(texts) > 0 && !texts.Has(lang) {
		lang = texts[0].Lang
	}
	for _, text := range texts {
		if text.Lang == lang && text.Text != "" {
			list = append(list, own(text.Value))
		}
	}
	return list
}

func classes(from *model.Product) (list []Class) {
	for _, block := range from.FeatureBlocks {
		class := Class{System: own(block.System), Group: cmp.Or(strings.Join(ownAll(block.GroupIDs), ", "), own(block.GroupNames.First()))}
		if class.System != "" {
			list = append(list, class)
		}
	}
	return list
}

func prices(from *model.Product) (list []Price) {
	for period, price := range from.Prices() {
		p := Price{
			Type: own(price.Type), Amount: own(price.Amount), Currency: own(price.Currency), Tax: own(price.Tax), Factor: own(price.Factor),
			LowerBound: own(price.LowerBound), Unit: own(price.Unit), UnitFactor: own(price.UnitFactor),
			Territories: strings.Join(slices.Sorted(slices.Values(ownAll(price.Territories.Codes))), ", "),
		}
		span, dated := period.Span()
		if dated && span.Start.First != model.Always {
			p.From = span.Start.First.String()
		}
		if dated && span.End.Last != model.Forever {
			p.Until = span.End.Last.String()
		}
		list = append(list, p)
	}
	return list
}

func (r *Reader) dimensions(from *model.Product) (list []Dimension) {
	if !r.numbers.Read(from) {
		return nil
	}
	for _, source := range r.numbers.Dimensions {
		dimension := Dimension{Names: namesOr(source.Feature.Names, source.Feature.Ref()), Unit: own(source.Feature.Unit())}
		for _, v := range source.Variants {
			dimension.Options = append(dimension.Options, Option{Names: namesOr(v.Values, v.Label()), Supplement: own(v.Supplement)})
		}
		list = append(list, dimension)
	}
	return list
}

func namesOr(texts model.Texts, code grammar.Value) Names {
	if len(texts) == 0 {
		return Names{{Text: own(code)}}
	}
	return NamesOf(texts)
}

func (r *Reader) references(from *model.Product) (list []Reference) {
	for _, to := range from.References {
		if to.CatalogID.Present() && to.CatalogID.Text != r.Header.ID.Text {
			continue
		}
		supplier := from.Supplier
		if to.SupplierRef.Present() {
			supplier = to.Supplier
		}
		list = append(list, Reference{Type: own(to.Type), Number: own(to.Number), Supplier: r.Supplier(supplier)})
	}
	return list
}

func (r *Reader) wording(from *model.Product, lang string) Wording {
	w := Wording{
		Lang: lang, Name: own(from.ShortText.In(lang)), Description: own(from.LongText.In(lang)),
		Keywords: allIn(from.Keywords, lang), Remarks: allIn(from.Remarks, lang),
	}
	for _, feature := range from.Features() {
		if len(feature.Variants) == 0 {
			w.Features = append(w.Features, Feature{
				Name: cmp.Or(own(feature.Names.In(lang)), own(feature.Ref())), Unit: own(feature.Unit()),
				Values: append(allIn(feature.Values, lang), ownAll(feature.ValueRefs)...), IsRange: feature.ValueType.Text == "range",
			})
		}
	}
	for i := range from.Media {
		if media := r.media(&from.Media[i], lang); media.Source != "" {
			w.Media = append(w.Media, media)
		}
	}
	return w
}

func (r *Reader) media(from *model.Media, lang string) Media {
	root := r.Header.MediaRoot.In(lang).Text
	m := Media{Source: own(from.Sources.In(lang)), Description: cmp.Or(own(from.Description.In(lang)), own(from.Alt.In(lang)))}
	m.IsPicture, m.URL, m.Image = from.IsImage(), webAddress(root, m.Source), r.FindImage(root, m.Source)
	return m
}
