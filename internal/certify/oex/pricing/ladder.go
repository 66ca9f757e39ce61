package pricing

import (
	"github.com/shopspring/decimal"

	"catseal/internal/certify/money"
	"catseal/internal/i18n"
)

// What both an item and a header may have wrong. The texts get the type, the stated and the expected amount.
const (
	wrongSubtotal   i18n.Text = "The subtotal ({0}) is {1:n}, but the conditions before it come to {2:n}."
	wrongAdjustment i18n.Text = "The discount or surcharge ({0}) is {1:n}, but its rate gives {2:n}."
	wrongTax        i18n.Text = "The tax ({0}) is {1:n}, but its rate gives {2:n}."
)

// ladder follows a price through its discounts and surcharges.
type ladder struct {
	// running is the price after every step so far.
	running money.Amount
	started bool
	left    map[*condition]rung
}

// rung is the price that is left after a condition: by its own chain of
// references, and by all that came before it. The texts allow both readings.
type rung struct{ chained, running money.Amount }

// mark notes a price or a sum, for later conditions to refer to.
func (l *ladder) mark(c *condition, amount money.Amount) {
	if l.left == nil {
		l.left = map[*condition]rung{}
	}
	l.left[c] = rung{amount, amount}
}

// restart goes on from a stated sum.
func (l *ladder) restart(c *condition, amount money.Amount) {
	l.mark(c, amount)
	l.running, l.started = amount, true
}

// step applies a discount or surcharge of that amount.
func (l *ladder) step(c *condition, amount money.Amount) {
	l.running = l.running.Plus(c.signed(amount))
	l.left[c] = rung{l.left[c.base].chained.Plus(c.signed(amount)), l.running}
}

// percentages returns what a condition with a rate may amount to, before rounding.
func (l *ladder) percentages(c *condition) []money.Amount {
	base := l.left[c.base]
	return []money.Amount{adjustmentOf(base.chained, c.rate), adjustmentOf(base.running, c.rate)}
}

// adjustmentOf allows for a rate such as 33.33 having been rounded from the amount.
func adjustmentOf(base money.Amount, rate decimal.Decimal) money.Amount {
	amount := percent(base, rate)
	if !rate.Shift(1).IsInteger() {
		amount.Leeway = amount.Leeway.Add(percent(base, decimal.New(5, -3)).Value.Abs())
	}
	return amount
}

func percent(base money.Amount, rate decimal.Decimal) money.Amount { return base.Times(rate.Shift(-2)) }

// withEcoTax lists the amounts, then each with each eco tax. The texts do not say which sums include it.
func withEcoTax(ecoTaxes []money.Amount, amounts ...money.Amount) []money.Amount {
	all := amounts
	for _, eco := range ecoTaxes {
		for _, amount := range amounts {
			all = append(all, amount.Plus(eco))
		}
	}
	return all
}

// agree reports whether two amounts may be the same, given the leeway of both.
func agree(a, b money.Amount) bool { return a.Minus(b).Allows(decimal.Zero) }
