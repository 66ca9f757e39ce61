package opentrans

import (
	"slices"

	"github.com/shopspring/decimal"

	"catseal/internal/certify/grammar"
	"catseal/internal/certify/model"
	"catseal/internal/certify/money"
	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

const wrongChargesTotal i18n.Text = "{0} is {1}, but the allowances and charges come to {2}."

// pricing is a line's PRODUCT_PRICE_FIX, with its quantity.
type pricing struct {
	price, per, quantity decimal.Decimal
	// priced is how many price units are paid for: the quantity, unless there is a PRICE_BASE_FIX.
	priced  decimal.Decimal
	charges charges
}

// checkAmounts judges a line's arithmetic, adds it to the sums and returns its price, if that can be read.
func (c *checker) checkAmounts(item *grammar.Node) *model.LinePrice {
	fix, stated := item.Child("PRODUCT_PRICE_FIX"), item.Child("PRICE_LINE_AMOUNT")
	p, priced := c.readPricing(item, fix)
	var expected readings
	if priced {
		c.doc.Log().Ran(rule.DocumentLineAmount, rule.OrderQuantity, rule.PriceTaxRate)
		expected = p.amounts(c.currency)
		if c.header.credit {
			expected = expected.or(expected.times(decimal.New(-1, 0))...)
		}
	}
	right := priced && c.expect(stated, expected, rule.DocumentLineAmount, "{0} is {1}, but price, quantity and allowances give {2}.")
	if right && p.charges.statesTotal() {
		totals := p.charges.totals(p.whole(p.priced), c.currency)
		perUnit := p.charges.totals(money.Exact(p.price), c.currency)
		c.expect(p.charges.total, totals.or(perUnit...).or(perUnit.times(p.units())...), rule.DocumentLineAmount, wrongChargesTotal)
	}

	amount, known := c.term(stated)
	if stated == nil && priced && !item.Incomplete {
		amount, known = expected[0], true
	}
	if !known {
		c.lines.noteGap(fix != nil || stated != nil || item.Incomplete)
	} else {
		c.lines.add(item.Attr("type").Text, amount, c.checkLineTaxes(fix, &p, amount, right))
	}
	if !priced {
		return c.priceOfWhole(item)
	}
	if !known || !right {
		amount = expected[0]
	}
	return p.linePrice(fix, amount, c.header.currency)
}

// priceOfWhole takes the amount of a line that has no price for the price of its quantity.
func (c *checker) priceOfWhole(item *grammar.Node) *model.LinePrice {
	at := item.Child("PRICE_LINE_AMOUNT").Value()
	amount, hasAmount := money.Read(at)
	quantity, _ := money.Read(item.Child("QUANTITY").Value())
	if !hasAmount || !quantity.IsPositive() || item.Incomplete || item.Child("PRODUCT_PRICE_FIX") != nil {
		return nil
	}
	return &model.LinePrice{At: at, Amount: amount, Net: amount, Per: quantity, Currency: c.header.currency}
}

func (c *checker) readPricing(item, fix *grammar.Node) (p pricing, ok bool) {
	var hasPrice, hasPer, hasQuantity, hasCharges bool
	per, base := fix.Child("PRICE_QUANTITY").Value(), fix.Child("PRICE_BASE_FIX")
	p.price, hasPrice = money.Read(fix.Child("PRICE_AMOUNT").Value())
	p.quantity, hasQuantity = money.Read(item.Child("QUANTITY").Value())
	p.charges, hasCharges = readCharges(fix.Child("ALLOW_OR_CHARGES_FIX"))
	if p.per, hasPer = money.Factor(per); hasPer && !p.per.IsPositive() {
		c.doc.Report(per, rule.OrderQuantity.Problem("PRICE_QUANTITY is {0}, but a price must be for more than 0 units.", per.Text).
			Suggest("Write how many units the price is for, or leave the element out for 1."))
		return pricing{}, false
	}
	p.priced, ok = p.quantity, true
	if base != nil {
		p.priced, ok = money.Read(base.Child("PRICE_UNIT_VALUE").Value())
	}
	if !ok || !hasPrice || !hasPer || !hasQuantity || !hasCharges || fix.Incomplete {
		return pricing{}, false
	}
	return p, true
}

// units is how many times the price is due.
func (p *pricing) units() decimal.Decimal { return money.Exact(p.priced).Over(p.per).Value }

// whole is the price of that many price units, before allowances and charges.
func (p *pricing) whole(count decimal.Decimal) money.Amount {
	return money.Exact(p.price).Times(count).Over(p.per)
}

// amounts returns what the line may come to, with its charges applied to the unit price or to the whole line.
func (p *pricing) amounts(currency money.Currency) (amounts readings) {
	counts := []decimal.Decimal{p.priced}
	if !p.charges.freeUnits.IsZero() {
		counts = []decimal.Decimal{p.priced.Sub(p.charges.freeUnits), p.priced}
	}
	price := money.Exact(p.price)
	for _, count := range counts {
		for _, change := range p.charges.changes(price, currency) {
			if !p.charges.hasFactor() {
				change.Leeway = decimal.Zero // Nothing was rounded, and the quantity would multiply the leeway.
			}
			amounts = amounts.or(currency.Rounded(price.Plus(change).Times(count).Over(p.per)))
		}
		whole := p.whole(count)
		amounts = amounts.or(readings{currency.Rounded(whole)}.plus(p.charges.changes(whole, currency))...)
	}
	return amounts
}

func (all charges) hasFactor() bool {
	return slices.ContainsFunc(all.list, func(one charge) bool { return one.isFactor })
}

func (p *pricing) linePrice(fix *grammar.Node, amount money.Amount, currency string) *model.LinePrice {
	price := &model.LinePrice{At: fix.Child("PRICE_AMOUNT").Value(), Amount: p.price, Net: p.price, Per: p.per, Currency: currency}
	if adjusted := len(p.charges.list) > 0 || !p.priced.Equal(p.quantity); adjusted && !p.quantity.IsZero() {
		price.Net = amount.Times(p.per).Over(p.quantity).Value
	}
	return price
}
