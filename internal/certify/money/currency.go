package money

import (
	"github.com/shopspring/decimal"

	"catseal/internal/certify/codes"
)

// maxPricePlaces is as many places as a worked-out unit price is shown with.
const maxPricePlaces = 6

// Currency rounds and writes amounts to its minor unit.
type Currency struct {
	places int32
	// coin is what invoices are commonly rounded to, where that is more than the minor unit.
	coin decimal.Decimal
}

// In returns the currency with that code. An unknown or empty one has cents.
func In(code string) Currency {
	c := Currency{places: int32(codes.MinorUnits(code))}
	switch code {
	case "CHF":
		c.coin = decimal.New(5, -2)
	case "CZK", "HUF", "NOK", "SEK":
		c.coin = decimal.New(1, 0)
	}
	return c
}

// Coined is a stated amount that may have been rounded to the currency's smallest coin.
func (c Currency) Coined(stated decimal.Decimal) Amount {
	return c.Rounded(Amount{stated, c.coin.Mul(half)})
}

// Settles reports whether a stated amount is the one due, as it is or rounded to the currency's smallest coin.
func (c Currency) Settles(due Amount, stated decimal.Decimal) bool {
	if !c.coin.IsZero() && stated.Mod(c.coin).IsZero() {
		due.Leeway = due.Leeway.Add(c.coin.Mul(half))
	}
	return due.Allows(stated)
}

// Term is a stated amount as a term of a sum, which may be off by half a minor unit.
func (c Currency) Term(stated decimal.Decimal) Amount { return c.Rounded(Exact(stated)) }

// Rounded allows for a result having been rounded to the minor unit, in whichever way.
func (c Currency) Rounded(a Amount) Amount {
	return Amount{a.Value, a.Leeway.Add(decimal.New(5, -c.places-1))}
}

// Round rounds to the minor unit, half away from zero.
func (c Currency) Round(amount decimal.Decimal) decimal.Decimal { return amount.Round(c.places) }

// Format writes an amount rounded to the minor unit, such as 1234.50.
func (c Currency) Format(amount decimal.Decimal) string { return amount.StringFixed(c.places) }

// FormatPrice writes a unit price, with more places than the minor unit if it needs them.
func (c Currency) FormatPrice(price decimal.Decimal) string {
	if price = price.Round(maxPricePlaces); price.Equal(price.Round(c.places)) {
		return c.Format(price)
	}
	return price.String()
}
