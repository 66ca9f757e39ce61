package bmecat

import (
	"catseal/internal/certify/model"
	"catseal/internal/certify/rule"
)

// checkOverlaps compares each period with the earlier one that reaches
// furthest: of all the product's, or from BMEcat 2005 on, of each series.
func (c *checker) checkOverlaps() {
	table := &c.priceTable
	if len(table.periods) < 2 {
		return
	}
	var furthest *datedPeriod
	if c.before2005 {
		for i := range table.periods {
			furthest = c.checkOverlap(furthest, &table.periods[i])
		}
		return
	}
	for i := range table.rows {
		if i > 0 && compareSeries(&table.rows[i-1], &table.rows[i]) != 0 {
			furthest = nil
		}
		if i == 0 || furthest == nil || table.rows[i-1].period != table.rows[i].period {
			furthest = c.checkOverlap(furthest, &table.periods[table.rows[i].period])
		}
	}
}

// checkOverlap returns whichever of the two periods ends later.
func (c *checker) checkOverlap(earlier, period *datedPeriod) *datedPeriod {
	switch {
	case !period.dated:
		return earlier
	case earlier == nil || earlier.End.Before(period.Start):
		return period
	}
	if !period.reported {
		period.reported = true
		c.reportOverlap(earlier, period)
	}
	if earlier.End.Before(period.End) {
		return period
	}
	return earlier
}

func (c *checker) reportOverlap(earlier, period *datedPeriod) {
	at, line := period.source.Node.Value(), lineOf(earlier.source.Node)
	if start := period.source.Start.Date; start.Present() && start.Node != c.header.Validity.Start.Date.Node {
		at = start
	}
	if period.Start.First == model.Always {
		c.doc.Report(at, rule.PricePeriodOverlap.Problem("These prices and those on line {0} apply at the same time, because neither block has a start date.", line).
			Suggest("Put prices that apply together into one block, or give each block its own period."))
		return
	}
	c.doc.Report(at, rule.PricePeriodOverlap.Problem("These prices start on {0:d}, when those on line {1} still apply.", period.Start.First.String(), line).
		Suggest("End the earlier period on {0:d}, or start this one after it. A period includes its last day.", (period.Start.First-1).String()))
}

// checkTiers compares each price with the one before it in its series and period.
func (c *checker) checkTiers(judgeAmounts bool) {
	table := &c.priceTable
	tied := false
	for i := 1; i < len(table.rows); i++ {
		lower, row := &table.rows[i-1], &table.rows[i]
		if lower.price == row.price {
			continue
		}
		wasTied, competes := tied, lower.period == row.period && compareSeries(lower, row) == 0
		tied = competes && lower.bound.Equal(row.bound)
		switch {
		case tied && table.firstFinding(row.price):
			c.reportDuplicatePrice(lower, row)
		case competes && !tied && !wasTied && judgeAmounts && isDearer(row.price, lower.price) && table.firstFinding(row.price):
			c.doc.Report(row.price.Amount, rule.PriceTierOrder.
				Problem("The price from a quantity of {0:n} is higher than the one from {1:n}, on line {2}.", row.bound.String(), lower.bound.String(), lineOf(lower.price.Node)).
				Suggest("Check the amounts and factors. Each tier gives the price per unit, not for the whole quantity."))
		}
	}
}

func (c *checker) reportDuplicatePrice(first, row *priceRow) {
	kind, bound, line := row.price.Type.Text, row.bound.String(), lineOf(first.price.Node)
	problem := rule.PriceDuplicate.Problem("There is already a {0} price from a quantity of {1:n}, on line {2}.", kind, bound, line)
	if row.territory != "" {
		problem = rule.PriceDuplicate.Problem("There is already a {0} price for {3} from a quantity of {1:n}, on line {2}.", kind, bound, line, row.territory)
	}
	at := row.price.LowerBound
	if !at.Present() {
		at = row.price.Node.Value()
	}
	c.doc.Report(at, problem.Suggest("Remove one of the two prices, or give this one another LOWER_BOUND."))
}

// isDearer compares two prices after their factors, if they are positive and for the same unit.
func isDearer(price, other *model.Price) bool {
	amount, hasAmount := decimalOf(price.Amount)
	otherAmount, otherHasAmount := decimalOf(other.Amount)
	factor, hasFactor := decimalOrOne(price.Factor)
	otherFactor, otherHasFactor := decimalOrOne(other.Factor)
	sameUnit := price.Unit.Text == other.Unit.Text && price.UnitFactor.Text == other.UnitFactor.Text
	if !hasAmount || !otherHasAmount || !hasFactor || !otherHasFactor || !sameUnit ||
		min(amount.Sign(), otherAmount.Sign(), factor.Sign(), otherFactor.Sign()) <= 0 {
		return false
	}
	byAmount, byFactor := amount.Cmp(otherAmount), factor.Cmp(otherFactor)
	if byAmount*byFactor >= 0 {
		return byAmount+byFactor > 0
	}
	a, okA := amount.Big()
	b, okB := factor.Big()
	x, okX := otherAmount.Big()
	y, okY := otherFactor.Big()
	return okA && okB && okX && okY && a.Mul(b).GreaterThan(x.Mul(y))
}
