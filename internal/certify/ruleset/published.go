package ruleset

import (
	"strconv"
	"unsafe"

	"github.com/shopspring/decimal"

	"catseal/internal/certify/datatype"
	"catseal/internal/certify/grammar"
	"catseal/internal/certify/index"
	"catseal/internal/certify/model"
	"catseal/internal/i18n"
)

// published is the published version of the catalog, as far as policies
// compare with it. It is a [model.Visitor] for that catalog and its updates.
type published struct {
	model.NopVisitor
	// missing says why there is nothing to compare with.
	missing i18n.Message
	// keepPrices is set only if some policy asks for them.
	keepPrices bool

	kind     string
	products index.Table[publishedProduct]
	prices   []publishedPrice
	// words holds each distinct amount, type and code once.
	words index.Names
	key   []byte
}

type publishedProduct struct {
	// firstPrice and endPrice delimit its share of prices.
	firstPrice, endPrice int32
	unit, priceQuantity  index.ID
	// listed is false once an update has deleted it, and removed is what the file under check does to it.
	listed, removed bool
}

type publishedPrice struct {
	kind, territories, lowerBound, amount, factor index.ID
	first, last                                   datatype.Day
}

// Header implements [model.Visitor].
func (b *published) Header(header *model.Header) {
	b.kind, b.missing = header.Format.Kind, i18n.Message{}
}

// Product implements [model.Visitor].
func (b *published) Product(product *model.Product) {
	row := b.products.Row(b.products.Add(productKey(product)))
	if b.kind != model.UpdatePrices {
		row.listed = product.Mode != model.ModeDelete
		row.unit, row.priceQuantity = b.word(product.Order.Unit.Text), b.word(product.Order.PriceQuantity.Text)
	}
	if !b.keepPrices {
		return
	}
	row.firstPrice = int32(len(b.prices))
	for period, price := range product.Prices() {
		if span, ok := period.Span(); ok && price.Amount.Usable() {
			b.prices = append(b.prices, publishedPrice{
				kind: b.priceKind(price), territories: b.joined(price.Territories.Codes...),
				lowerBound: b.word(price.LowerBound.Text), amount: b.word(price.Amount.Text), factor: b.word(price.Factor.Text),
				first: span.Start.First, last: span.End.Last,
			})
		}
	}
	row.endPrice = int32(len(b.prices))
}

func (b *published) word(text string) index.ID {
	id, _ := b.words.Add(text)
	return id
}

func productKey(product *model.Product) string {
	if product.Supplier == "" {
		return product.Number.Text
	}
	return product.Supplier + "\x00" + product.Number.Text
}

// priceKind is what two prices must share to be comparable.
func (b *published) priceKind(price *model.Price) index.ID {
	return b.joined(price.Type, price.Currency, price.Unit, price.UnitFactor)
}

// joined makes one word of several values.
func (b *published) joined(values ...grammar.Value) index.ID {
	b.key = b.key[:0]
	for _, value := range values {
		b.key = append(append(b.key, value.Text...), 0)
	}
	return b.word(borrow(b.key))
}

// borrow lends a reused buffer to an index, which copies what it keeps.
func borrow(key []byte) string { return unsafe.String(unsafe.SliceData(key), len(key)) }

// find returns the product as it is published, or nil.
func (b *published) find(product *model.Product) *publishedProduct {
	if id := b.products.Find(productKey(product)); id != index.None && b.products.Row(id).listed {
		return b.products.Row(id)
	}
	return nil
}

// expect starts the comparison: a whole catalog removes all that it does not repeat.
func (b *published) expect(format model.Format) {
	for id := range b.products.Len() {
		b.products.Row(id).removed = !format.IsUpdate()
	}
}

func (b *published) compare(product *model.Product) {
	if row := b.find(product); row != nil {
		row.removed = product.Mode == model.ModeDelete
	}
}

func readRemovedShare(p *part, out *values) {
	b := p.published
	if out.unknown = b.missing; !b.missing.IsZero() {
		return
	}
	var listed, removed int
	for id := range b.products.Len() {
		if row := b.products.Row(id); row.listed {
			if listed++; row.removed {
				removed++
			}
		}
	}
	out.list = append(out.list, value{
		Value: grammar.Value{Text: percent(removed, listed).RoundCeil(percentPlaces).String(), Node: p.header.Transaction},
		basis: i18n.M("{0:n} of the {1:n} published products would be removed. Check that the export is complete.", strconv.Itoa(removed), strconv.Itoa(listed)),
	})
}

// percentPlaces is how exactly percentages are given. They are rounded
// towards the side that fails, so that rounding passes nothing.
const percentPlaces = 2

func percent(count, total int) decimal.Decimal {
	return decimal.NewFromInt(int64(count)).Shift(2).Div(decimal.NewFromInt(int64(max(total, 1))))
}
