package opentrans

import (
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"catseal/internal/certify/grammar"
	"catseal/internal/certify/money"
	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

const unknownRates i18n.Text = "The document does not say which amounts are taxed at which rate."

// taxTotal is what a total may include as tax.
type taxTotal struct {
	// amounts is nil if a fault hides them.
	amounts readings
	// open is set if only their bounds are known, and wrong if a tax was reported.
	open, wrong bool
}

// checkTaxes judges a TOTAL_TAX by the lines and by the further amounts that may be taxed.
func (c *checker) checkTaxes(node *grammar.Node, lines *lineSums, further readings) taxTotal {
	stated, ok := readTaxes(node)
	if !ok || len(stated) == 0 {
		c.hidden(rule.DocumentTax, rule.DocumentTotal)
		return taxTotal{}
	}
	taxes := byRate(stated)
	expected, total := c.expectedTaxes(taxes, lines, further), taxTotal{amounts: readings{{}}}
	for i := range taxes {
		t := &taxes[i]
		amounts, right := c.checkTax(t, expected[i], lines)
		if amounts == nil {
			c.doc.Log().Skip(i18n.M(unknownRates), rule.DocumentTax, rule.DocumentTotal)
			if lines.taxHidden {
				return taxTotal{}
			}
			amounts, total.open = lines.possibleTaxes(t, further), true
		} else if expected[i] == nil && !t.rate.Valid {
			right = c.checkPossible(t, lines.mostTaxed(further))
		}
		total.amounts, total.wrong = total.amounts.plus(amounts), total.wrong || !right
	}
	switch {
	case lines.taxHidden:
		c.hidden(rule.DocumentTax)
	case total.wrong || total.open:
	case slices.ContainsFunc(expected, func(r readings) bool { return r == nil }):
		c.checkImpliedNet(taxes, lines, further)
	default:
		total.amounts = total.amounts.or(total.amounts.plus(c.checkRatesListed(node, taxes, lines))...)
		c.checkTaxedOnce(taxes, lines, further)
	}
	return total
}

// byRate joins the entries that have the same rate, such as one for goods and one for freight.
func byRate(entries []tax) (joined []tax) {
	add := func(a, b decimal.NullDecimal) decimal.NullDecimal {
		return decimal.NullDecimal{Decimal: a.Decimal.Add(b.Decimal), Valid: a.Valid && b.Valid}
	}
	for _, t := range entries {
		i := slices.IndexFunc(joined, func(u tax) bool { return u.rate.Valid == t.rate.Valid && u.rate.Decimal.Equal(t.rate.Decimal) })
		if i < 0 {
			joined = append(joined, t)
		} else {
			joined[i].amount, joined[i].base = add(joined[i].amount, t.amount), add(joined[i].base, t.base)
		}
	}
	return joined
}

// expectedTaxes returns what the lines give for each entry, or nil where they do not tell.
func (c *checker) expectedTaxes(taxes []tax, lines *lineSums, further readings) []readings {
	expected := make([]readings, len(taxes))
	further = further.plus(readings{lines.unratedExtras, {}})
	only := len(taxes) == 1
	for i, t := range taxes {
		switch {
		case lines.taxHidden:
		case t.rate.Valid && t.rate.Decimal.IsZero() && (only || !lines.hasUnrated()):
			expected[i] = readings{{}}
		case t.rate.Valid && !lines.hasUnrated():
			expected[i] = lines.taxes(lines.at(t.rate.Decimal), further, c.currency)
		case t.rate.Valid && only:
			// Beside lines that name the rate, those that name none may be free of tax.
			rated := lines.at(t.rate.Decimal)
			all := rateSum{rated.rate, rated.net.Plus(lines.unrated), rated.tax.Plus(lines.unrated.Times(rated.rate))}
			if expected[i] = lines.taxes(all, further, c.currency); len(lines.rates) > 0 {
				expected[i] = expected[i].or(lines.taxes(rated, further, c.currency)...)
			}
		case only && !lines.hasUnrated():
			expected[i] = lines.allTaxes(further, c.currency)
		}
	}
	return expected
}

// allTaxes returns the tax at all of the lines' rates together.
func (s *lineSums) allTaxes(further readings, currency money.Currency) readings {
	total := readings{{}}
	for _, r := range s.rates {
		total = total.plus(s.taxes(r, further, currency))
	}
	return total
}

// checkTax judges one entry, and returns what it may add to the total: nil if that is unknown.
func (c *checker) checkTax(t *tax, expected readings, lines *lineSums) (amounts readings, right bool) {
	var onBase readings
	if t.rate.Valid && t.base.Valid {
		onBase = readings{{Value: t.base.Decimal.Mul(t.rate.Decimal), Leeway: lines.all.Leeway}}
	}
	if !t.amount.Valid {
		if expected == nil {
			return onBase, true
		}
		return expected, true
	}
	stated, at := t.amount.Decimal, t.node.Child("TAX_AMOUNT").Value()
	amounts = readings{c.currency.Term(stated)}
	var problem *rule.Problem
	switch {
	case expected != nil && !expected.settle(stated, c.currency):
		amounts = expected.or(amounts...)
		want := c.currency.Format(expected[0].Value)
		problem = rule.DocumentTax.Problem("The tax is {0}, but the lines give {1}.", c.currency.FormatPrice(stated), want)
		if t.rate.Valid {
			problem = rule.DocumentTax.Problem("The tax at {2:n} % is {0}, but the amounts at that rate give {1}.", c.currency.FormatPrice(stated), want, t.percent())
		}
		problem.Suggest("Write {0}. If some amounts have another rate or no tax, state the rate on each line.", want)
	case onBase != nil && !onBase.settle(stated, c.currency) && !lines.repeats(t):
		amounts = amounts.or(onBase...)
		problem = rule.DocumentTax.Problem(wrongTax, "TAX_AMOUNT", c.currency.FormatPrice(stated), c.currency.Format(onBase[0].Value), t.percent(), c.currency.FormatPrice(t.base.Decimal)).
			Suggest("Correct TAX_AMOUNT or TAX_BASE.")
	}
	c.doc.Report(at, problem)
	return amounts, problem == nil
}

// repeats reports whether an entry's base and amount are the sums of the lines, whose taxes may be rounded for each unit.
func (s *lineSums) repeats(t *tax) bool {
	sums := s.at(t.rate.Decimal)
	return sums.net.Allows(t.base.Decimal) && sums.tax.Allows(t.amount.Decimal)
}

// checkRatesListed reports the rates of lines that TOTAL_TAX lacks, and returns their tax.
func (c *checker) checkRatesListed(node *grammar.Node, taxes []tax, lines *lineSums) readings {
	var missing money.Amount
	for _, r := range lines.rates {
		listed := slices.ContainsFunc(taxes, func(t tax) bool { return !t.rate.Valid || t.rate.Decimal.Equal(r.rate) })
		if listed || r.tax.Allows(decimal.Zero) {
			continue
		}
		missing = missing.Plus(r.tax)
		c.doc.Report(node.Value(), rule.DocumentTax.Problem("Some lines are taxed at {0:n} %, but TOTAL_TAX lacks that rate.", r.rate.Shift(2).String()).
			Suggest("Add a TAX_DETAILS_FIX with TAX {0} and TAX_AMOUNT {1}.", r.rate.String(), c.currency.Format(r.tax.Value)))
	}
	return readings{missing}
}

// checkImpliedNet is for several rates on lines that name none: the amounts
// that the taxes were taken of must add up to the net amount.
func (c *checker) checkImpliedNet(taxes []tax, lines *lineSums, further readings) {
	var implied money.Amount
	open := false // An unknown amount is free of tax.
	for _, t := range taxes {
		switch {
		case !t.rate.Valid || !sameTypeAndStep(t, taxes[0]):
			c.doc.Log().Skip(i18n.M(unknownRates), rule.DocumentTax)
			return
		case t.base.Valid:
			implied = implied.Plus(c.currency.Term(t.base.Decimal))
		case t.rate.Decimal.IsZero():
			open = true
		default:
			implied = implied.Plus(money.Amount{Value: t.amount.Decimal, Leeway: lines.all.Leeway}.Over(t.rate.Decimal))
		}
	}
	nets := readings{lines.all, lines.all.Minus(lines.unratedExtras)}.plus(further)
	for _, net := range nets {
		if net.Minus(implied).Allows(decimal.Zero) || open && implied.Value.Abs().LessThan(net.Value.Abs()) {
			return
		}
	}
	c.reportTaxedAmount(taxes, implied, nets[0])
}

func (c *checker) reportTaxedAmount(taxes []tax, implied, net money.Amount) {
	c.doc.Report(taxes[0].node.Parent.Value(), rule.DocumentTax.Problem("These taxes are those of {0}, but the net amount is {1}.",
		c.currency.Format(implied.Value), c.currency.Format(net.Value)).Suggest("Work the tax out again for each rate, and state the rate on each line."))
}

func sameTypeAndStep(a, b tax) bool {
	return strings.EqualFold(taxType(a), taxType(b)) && a.sequence.Equal(b.sequence)
}

func taxType(t tax) string {
	if stated := t.node.Child("TAX_TYPE").Value().Text; stated != "" {
		return stated
	}
	return "vat"
}
