package match

import (
	"strings"

	"github.com/shopspring/decimal"

	"catseal/internal/certify/grammar"
	"catseal/internal/certify/model"
	"catseal/internal/certify/money"
	"catseal/internal/certify/variant"
)

// product is what is kept of a catalog's product.
type product struct {
	id      productID
	arrival int
	keys    []key
	numbers variant.Numbers

	// unit is empty, and each of the quantities invalid, if the catalog does not state it rightly.
	unit                       string
	minimum, interval, maximum decimal.NullDecimal
	// per is the quantity that the prices are for.
	per    decimal.Decimal
	prices []price
	// configurable products have prices that depend on what was chosen.
	configurable bool
}

// price is one price of one tier and period.
type price struct {
	span                      model.Span
	kind, currency, territory string
	from                      decimal.Decimal
	// amount has the price factor in it. It is invalid for a price that is not fixed, such as a daily one.
	amount decimal.NullDecimal
	// unitFactor turns a price for another unit into one for the order unit.
	unitFactor decimal.Decimal
}

func newProduct(p *model.Product, keys []key) *product {
	kept := &product{
		id:      productID{strings.Clone(p.Supplier), strings.Clone(p.Number.Text)},
		minimum: money.Optional(p.Order.Minimum), interval: money.Optional(p.Order.Interval), maximum: money.Optional(p.Order.Maximum),
		per: positiveOrOne(p.Order.PriceQuantity), prices: pricesOf(p), configurable: p.Configuration != nil,
	}
	if p.Order.Unit.Usable() {
		kept.unit = strings.Clone(p.Order.Unit.Text)
	}
	for _, k := range keys {
		kept.keys = append(kept.keys, key{k.kind, strings.Clone(k.text)})
	}
	var numbers model.OrderNumbers
	numbers.Read(p) // Faulty variants were the catalog's own findings. Those that can be read still count.
	for _, list := range numbers.Supplements {
		for i := range list {
			list[i] = strings.Clone(list[i])
		}
	}
	kept.numbers = variant.Numbers{Base: kept.id.number, Supplements: numbers.Supplements}
	return kept
}

func pricesOf(p *model.Product) (prices []price) {
	for period, stated := range p.Prices() {
		span, ok := period.Span()
		if !ok {
			continue
		}
		var territory strings.Builder
		for _, code := range stated.Territories.Codes {
			territory.WriteString(code.Text + " ")
		}
		amount := money.Optional(stated.Amount)
		factor, hasFactor := money.Factor(stated.Factor)
		amount.Decimal = amount.Decimal.Mul(factor)
		amount.Valid = amount.Valid && hasFactor && !strings.EqualFold(period.Daily.Text, "true") && stated.Type.Text != "on_request"
		prices = append(prices, price{
			span: span, kind: strings.Clone(stated.Type.Text), currency: strings.Clone(stated.Currency.Text), territory: territory.String(),
			from: money.Optional(stated.LowerBound).Decimal, amount: amount, unitFactor: positiveOrOne(stated.UnitFactor),
		})
	}
	return prices
}

func positiveOrOne(value grammar.Value) decimal.Decimal { return orOne(money.Optional(value)) }

func orOne(n decimal.NullDecimal) decimal.Decimal {
	if n.Decimal.IsPositive() {
		return n.Decimal
	}
	return decimal.New(1, 0)
}
