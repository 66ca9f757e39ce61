// Package pricing checks the price conditions of an OEX document: their
// restrictions, the chain within each item, and the header's totals and tax.
package pricing

import (
	"strings"

	"github.com/shopspring/decimal"

	"catseal/internal/certify/grammar"
	"catseal/internal/certify/model"
	"catseal/internal/certify/money"
	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

const headerPricing, itemPricing = "hdrPricing", "itmPricing"

// Terms are what a document type demands of its prices.
type Terms struct {
	// Area is the aCondArea that its prices are in. With OnlyArea it allows no other beside it.
	Area     string
	OnlyArea bool
	// StatesTax is set if a total may include no tax that the document does not state.
	StatesTax bool
}

// Sheet is the calculation of one document, or of one delivery in a shipment.
type Sheet struct {
	doc   *grammar.Document
	terms Terms

	currency    string
	header      conditions
	headerSound bool
	// rates are those of the items, by tax code.
	rates map[string]decimal.Decimal
	// A wrong area, or a second rate for a code, is reported at its first place only.
	areaReported bool
	rateReported map[string]bool

	tree tree
	// deliveries add up a shipment before and after each delivery's own discounts and surcharges.
	deliveries []*tally
}

// NewSheet starts a calculation that reports to doc.
func NewSheet(doc *grammar.Document, terms Terms) *Sheet {
	return &Sheet{doc: doc, terms: terms, rates: map[string]decimal.Decimal{}, rateReported: map[string]bool{}, tree: newTree()}
}

// Header reads the header's conditions, which [Sheet.Close] compares with the items.
func (s *Sheet) Header(node *grammar.Node) {
	s.currency = strings.Clone(node.Child("vDocCurrency").Value().Text)
	s.header, s.headerSound = s.read(node, headerPricing)
	for _, c := range s.header {
		c.keep("")
	}
}

// Item is an article or a set.
type Item struct {
	Node           *grammar.Node
	Quantity, Unit grammar.Value
	Branch
	IsSet bool
	// Optional items, and alternatives, stay out of the totals.
	Optional, Deleted bool
}

// Add checks an item's conditions and counts them towards the totals. It
// returns the item's unit price, if it has one that can be relied on.
func (s *Sheet) Add(item Item) (price *model.LinePrice) {
	all, sound := s.read(item.Node, itemPricing)
	sound = sound && s.noteRates(all)
	quantity, counted := money.Read(item.Quantity)
	amounts := newTally(0)
	for _, group := range all.byArea() {
		if sound {
			markWholeLine(group)
		}
		if !sound || !counted || !isComparable(group, item.Unit.Text) {
			s.doc.Log().Skip(i18n.M("Some prices have faults, or are in a currency or unit that would have to be converted."), rule.DocumentLineAmount)
			amounts.add(statedSums(group))
			continue
		}
		l := workLine(group, quantity)
		if l.fault != nil {
			s.doc.Report(l.fault.at.node.Child("vConditionValue").Value(), l.fault.problem)
		}
		if area := group[0].area; area == s.terms.Area || price == nil && len(area) == 1 {
			price = l.price()
		}
		amounts.add(l.amounts)
	}
	amounts.items = 1
	s.tree.add(item, amounts, all)
	return price
}

// noteRates reports whether an item's taxes have the rates that their codes had so far.
func (s *Sheet) noteRates(all conditions) (consistent bool) {
	for _, c := range all.of(tax) {
		if problem := s.rateProblem(c); problem != nil {
			if !s.rateReported[c.detail] {
				s.doc.Report(c.node.Child("vConditionRate").Value(), problem)
			}
			s.rateReported[c.detail] = true
			return false
		}
		s.rates[c.detail] = c.rate
	}
	return true
}

// isComparable reports whether the conditions need no conversion between currencies or units.
func isComparable(group conditions, unit string) bool {
	return group.inOneCurrency() && group.where(func(c *condition) bool { return !c.wholeLine && c.unit != "" && c.unit != unit }) == nil
}

// statedSums takes an item's net and gross amounts at their word.
func statedSums(group conditions) *tally {
	sums := newTally(1)
	for _, c := range group {
		if c.readable && (c.kind == totalNet || c.kind == totalGross || c.kind == grandTotal) && sums.known[c.column] == 0 {
			sums.put(c.entry, money.In(c.currency).Term(c.value))
		}
	}
	return sums
}

// price is the unit price that the line starts from.
func (l *line) price() *model.LinePrice {
	for _, k := range [...]kind{unitGross, unitNet, totalGross, totalNet} {
		stated := l.of(k)
		if len(stated) != 1 || l.quantity.IsZero() {
			continue
		}
		c := stated[0]
		price := &model.LinePrice{At: c.node.Child("vConditionValue").Value(), Amount: c.value, Per: c.per, Currency: c.currency}
		if c.wholeLine {
			price.Per = l.quantity
		}
		net := l.net
		if unit := l.first(unitNet); unit != nil {
			net = l.exact(unit)
		}
		price.Net = net.Times(price.Per).Over(l.quantity).Value
		return price
	}
	return nil
}
