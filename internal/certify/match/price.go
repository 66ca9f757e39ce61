package match

import (
	"slices"

	"catseal/internal/certify/datatype"
	"catseal/internal/certify/money"
	"catseal/internal/certify/rule"
)

// comparePrice judges a line's price, and puts the catalog's into its row.
func (p *product) comparePrice(l *line) *rule.Problem {
	var offered []price
	for _, day := range l.days {
		offered = append(offered, p.pricesFor(l, day)...)
	}
	if len(offered) == 0 {
		return p.noPrice(l)
	}
	currency := money.In(l.price.Currency)
	for _, offer := range offered {
		if !offer.amount.Valid {
			return nil
		}
		if p.allows(offer, l, currency) {
			l.row.Price.Expected = currency.FormatPrice(p.forLine(offer, l).Value)
			return nil
		}
	}
	offer := offered[0]
	expected := currency.FormatPrice(p.forLine(offer, l).Value)
	l.row.Price.Expected = expected
	problem := rule.MatchPrice.Problem("The price is {0}, but the catalog's is {1}.", l.row.Price.Stated, expected)
	if offer.from.GreaterThan(orOne(p.minimum)) {
		problem = rule.MatchPrice.Problem("The price is {0}, but from a quantity of {2:n} the catalog's is {1}.", l.row.Price.Stated, expected, offer.from.String())
	}
	return problem.Suggest("Write {0}, or update the catalog.", expected)
}

func (p *product) noPrice(l *line) *rule.Problem {
	if l.price.Type != "" || len(p.prices) == 0 {
		return nil // A catalog need not have prices of that type, and product data has none at all.
	}
	day := l.days[0].String()
	problem := rule.MatchPrice.Problem("The catalog has no price for this quantity on {0:d}.", day)
	if !slices.ContainsFunc(p.prices, func(offer price) bool { return offer.isIn(l.price.Currency) }) {
		problem = rule.MatchPrice.Problem("The catalog has no price in {0}.", l.price.Currency)
	}
	return problem.Suggest("Check the date, quantity and currency, or add the price to the catalog.")
}

// forLine converts a price to the quantity that the line's price is for.
func (p *product) forLine(offer price, l *line) money.Amount {
	return money.Exact(offer.amount.Decimal).Times(offer.unitFactor).Times(l.price.Per).Over(p.per)
}

// allows reports whether the line's price, before or after its allowances, is the offered one.
func (p *product) allows(offer price, l *line, currency money.Currency) bool {
	perOrderUnit := p.forLine(offer, l)
	for _, expected := range []money.Amount{perOrderUnit, perOrderUnit.Over(offer.unitFactor)} {
		// Rounding to cents is fair to 7.904, but would forgive anything on 0.004.
		rounded := currency.Rounded(expected)
		if rounded.Leeway.Shift(2).GreaterThan(expected.Value.Abs()) {
			rounded.Leeway = rounded.Leeway.Shift(-2)
		}
		if rounded.Allows(l.price.Amount) || rounded.Allows(l.price.Net) {
			return true
		}
	}
	return false
}

// pricesFor returns the prices that may apply to a line on a day: those of
// the type that counts most, and for each territory the tier that the quantity reaches.
func (p *product) pricesFor(l *line, day datatype.Day) []price {
	var offered []price
	for _, offer := range p.prices {
		applies := offer.span.Includes(day) && offer.isIn(l.price.Currency) &&
			(l.price.Type == "" || l.price.Type == offer.kind) && (!l.quantity.Valid || l.quantity.Decimal.Cmp(offer.from) >= 0)
		switch {
		case !applies:
		case len(offered) == 0 || rank(offer.kind) < rank(offered[0].kind):
			offered = []price{offer}
		case rank(offer.kind) == rank(offered[0].kind):
			offered = append(offered, offer)
		}
	}
	slices.SortStableFunc(offered, func(a, b price) int { return b.from.Cmp(a.from) })
	if !l.quantity.Valid {
		return offered
	}
	reached := map[[3]string]bool{}
	return slices.DeleteFunc(offered, func(offer price) bool {
		scale := [3]string{offer.kind, offer.currency, offer.territory}
		lower := reached[scale]
		reached[scale] = true
		return lower
	})
}

func (offer price) isIn(currency string) bool {
	return currency == "" || offer.currency == "" || offer.currency == currency
}

// rank orders price types by how surely the buyer pays them, the surest lowest.
func rank(kind string) int {
	switch kind {
	case "net_customer":
		return 0
	case "net_list":
		return 1
	case "gros_list", "nrp":
		return 3
	default:
		return 2
	}
}
