package opentrans

import (
	"slices"

	"github.com/shopspring/decimal"

	"catseal/internal/certify/money"
)

// The types of invoice lines that were not ordered.
const (
	extraItem  = "extra_item"
	pledgeItem = "pledge_item"
)

// maxRates bounds the tax rates that are told apart.
const maxRates = 64

// lineSums adds up a document's lines.
type lineSums struct {
	// all includes extras and pledges.
	all, extras, pledges money.Amount
	rates                []rateSum
	// unrated sums the ordinary lines that name no tax rate, and unratedExtras the others.
	unrated, unratedExtras money.Amount
	// size adds up the lines without regard to their signs.
	size decimal.Decimal
	// bareTax sums the tax amounts that have no rate, taken to be for the line. In bareUnitTax they are for one unit.
	bareTax, bareUnitTax money.Amount
	// unpriced is set if a line has no amount, hidden if one's is faulty, and taxHidden if one's tax is.
	unpriced, hidden, taxHidden bool
}

// rateSum adds up the lines of one tax rate, and the tax that they state.
type rateSum struct {
	rate     decimal.Decimal
	net, tax money.Amount
}

func (s *lineSums) noteGap(faulty bool) {
	s.hidden, s.unpriced = s.hidden || faulty, s.unpriced || !faulty
}

func (s *lineSums) add(itemType string, amount money.Amount, taxes []lineTax) {
	s.all, s.size = s.all.Plus(amount), s.size.Add(amount.Value.Abs())
	unrated := &s.unratedExtras
	switch itemType {
	case extraItem:
		s.extras = s.extras.Plus(amount)
	case pledgeItem:
		s.pledges = s.pledges.Plus(amount)
	default:
		unrated = &s.unrated
	}
	if len(taxes) == 0 {
		*unrated = unrated.Plus(amount)
	}
	for _, t := range taxes {
		s.addAt(t.rate, amount, t.stated)
	}
}

func (s *lineSums) addAt(rate decimal.Decimal, net, tax money.Amount) {
	i := slices.IndexFunc(s.rates, func(r rateSum) bool { return r.rate.Equal(rate) })
	switch {
	case i >= 0:
		s.rates[i].net, s.rates[i].tax = s.rates[i].net.Plus(net), s.rates[i].tax.Plus(tax)
	case len(s.rates) < maxRates:
		s.rates = append(s.rates, rateSum{rate, net, tax})
	default:
		s.taxHidden = true
	}
}

func (s *lineSums) at(rate decimal.Decimal) rateSum {
	if i := slices.IndexFunc(s.rates, func(r rateSum) bool { return r.rate.Equal(rate) }); i >= 0 {
		return s.rates[i]
	}
	return rateSum{rate: rate}
}

// hasUnrated reports whether any ordinary line names no tax rate.
func (s *lineSums) hasUnrated() bool { return !s.unrated.Leeway.IsZero() }

// bareTaxes returns what the tax amounts that have no rate come to.
func (s *lineSums) bareTaxes() readings { return readings{s.bareTax}.or(s.bareUnitTax) }

// negate turns the sums round, for a credit note whose lines and totals have opposite signs.
func (s *lineSums) negate() {
	for _, a := range []*money.Amount{&s.all, &s.extras, &s.pledges, &s.unrated, &s.unratedExtras, &s.bareTax, &s.bareUnitTax} {
		*a = a.Neg()
	}
	for i := range s.rates {
		s.rates[i].net, s.rates[i].tax = s.rates[i].net.Neg(), s.rates[i].tax.Neg()
	}
}

// taxes returns the tax at one rate on its lines and on any of some further
// amounts, which are taxed at that rate in full, or split among the rates as the lines are.
func (s *lineSums) taxes(of rateSum, further readings, currency money.Currency) readings {
	shares := further
	if len(s.rates) > 1 && !s.all.Value.IsZero() {
		shares = further.sharedOut(money.Exact(of.net.Value).Over(s.all.Value).Value)
	}
	// Each line's tax may have been rounded, which the leeway of the lines stands for.
	onNet := money.Amount{Value: of.net.Value.Mul(of.rate), Leeway: of.net.Leeway}
	onShares := shares.times(of.rate)
	for i, share := range onShares {
		if !share.Value.IsZero() {
			onShares[i] = currency.Rounded(share)
		}
	}
	return readings{onNet}.or(of.tax).plus(onShares)
}
