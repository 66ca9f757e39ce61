package bmecat

import (
	"strconv"

	"catseal/internal/certify/datatype"
	"catseal/internal/certify/grammar"
	"catseal/internal/certify/model"
	"catseal/internal/certify/number"
	"catseal/internal/certify/rule"
)

// onRequest is the type of a price that has no amount.
const onRequest = "on_request"

func (c *checker) checkPrices(p *model.Product) {
	c.checkCurrency(p.PricePeriods)
	for i := range p.PricePeriods {
		period := &p.PricePeriods[i]
		for j := range period.Prices {
			c.checkPrice(&period.Prices[j])
		}
		c.checkFirstTier(period, &p.Order)
	}
	c.fillPriceTable(p.PricePeriods)
	c.checkOverlaps()
	c.checkTiers(true)
	c.checkExpiry()
}

// checkSurcharges judges the prices within a configuration. They add to the
// product's price, so they may be zero or negative.
func (c *checker) checkSurcharges(node *grammar.Node) {
	c.surcharges.Read(node, c.header)
	periods := []model.PricePeriod{c.surcharges}
	c.checkCurrency(periods)
	c.fillPriceTable(periods)
	c.checkTiers(false)
}

func (c *checker) fillPriceTable(periods []model.PricePeriod) {
	if !c.priceTable.fill(periods) {
		c.doc.Report(periods[0].Node.Value(), rule.InputLimit.
			Problem("The prices of this product name more than {0:n} territories in all, which is the limit.", strconv.Itoa(model.MaxTerritories)).
			Suggest("Check that the export does not repeat prices or areas."))
	}
}

// checkCurrency reports only the first price without one: the header can mend them all.
func (c *checker) checkCurrency(periods []model.PricePeriod) {
	if catalog := c.header.Node.Child("CATALOG"); catalog == nil || c.mayBeStated(c.header.Currency, catalog) {
		return
	}
	for i := range periods {
		for j := range periods[i].Prices {
			price := &periods[i].Prices[j]
			if !c.mayBeStated(price.Currency, price.Node) && (price.Amount.Present() || price.Formula.Present()) {
				c.doc.Report(price.Node.Value(), rule.PriceCurrencyMissing.Problem("Neither this price nor the header names a currency.").
					Suggest("Add CURRENCY to CATALOG in the header, such as EUR, or PRICE_CURRENCY to each price."))
				return
			}
		}
	}
}

func (c *checker) checkPrice(price *model.Price) {
	if amount, ok := decimalOf(price.Amount); ok && amount.Sign() <= 0 && price.Type.Text != onRequest {
		c.doc.Report(price.Amount, rule.PriceNotPositive.Problem("The price is {0}.", price.Amount.Text).
			Suggest("Enter the real price, unless the product is meant to be free."))
	}
	if price.Factor.Node != c.header.PriceFactor.Node {
		c.checkFactor(price.Factor)
	}
	if bound, ok := decimalOf(price.LowerBound); ok && bound.Sign() < 0 {
		c.doc.Report(price.LowerBound, rule.OrderQuantity.Problem("The tier starts at the negative quantity {0}.", price.LowerBound.Text).
			Suggest("Enter the smallest quantity that the price is for."))
	}
	if !c.before2005 {
		c.checkPriceFlags(price.Node)
	}
}

func (c *checker) checkFactor(value grammar.Value) {
	if factor, ok := decimalOf(value); ok && factor.Sign() <= 0 {
		c.doc.Report(value, rule.PriceNotPositive.Problem("Prices are multiplied by PRICE_FACTOR, which is {0}.", value.Text).
			Suggest("Use 1 for no discount, or 0.8 for a discount of 20 %."))
	}
}

func (c *checker) checkTax(value grammar.Value) {
	if value.Usable() {
		c.doc.Report(value, datatype.TaxRate(value.Text))
	}
}

// checkFirstTier reports a period in which no price at all applies to the smallest order.
func (c *checker) checkFirstTier(period *model.PricePeriod, order *model.Order) {
	minimum, ok := decimalOrOne(order.Minimum)
	if !ok || minimum.Sign() <= 0 || order.Node == nil || order.Node.Incomplete || period.Node.Incomplete {
		return
	}
	var first grammar.Value
	var lowest number.Decimal
	for i := range period.Prices {
		price := &period.Prices[i]
		bound, ok := decimalOf(price.LowerBound)
		if !ok || bound.Cmp(minimum) <= 0 {
			return
		}
		if i == 0 || bound.Cmp(lowest) < 0 {
			first, lowest = price.LowerBound, bound
		}
	}
	if first.Present() {
		c.doc.Report(first, rule.PriceTierGap.Problem("The first price is for {0:n} or more, but as few as {1:n} can be ordered.", lowest.String(), minimum.String()).
			Suggest("Add a price with the LOWER_BOUND {0}, or set QUANTITY_MIN to {1}.", minimum.String(), lowest.String()))
	}
}

func (c *checker) checkExpiry() {
	table := &c.priceTable
	var latest *datedPeriod
	for i := range table.periods {
		period := &table.periods[i]
		if !period.dated || period.End.Last >= c.today {
			return
		}
		if latest == nil || period.End.Last > latest.End.Last {
			latest = period
		}
	}
	if latest == nil || latest.source.Node.Parent.Incomplete {
		return
	}
	end := latest.source.End.Date
	if end.Node != c.header.Validity.End.Date.Node {
		c.doc.Report(end, rule.PriceExpired.Problem("The last price of this product ended on {0:d}.", latest.End.Last.String()).
			Suggest("Extend the period, or add current prices."))
	} else if !c.expiredInHeader {
		c.expiredInHeader = true
		c.doc.Log().Report(end.Place(), rule.PriceExpired.Problem("The prices that have no dates of their own ended on {0:d}.", latest.End.Last.String()).
			Suggest("Extend the period in the header."))
	}
}
