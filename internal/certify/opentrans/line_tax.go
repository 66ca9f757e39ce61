package opentrans

import (
	"slices"

	"github.com/shopspring/decimal"

	"catseal/internal/certify/grammar"
	"catseal/internal/certify/money"
	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

const wrongTax i18n.Text = "{0} is {1}, but {3:n} % of {4} is {2}."

// tax is a TAX_DETAILS_FIX.
type tax struct {
	node               *grammar.Node
	rate, amount, base decimal.NullDecimal
	sequence           decimal.Decimal
}

// readTaxes returns the taxes in an element in the order of calculation. It is not ok if one is faulty.
func readTaxes(parent *grammar.Node) (taxes []tax, ok bool) {
	ok = parent == nil || !parent.Incomplete
	for node := range parent.All("TAX_DETAILS_FIX") {
		sequence, _ := money.Factor(node.Child("CALCULATION_SEQUENCE").Value())
		t := tax{
			node: node, rate: money.Optional(node.Child("TAX").Value()), amount: money.Optional(node.Child("TAX_AMOUNT").Value()),
			base: money.Optional(node.Child("TAX_BASE").Value()), sequence: sequence,
		}
		t.rate.Valid = t.rate.Valid || isExempt(node)
		if taxes, ok = append(taxes, t), ok && sound(node); len(taxes) > maxRates {
			return nil, false
		}
	}
	slices.SortStableFunc(taxes, func(a, b tax) int { return a.sequence.Cmp(b.sequence) })
	return taxes, ok
}

// isExempt reports whether a tax says in words that its rate is 0.
func isExempt(node *grammar.Node) bool {
	category := node.Child("TAX_CATEGORY").Value().Text
	return category == "exemption" || category == "zero_rate" || node.Child("EXEMPTION_REASON") != nil
}

func (t *tax) percent() string { return t.rate.Decimal.Shift(2).String() }

// lineTax is a line's share of the tax at one rate.
type lineTax struct {
	rate decimal.Decimal
	// stated is the tax of the whole line as the line itself reckons it.
	stated money.Amount
}

// checkLineTaxes judges the tax amounts of a line, if its amount is right, and returns its taxes that have a rate.
func (c *checker) checkLineTaxes(fix *grammar.Node, p *pricing, amount money.Amount, judge bool) (shares []lineTax) {
	taxes, ok := readTaxes(fix)
	if !ok {
		c.lines.taxHidden = true
		return nil
	}
	base, running := amount.Value, amount.Value
	for i := range taxes {
		t := &taxes[i]
		if i > 0 && !t.sequence.Equal(taxes[i-1].sequence) {
			base = running
		}
		if !t.rate.Valid {
			c.addBareTax(t, p)
			continue
		}
		share := lineTax{t.rate.Decimal, c.currency.Rounded(money.Exact(base).Times(t.rate.Decimal))}
		if judge && t.amount.Valid {
			share.stated = c.checkLineTax(t, p, base, share.stated)
		}
		shares, running = append(shares, share), running.Add(share.stated.Value)
	}
	return shares
}

func (c *checker) addBareTax(t *tax, p *pricing) {
	if !t.amount.Valid {
		return
	}
	c.lines.bareTax = c.lines.bareTax.Plus(c.currency.Term(t.amount.Decimal))
	if !p.per.IsZero() {
		c.lines.bareUnitTax = c.lines.bareUnitTax.Plus(c.currency.Term(t.amount.Decimal.Mul(p.units())))
	}
}

// checkLineTax accepts a tax for the whole line or for one unit, and returns that of the whole line.
func (c *checker) checkLineTax(t *tax, p *pricing, base decimal.Decimal, whole money.Amount) money.Amount {
	stated, rate := t.amount.Decimal, t.rate.Decimal
	if whole.Allows(stated) {
		return c.currency.Term(stated)
	}
	for _, units := range []decimal.Decimal{p.units(), p.quantity} {
		if units.IsZero() {
			continue
		}
		// The unit's net price may have been rounded before the tax was.
		ofUnit := c.currency.Rounded(c.currency.Rounded(money.Exact(base).Over(units)).Times(rate))
		switch {
		case ofUnit.Allows(stated):
			return c.currency.Term(stated.Mul(units))
		case c.currency.Term(c.currency.Round(ofUnit.Value).Mul(units)).Allows(stated):
			return c.currency.Term(stated)
		}
	}
	if t.base.Valid {
		base = t.base.Decimal
	}
	expected := readings{c.currency.Rounded(money.Exact(base).Times(rate))}
	if c.expect(t.node.Child("TAX_AMOUNT"), expected, rule.DocumentLineAmount, wrongTax, t.percent(), c.currency.Format(base)) {
		return c.currency.Term(stated)
	}
	return whole
}
