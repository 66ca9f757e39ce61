package opentrans

import (
	"slices"

	"github.com/shopspring/decimal"

	"catseal/internal/certify/grammar"
	"catseal/internal/certify/money"
	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

// maxReadings keeps the combinations of many charges in bounds.
const maxReadings = 256

// readings are the values that an amount may honestly have, since the standard
// is read in several ways. The first is the one that findings expect.
type readings []money.Amount

func (r readings) allow(stated decimal.Decimal) bool {
	return slices.ContainsFunc(r, func(a money.Amount) bool { return a.Allows(stated) })
}

// settle is allow for an amount that may be rounded to the currency's smallest coin.
func (r readings) settle(stated decimal.Decimal, currency money.Currency) bool {
	return slices.ContainsFunc(r, func(a money.Amount) bool { return currency.Settles(a, stated) })
}

// or adds readings that are new.
func (r readings) or(more ...money.Amount) readings {
	for _, a := range more {
		same := slices.IndexFunc(r, func(b money.Amount) bool { return a.Value.Equal(b.Value) })
		switch {
		case same >= 0:
			r[same].Leeway = decimal.Max(r[same].Leeway, a.Leeway)
		case len(r) < maxReadings:
			r = append(r, a)
		}
	}
	return r
}

// plus adds each reading of one amount to each of another.
func (r readings) plus(other readings) (sums readings) {
	for _, b := range other {
		for _, a := range r {
			if sums = sums.or(a.Plus(b)); len(sums) == maxReadings {
				return sums
			}
		}
	}
	return sums
}

func (r readings) times(factor decimal.Decimal) readings {
	products := make(readings, len(r))
	for i, a := range r {
		products[i] = a.Times(factor)
	}
	return products
}

// sharedOut takes the sums of some charges, and returns what one tax rate may get of
// them: its share, all, or its share of some (a rebate) and all of others (freight).
func (r readings) sharedOut(share decimal.Decimal) readings {
	const mostMixed = 16
	parts, mixed := r.times(share).or(r...), r[:min(len(r), mostMixed)]
	for _, split := range mixed {
		for _, whole := range mixed {
			if r.allow(split.Value.Add(whole.Value)) {
				parts = parts.or(split.Times(share).Plus(whole))
			}
		}
	}
	return parts
}

// anyOf returns the sums of any of the terms: first of all, then of none, then the rest.
func anyOf(terms []money.Amount) readings {
	var all money.Amount
	sums := readings{{}}
	for _, term := range terms {
		all = all.Plus(term)
		if len(sums) < maxReadings {
			sums = sums.plus(readings{{}, term})
		}
	}
	return readings{all}.or(sums...)
}

// expect reports a stated amount that no reading allows, and returns whether
// it is right. The text's arguments are the element's name, its value and the expected value.
func (c *checker) expect(node *grammar.Node, expected readings, under *rule.Rule, text i18n.Text, more ...string) bool {
	stated, ok := money.Read(node.Value())
	if !ok || expected.settle(stated, c.currency) {
		return true
	}
	want := c.currency.Format(expected[0].Value)
	c.doc.Report(node.Value(), under.Problem(text, append([]string{node.Name, node.Text, want}, more...)...).
		Suggest("Write {0}, or correct the values that it comes from.", want))
	return false
}

// term reads a stated amount as a term of a sum.
func (c *checker) term(node *grammar.Node) (money.Amount, bool) {
	value, ok := money.Read(node.Value())
	return c.currency.Term(value), ok
}

// optionalTerm is term for an element that means 0 if it is absent.
func (c *checker) optionalTerm(node *grammar.Node) (money.Amount, bool) {
	if node == nil {
		return money.Amount{}, true
	}
	return c.term(node)
}
