// Package match compares the lines of a business document with a catalog.
//
// The lines are collected first. The catalog and its updates are then read
// once, and only the products that a line could mean are kept.
package match

import (
	"strings"

	"github.com/shopspring/decimal"

	"catseal/internal/certify/datatype"
	"catseal/internal/certify/grammar"
	"catseal/internal/certify/index"
	"catseal/internal/certify/model"
	"catseal/internal/certify/money"
	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

// MaxRows is how many lines a result lists.
const MaxRows = 1000

// Replay reads a catalog, and then each of its updates, into a visitor.
type Replay func(model.Visitor) error

// Matcher collects a document's lines, and makes their table.
type Matcher struct {
	log    *rule.Log
	replay Replay
	today  datatype.Day

	total  int
	lines  []line
	places index.Places
}

// line is what is kept of a [model.Line].
type line struct {
	row model.LineRow
	// key finds the product. It is zero if the line is not to be compared.
	key key
	// fallback is the buyer's number of a line that is looked up by its GTIN, which a catalog need not list.
	fallback key
	supplier string
	days     []datatype.Day
	price    *model.LinePrice
	// quantity is invalid if it cannot be read, or is not one that was ordered.
	quantity decimal.NullDecimal
	// The spot of a value that is absent or faulty is zero.
	productAt, unitAt, quantityAt, priceAt index.Spot
}

// New returns a matcher that reports to log. If replay is nil there is no
// catalog, and the lines are only listed. A line without a date is priced as of today.
func New(log *rule.Log, replay Replay, today datatype.Day) *Matcher {
	return &Matcher{log: log, replay: replay, today: today}
}

// Add takes the next line.
func (m *Matcher) Add(l *model.Line) {
	if m.total++; m.replay == nil && m.total > MaxRows {
		return
	}
	kept := line{
		row: model.LineRow{
			Number: shown(l.Number), Line: l.Node.Line, Product: model.Compared{Stated: shown(l.Product)},
			Unit: model.Compared{Stated: shown(l.Unit)}, Quantity: model.Compared{Stated: shown(l.Quantity)},
		},
		supplier: strings.Clone(l.Supplier.Text), days: append([]datatype.Day(nil), l.Days...),
		unitAt: m.spot(l.Unit), quantityAt: m.spot(l.Quantity),
	}
	m.identify(&kept, l)
	if len(kept.days) == 0 {
		kept.days = []datatype.Day{m.today}
	}
	if quantity, ok := money.Read(l.Quantity); ok && !l.AnyQuantity && quantity.IsPositive() {
		kept.quantity = decimal.NewNullDecimal(quantity)
	}
	if l.Price != nil {
		price := *l.Price
		price.At, price.Currency, price.Type = grammar.Value{}, strings.Clone(price.Currency), strings.Clone(price.Type)
		kept.price, kept.priceAt = &price, m.spot(l.Price.At)
		kept.row.Price.Stated = money.In(price.Currency).FormatPrice(price.Amount)
		kept.row.Per, kept.row.Currency = price.Per.String(), price.Currency
		if l.AnyQuantity { // A credit note may put its minus on the price.
			price.Amount, price.Net = price.Amount.Abs(), price.Net.Abs()
		}
	}
	m.lines = append(m.lines, kept)
}

// identify picks the number by which a line's product is looked up.
func (m *Matcher) identify(kept *line, l *model.Line) {
	value, kind := l.Product, byNumber
	switch {
	case value.Present() || value.Faulty:
	case l.GTIN.Present():
		value, kind = l.GTIN, byGTIN
		if l.BuyerNumber.Usable() {
			kept.fallback = keyOf(byBuyerNumber, strings.Clone(l.BuyerNumber.Text))
		}
	case l.BuyerNumber.Present():
		value, kind = l.BuyerNumber, byBuyerNumber
	default:
		value, kind = l.Node.Value(), byNothing
	}
	kept.row.Product.Stated = shown(value)
	if !l.Unlisted && (value.Usable() || kind == byNothing) {
		kept.key, kept.productAt = keyOf(kind, strings.Clone(value.Text)), m.places.Add(value.Node)
	}
}

func (m *Matcher) spot(value grammar.Value) index.Spot {
	if !value.Usable() || value.Node == nil {
		return 0
	}
	return m.places.Add(value.Node)
}

// shown copies a value for the table, and cuts one that is too long to be valid.
func shown(value grammar.Value) string {
	const most = 200
	if len(value.Text) > most {
		return strings.ToValidUTF8(value.Text[:most], "") + "…"
	}
	return strings.Clone(value.Text)
}

// Finish compares the lines and returns their table, which is nil if there
// are none. An error means that the catalog could not be read.
func (m *Matcher) Finish() (*model.Lines, error) {
	if m.total == 0 {
		return nil, nil
	}
	rules := []*rule.Rule{rule.MatchProduct, rule.MatchUnit, rule.MatchPrice, rule.MatchQuantity}
	table := &model.Lines{Total: m.total}
	if m.replay == nil {
		m.log.Skip(i18n.M("No catalog was given to compare with."), rules...)
	} else if !m.log.Stopped() {
		c := newCatalog(m.lines)
		if err := m.replay(c); err != nil {
			return nil, err
		}
		m.log.Ran(rules...)
		table.Catalog, table.Differing = c.identity, m.compareAll(c.index())
	}
	table.Rows = model.FirstRows(m.rows, table.Differing, MaxRows)
	return table, nil
}

func (m *Matcher) rows(yield func(model.LineRow) bool) {
	for i := range m.lines {
		if !yield(m.lines[i].row) {
			return
		}
	}
}
