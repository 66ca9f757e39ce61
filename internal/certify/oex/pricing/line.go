package pricing

import (
	"slices"

	"github.com/shopspring/decimal"

	"catseal/internal/certify/money"
	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

// lineReading is one honest way to mean the amounts of an item.
type lineReading struct{ fixedPerLine, taxPerUnit, taxBasePerUnit bool }

// line works through the conditions of one item in one area. All its amounts are for the whole line.
type line struct {
	lineReading
	conditions
	quantity decimal.Decimal
	currency money.Currency

	ladder ladder
	// lineWide is the part of the adjustments that are stated for the whole line.
	lineWide money.Amount
	// rounded is set once a percentage has gone into the price.
	rounded  bool
	ecoTaxes []money.Amount
	net      money.Amount
	hasNet   bool

	amounts *tally
	// fault is the first, since the others follow from it.
	fault *fault
}

// fault is a condition whose value is not the expected one.
type fault struct {
	at      *condition
	problem *rule.Problem
}

// workLine returns the first reading that adds up, or else the standard's own.
func workLine(group conditions, quantity decimal.Decimal) *line {
	var plain *line
	for _, reading := range [...]lineReading{
		{}, {fixedPerLine: true},
		{taxPerUnit: true}, {taxPerUnit: true, taxBasePerUnit: true},
		{fixedPerLine: true, taxPerUnit: true}, {fixedPerLine: true, taxPerUnit: true, taxBasePerUnit: true},
	} {
		l := &line{lineReading: reading, conditions: group, quantity: quantity, currency: money.In(group[0].currency), amounts: newTally(1)}
		l.gross()
		l.adjustments()
		l.nets()
		l.taxes()
		if l.fault == nil {
			return l
		}
		if plain == nil {
			plain = l
		}
	}
	return plain
}

// markWholeLine finds the sums, and the conditions that build on one.
func markWholeLine(group conditions) {
	latest := group.first(unitGross) == nil && group.first(totalGross) != nil
	for _, c := range group {
		switch c.kind {
		case unitGross, unitNet, ecoTax:
		case itemDiscount, itemSurcharge:
			c.wholeLine = c.base.wholeLine
			latest = c.wholeLine
		case itemSubtotal:
			c.wholeLine = latest
		default:
			c.wholeLine = true
		}
	}
}

func (l *line) isPerUnit(c *condition) bool {
	switch {
	case c.kind == tax:
		return l.taxPerUnit
	case c.kind == taxBase:
		return l.taxBasePerUnit
	case c.kind.adjusts() && !c.hasRate && l.fixedPerLine:
		return false
	default:
		return !c.wholeLine
	}
}

// spread turns an amount as a condition states it into the amount for the line.
func (l *line) spread(c *condition, amount money.Amount) money.Amount {
	if l.isPerUnit(c) {
		return amount.Times(l.quantity).Over(c.per)
	}
	return amount
}

func (l *line) exact(c *condition) money.Amount { return l.spread(c, money.Exact(c.value)) }

func (l *line) term(c *condition) money.Amount { return l.spread(c, l.currency.Term(c.value)) }

// check returns which of the expected amounts a condition states, or -1. The
// text gets the condition's type, its value and the first expected one.
func (l *line) check(c *condition, text i18n.Text, expected ...money.Amount) int {
	i := slices.IndexFunc(expected, func(amount money.Amount) bool { return agree(amount, l.term(c)) })
	if i < 0 && l.fault == nil {
		amount := expected[0]
		if l.isPerUnit(c) && !l.quantity.IsZero() {
			amount = amount.Times(c.per).Over(l.quantity)
		}
		l.fault = mismatch(rule.DocumentLineAmount, c, text, amount)
	}
	return i
}

func mismatch(r *rule.Rule, c *condition, text i18n.Text, expected money.Amount) *fault {
	currency := money.In(c.currency)
	want := currency.Format(expected.Value)
	return &fault{c, r.Problem(text, string(c.kind), currency.Format(c.value), want).
		Suggest("Write {0}, or correct what it is worked out from.", want)}
}

func (l *line) gross() {
	for _, c := range l.of(unitGross) {
		l.ladder.mark(c, l.exact(c))
		l.ladder.running, l.ladder.started = l.ladder.running.Plus(l.exact(c)), true
	}
	for _, c := range l.of(totalGross) {
		if l.ladder.started {
			l.check(c, "The gross amount ({0}) is {1:n}, but the gross price times the quantity is {2:n}.", l.ladder.running)
			l.ladder.mark(c, l.term(c))
		} else {
			l.ladder.restart(c, l.term(c))
		}
	}
	if !l.ladder.started {
		return
	}
	gross := l.currency.Rounded(l.ladder.running)
	if stated := l.first(totalGross); stated != nil {
		gross = l.term(stated)
	}
	l.amounts.put(entry{column: l.column(totalGross)}, gross)
	// With the gross amount stated, an item that lists no discounts has none.
	l.amounts.known[l.column(itemDiscount)], l.amounts.known[l.column(itemSurcharge)] = 1, 1
}

func (l *line) adjustments() {
	for _, c := range l.conditions {
		switch {
		case c.kind.adjusts():
			l.adjust(c)
		case c.kind == itemSubtotal:
			if l.ladder.started {
				l.check(c, wrongSubtotal, l.ladder.running)
			}
			l.ladder.restart(c, l.term(c))
		case c.kind == ecoTax && l.ecoTaxes == nil:
			l.ecoTaxes = []money.Amount{l.exact(c), money.Exact(c.value)}
			l.amounts.put(c.entry, l.term(c))
		}
	}
}

func (l *line) adjust(c *condition) {
	amount := l.exact(c)
	if c.hasRate {
		l.check(c, wrongAdjustment, l.ladder.percentages(c)...)
		amount, l.rounded = l.term(c), true
	}
	l.ladder.step(c, amount)
	if !l.isPerUnit(c) {
		l.lineWide = l.lineWide.Plus(c.signed(amount))
	}
	l.amounts.put(c.entry, l.term(c))
}

func (l *line) nets() {
	l.net, l.hasNet = l.ladder.running, l.ladder.started
	for _, c := range l.of(unitNet) {
		net := l.exact(c)
		if l.rounded || !l.lineWide.Value.IsZero() {
			net = l.term(c)
		}
		// A unit price may leave out what is granted on the line as a whole. Those readings have the odd places.
		expected := withEcoTax(l.ecoTaxes, l.net, l.net.Minus(l.lineWide))
		if l.hasNet && l.check(c, "The net price ({0}) is {1:n}, but the gross price with its discounts and surcharges is {2:n}.", expected...)%2 == 1 {
			net = net.Plus(l.lineWide)
		}
		l.net, l.hasNet = net, true
	}
	expected := []money.Amount{l.net}
	if l.rounded { // At half a cent, the net price and the discount may both have been rounded up.
		expected = append(expected, l.ladder.running)
	}
	if l.hasNet {
		for _, c := range l.of(totalNet) {
			l.check(c, "The net amount ({0}) is {1:n}, but the net price times the quantity is {2:n}.", withEcoTax(l.ecoTaxes, expected...)...)
		}
	}
	if stated := l.first(totalNet); stated != nil {
		l.net, l.hasNet = l.term(stated), true
	} else {
		l.net = l.currency.Rounded(l.net)
	}
	if l.hasNet {
		l.amounts.put(entry{column: l.column(totalNet)}, l.net)
	}
}

func (l *line) taxes() {
	// The header is held to the right tax, so that an item's wrong one cannot be carried into it.
	bases, right := l.of(taxBase), map[*condition]money.Amount{}
	for i, c := range bases {
		right[c] = l.term(c)
		// An item with several tax codes divides its net amount among them.
		if i == len(bases)-1 && l.hasNet {
			rest := l.net.Minus(l.amounts.total(c.column))
			if l.check(c, "The amount to be taxed ({0}) is {1:n}, but the item's net amount leaves {2:n}.", withEcoTax(l.ecoTaxes, rest)...) < 0 {
				right[c] = rest
			}
		}
		l.amounts.put(c.entry, right[c])
	}
	for _, c := range l.of(tax) {
		amount := l.term(c)
		if expected := percent(right[c.base], c.rate); l.check(c, wrongTax, expected) < 0 {
			amount = l.currency.Rounded(expected)
		}
		l.amounts.put(c.entry, amount)
	}
	stated := l.first(grandTotal)
	if stated == nil {
		return
	}
	if l.hasNet && l.first(tax) != nil {
		gross := l.net.Plus(l.amounts.total(l.column(tax)))
		l.check(stated, "The total ({0}) is {1:n}, but the net amount and the tax come to {2:n}.", withEcoTax(l.ecoTaxes, gross)...)
	}
	l.amounts.put(stated.entry, l.term(stated))
}
