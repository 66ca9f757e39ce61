package opentrans

import (
	"github.com/shopspring/decimal"

	"catseal/internal/certify/money"
	"catseal/internal/certify/rule"
)

// mostTaxed is the largest amount that a tax could be taken of.
func (s *lineSums) mostTaxed(further readings) money.Amount {
	var more decimal.Decimal
	for _, a := range further {
		more = decimal.Max(more, a.Value.Abs())
	}
	return money.Amount{Value: s.size.Add(more), Leeway: s.all.Leeway}
}

// possibleTaxes bounds a tax whose amount is neither stated nor to be worked out.
// Where the document names no rate and no amount at all, there is none.
func (s *lineSums) possibleTaxes(t *tax, further readings) readings {
	rate, possible := t.rate.Decimal, readings{}
	if !t.rate.Valid {
		for _, r := range s.rates {
			rate = decimal.Max(rate, r.rate)
		}
		possible = s.bareTaxes()
	}
	// Lines of the opposite sign, such as returns, may have been taxed alone.
	most := s.mostTaxed(further)
	against := money.Exact(s.size.Sub(s.all.Value.Abs()).Neg())
	if s.all.Value.IsNegative() {
		most, against = most.Neg(), against.Neg()
	}
	return possible.or(money.Between(against.Times(rate), most.Times(rate)))
}

// checkPossible reports a tax without a rate that is more than all there is to tax.
func (c *checker) checkPossible(t *tax, most money.Amount) bool {
	if money.Between(most.Neg(), most).Allows(t.amount.Decimal) {
		return true
	}
	c.doc.Report(t.node.Child("TAX_AMOUNT").Value(), rule.DocumentTax.Problem("The tax is {0}, which is more than the net amount of {1}.",
		c.currency.FormatPrice(t.amount.Decimal), c.currency.Format(most.Value)).Suggest("Work the tax out again for each rate, and state the rate on each line."))
	return false
}

// checkTaxedOnce reports charges that have gone into the tax at more than one rate in full.
func (c *checker) checkTaxedOnce(taxes []tax, lines *lineSums, further readings) {
	if len(taxes) < 2 || lines.hasUnrated() {
		return
	}
	var beyond money.Amount // What was taxed on top of the lines that have a rate.
	for _, t := range taxes {
		if !t.rate.Valid || !t.amount.Valid || !sameTypeAndStep(t, taxes[0]) {
			return
		}
		if rate := t.rate.Decimal; !rate.IsZero() {
			own := lines.at(rate)
			more := c.currency.Coined(t.amount.Decimal).Minus(money.Between(own.tax, own.net.Times(rate)))
			beyond = beyond.Plus(more.Over(rate))
		}
	}
	var least, most money.Amount
	for _, a := range further.plus(readings{lines.unratedExtras, {}}) {
		if a.Value.LessThan(least.Value) {
			least = a
		} else if a.Value.GreaterThan(most.Value) {
			most = a
		}
	}
	if !money.Between(least, most).Minus(beyond).Allows(decimal.Zero) {
		c.reportTaxedAmount(taxes, lines.all.Minus(lines.unratedExtras).Plus(beyond), lines.all.Plus(further[0]))
	}
}
