package ruleset

import (
	"cmp"

	"github.com/shopspring/decimal"

	"catseal/internal/certify/datatype"
	"catseal/internal/certify/model"
	"catseal/internal/certify/number"
	"catseal/internal/i18n"
)

// maxComparedPrices bounds the work for one price, which is compared with each published one.
const maxComparedPrices = 2000

// unitPrice is the three numbers that say what one order unit costs.
type unitPrice struct{ amount, factor, quantity string }

// readPriceRise compares a price with what the same order would have cost
// under the published version. New products and kinds of price have no rise.
func readPriceRise(p *part, out *values) {
	b := p.published
	out.unknown = b.missing
	row := b.find(p.product)
	span, dated := p.period.Span()
	if row == nil || !dated || span.End.Last < p.AsOf || !p.price.Amount.Usable() {
		return
	}
	now := unitPrice{p.price.Amount.Text, p.price.Factor.Text, p.product.Order.PriceQuantity.Text}
	switch {
	case row.endPrice-row.firstPrice > maxComparedPrices:
		out.cannotTell("Some products have too many prices to compare them.")
		return
	case p.header.Format.Kind == model.UpdatePrices:
		now.quantity = b.words.Name(row.priceQuantity)
	case p.product.Order.Unit.Text != b.words.Name(row.unit):
		out.cannotTell("Some products have a new order unit, so their prices cannot be compared.")
		return
	}
	if old := b.counterpart(row, p.price, max(span.Start.First, p.AsOf)); old != nil {
		before := unitPrice{b.words.Name(old.amount), b.words.Name(old.factor), b.words.Name(row.priceQuantity)}
		out.addRise(p.price, before, now)
	}
}

func (out *values) addRise(price *model.Price, before, now unitPrice) {
	if before == now {
		out.derive(model.Text{Value: price.Amount}, "0")
		return
	}
	oldCost, oldQuantity, oldKnown := before.fraction()
	newCost, newQuantity, newKnown := now.fraction()
	if !oldKnown || !newKnown || !oldCost.IsPositive() {
		out.cannotTell("A rise cannot be worked out for some prices, such as those that were zero.")
		return
	}
	base := oldCost.Mul(newQuantity)
	rise := newCost.Mul(oldQuantity).Sub(base).Shift(2).Div(base)
	out.derive(model.Text{Value: price.Amount}, rise.RoundCeil(percentPlaces).String())
	out.list[len(out.list)-1].basis = i18n.M("One order unit costs {0:n} in the published version, and {1:n} now.",
		oldCost.DivRound(oldQuantity, 6).String(), newCost.DivRound(newQuantity, 6).String())
}

// fraction returns a cost and the quantity that it buys.
func (u unitPrice) fraction() (cost, quantity decimal.Decimal, ok bool) {
	var terms [3]decimal.Decimal
	for i, text := range [...]string{u.amount, u.factor, u.quantity} {
		value, parsed := number.Parse(cmp.Or(text, "1"))
		if terms[i], ok = value.Big(); !ok || !parsed {
			return cost, quantity, false
		}
	}
	return terms[0].Mul(terms[1]), terms[2], terms[2].IsPositive()
}

// counterpart finds the published price of the same kind that comes nearest:
// in territory, then in time, then in tier.
func (b *published) counterpart(row *publishedProduct, price *model.Price, day datatype.Day) (best *publishedPrice) {
	kind, territories := b.priceKind(price), b.joined(price.Territories.Codes...)
	quantity, stated := number.Parse(price.LowerBound.Text)
	if !stated {
		quantity = number.One()
	}
	for i := row.firstPrice; i < row.endPrice; i++ {
		candidate := &b.prices[i]
		if candidate.kind != kind {
			continue
		}
		if best == nil || cmp.Or(
			prefer(candidate.territories == territories, best.territories == territories),
			cmp.Compare(best.distance(day), candidate.distance(day)),
			b.compareTiers(candidate, best, quantity),
		) > 0 {
			best = candidate
		}
	}
	return best
}

// prefer is positive if only the first is true, and negative if only the second is.
func prefer(first, second bool) int {
	switch first {
	case second:
		return 0
	case true:
		return 1
	default:
		return -1
	}
}

// distance is 0 for a price that is valid on the day, and less for a past one than for any to come.
func (p *publishedPrice) distance(day datatype.Day) datatype.Day {
	if p.first > day {
		return model.Forever + p.first
	}
	return max(0, day-p.last)
}

// compareTiers prefers the tier that applies to the quantity, or else the lowest.
func (b *published) compareTiers(first, second *publishedPrice, quantity number.Decimal) int {
	a, _ := number.Parse(b.words.Name(first.lowerBound))
	z, _ := number.Parse(b.words.Name(second.lowerBound))
	if a.Cmp(quantity) <= 0 && z.Cmp(quantity) <= 0 {
		return a.Cmp(z)
	}
	return z.Cmp(a)
}
