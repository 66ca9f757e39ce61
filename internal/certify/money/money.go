// Package money does a business document's arithmetic in decimals, and keeps
// track of how far honest rounding may have moved each result.
package money

import (
	"github.com/shopspring/decimal"

	"catseal/internal/certify/grammar"
	"catseal/internal/certify/number"
)

// workingPlaces bounds the places of products and quotients, so that a long
// chain of percentages stays cheap.
const workingPlaces = 20

var half = decimal.New(5, -1)

// Read returns a value's number. It is not ok if the value is absent or faulty.
func Read(value grammar.Value) (decimal.Decimal, bool) {
	if !value.Usable() {
		return decimal.Decimal{}, false
	}
	return Parse(value.Text)
}

// Optional is [Read] for a number that is kept with whether there is one.
func Optional(value grammar.Value) decimal.NullDecimal {
	n, ok := Read(value)
	return decimal.NullDecimal{Decimal: n, Valid: ok}
}

// Parse reads a number that is short enough to calculate with.
func Parse(text string) (decimal.Decimal, bool) {
	n, ok := number.Parse(text)
	if !ok {
		return decimal.Decimal{}, false
	}
	return n.Big()
}

// Factor reads a value that means 1 if it is absent or left empty.
func Factor(value grammar.Value) (decimal.Decimal, bool) {
	if value.Text == "" && !value.Faulty {
		return decimal.New(1, 0), true
	}
	return Read(value)
}

// Amount is a value that may be off by its leeway, either way. The zero value is exactly 0.
type Amount struct{ Value, Leeway decimal.Decimal }

// Exact is an amount that was not rounded, such as a price.
func Exact(value decimal.Decimal) Amount { return Amount{Value: value} }

// Between is an amount that allows anything from one bound to the other.
func Between(a, b Amount) Amount {
	return Amount{a.Value.Add(b.Value).Mul(half), b.Value.Sub(a.Value).Abs().Mul(half).Add(a.Leeway).Add(b.Leeway)}
}

// Plus adds two amounts, and their leeways.
func (a Amount) Plus(b Amount) Amount { return Amount{a.Value.Add(b.Value), a.Leeway.Add(b.Leeway)} }

// Minus subtracts an amount, and adds its leeway.
func (a Amount) Minus(b Amount) Amount { return a.Plus(b.Neg()) }

// Neg changes the sign.
func (a Amount) Neg() Amount { return Amount{a.Value.Neg(), a.Leeway} }

// Times multiplies by an exact factor, such as a quantity or a rate.
func (a Amount) Times(factor decimal.Decimal) Amount {
	return Amount{shorten(a.Value.Mul(factor)), shorten(a.Leeway.Mul(factor.Abs()))}
}

// Over divides by an exact divisor, which must not be zero.
func (a Amount) Over(divisor decimal.Decimal) Amount {
	if divisor.Equal(decimal.New(1, 0)) {
		return a
	}
	return Amount{a.Value.DivRound(divisor, workingPlaces), a.Leeway.DivRound(divisor.Abs(), workingPlaces)}
}

// Allows reports whether a stated value is within the leeway.
func (a Amount) Allows(stated decimal.Decimal) bool {
	return stated.Sub(a.Value).Abs().Cmp(a.Leeway) <= 0
}

func shorten(d decimal.Decimal) decimal.Decimal {
	if d.Exponent() < -workingPlaces {
		return d.Round(workingPlaces)
	}
	return d
}
