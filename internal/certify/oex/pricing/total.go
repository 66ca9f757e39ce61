package pricing

import (
	"slices"

	"github.com/shopspring/decimal"

	"catseal/internal/certify/money"
	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

// totals compares the header's conditions in one area with one reading of the items.
type totals struct {
	conditions
	sheet    *Sheet
	items    *tally
	currency money.Currency

	ladder   ladder
	ecoTaxes []money.Amount
	// before is the net total, and the ladder's running price that after the header's adjustments.
	before                money.Amount
	discounts, surcharges money.Amount

	// passed counts the checks before the first fault. Later ones follow from it, and are dropped.
	passed int
	fault  *fault
	// unproven is set if a total could be neither confirmed nor refuted.
	unproven bool
}

// workTotals returns the first reading of the items that adds up, or else the one that gets furthest.
func (s *Sheet) workTotals(group conditions, readings []*tally) (best *totals) {
	for _, items := range readings {
		t := &totals{conditions: group, sheet: s, items: items, currency: money.In(group[0].currency)}
		t.itemSums()
		t.net()
		t.adjustments()
		t.taxBases()
		t.taxes()
		t.grandTotal()
		if t.fault == nil && !t.unproven {
			return t
		}
		if best == nil || best.fault != nil && (t.fault == nil || t.passed > best.passed) {
			best = t
		}
	}
	return best
}

func (t *totals) term(c *condition) money.Amount { return t.currency.Term(c.value) }

func (t *totals) fail(f *fault) {
	if t.fault == nil {
		t.fault = f
	}
}

// check gives the text the condition's type, its value and the first expected one.
func (t *totals) check(r *rule.Rule, c *condition, text i18n.Text, expected ...money.Amount) {
	payable := c.kind == tax || c.kind == grandTotal
	allows := func(amount money.Amount) bool {
		return amount.Allows(c.value) || payable && t.currency.Settles(amount, c.value)
	}
	switch {
	case !slices.ContainsFunc(expected, allows):
		t.fail(mismatch(r, c, text, expected[0]))
	case t.fault == nil:
		t.passed++
	}
}

// checkAtLeast is for a sum with unknown terms, none of which can be negative.
func (t *totals) checkAtLeast(c *condition, known money.Amount) {
	if c.value.GreaterThan(known.Value) {
		t.unproven = t.unproven || !known.Allows(c.value)
		return
	}
	t.check(rule.DocumentTotal, c, "The total ({0}) is {1:n}, but the amounts that it includes come to at least {2:n}.", known)
}

// itemSums checks the gross total, and the sums of the items' discounts and surcharges.
func (t *totals) itemSums() {
	for _, c := range t.conditions {
		sums := c.kind == totalGross || c.kind == itemDiscount || c.kind == itemSurcharge
		if sums && t.items.complete(c.column) {
			t.check(rule.DocumentTotal, c, "The header's {0} is {1:n}, but the items' add up to {2:n}.", t.items.sum(c.entry))
		}
		if c.kind == itemSubtotal && t.ladder.started {
			t.check(rule.DocumentTotal, c, wrongSubtotal, t.ladder.running)
		}
		if c.kind == totalGross || c.kind == itemSubtotal {
			t.ladder.restart(c, t.term(c))
		} else if sums {
			t.ladder.step(c, t.term(c))
		}
	}
	if stated := t.first(ecoTax); stated != nil {
		t.ecoTaxes = append(t.ecoTaxes, t.term(stated))
	}
	if key := t.column(ecoTax); t.items.known[key] > 0 {
		t.ecoTaxes = append(t.ecoTaxes, t.items.total(key))
	}
}

func (t *totals) net() {
	key := t.column(totalNet)
	sum, complete := t.items.total(key), t.items.complete(key)
	t.ladder.running, t.ladder.started = sum, complete
	for _, c := range t.of(totalNet) {
		if complete {
			t.check(rule.DocumentTotal, c, "The net total ({0}) is {1:n}, but the items add up to {2:n}.", sum)
		} else {
			t.checkAtLeast(c, sum)
		}
		t.ladder.restart(c, t.term(c))
	}
	t.before = t.ladder.running
}

func (t *totals) adjustments() {
	for _, c := range t.conditions {
		switch c.kind {
		case headerDiscount, headerSurcharge:
			t.adjust(c)
		case headerSubtotal:
			t.goOnFrom(c, wrongSubtotal)
		}
	}
	for _, c := range t.of(headerNet) {
		t.goOnFrom(c, "The final net total ({0}) is {1:n}, but the net total with the header's discounts and surcharges is {2:n}.")
	}
}

func (t *totals) adjust(c *condition) {
	if c.hasRate {
		expected := t.ladder.percentages(c)
		t.check(rule.DocumentTotal, c, wrongAdjustment,
			t.currency.Rounded(expected[0]), t.currency.Rounded(expected[1]))
	}
	t.ladder.step(c, t.term(c))
	if c.kind == headerDiscount {
		t.discounts = t.discounts.Plus(t.term(c))
	} else {
		t.surcharges = t.surcharges.Plus(t.term(c))
	}
}

func (t *totals) goOnFrom(c *condition, text i18n.Text) {
	if t.ladder.started {
		t.check(rule.DocumentTotal, c, text, withEcoTax(t.ecoTaxes, t.ladder.running)...)
	} else {
		t.unproven = true
	}
	t.ladder.restart(c, t.term(c))
}

func (t *totals) isAdjusted() bool {
	return !t.discounts.Value.IsZero() || !t.surcharges.Value.IsZero()
}

func (t *totals) grandTotal() {
	taxes, taxesKnown := t.allTaxes()
	for _, c := range t.of(grandTotal) {
		items, summed := t.items.total(c.column), t.items.complete(c.column) && !t.isAdjusted()
		switch gross := t.ladder.running.Plus(taxes); {
		case t.ladder.started && taxesKnown:
			expected := withEcoTax(t.ecoTaxes, gross)
			if summed && agree(gross, items) {
				expected = append(expected, money.Exact(items.Value))
			}
			t.check(rule.DocumentTotal, c, "The total ({0}) is {1:n}, but the net total and the stated tax come to {2:n}.", expected...)
		case summed:
			t.check(rule.DocumentTotal, c, "The header's {0} is {1:n}, but the items' add up to {2:n}.", items)
		case t.ladder.started && t.exceedsAnyTax(c):
			t.check(rule.DocumentTotal, c, "The total ({0}) is {1:n}, but the net total is only {2:n}. No rate of tax explains the difference.", t.ladder.running)
		default:
			t.checkAtLeast(c, t.ladder.running)
		}
	}
}

// exceedsAnyTax reports whether a total is above the net total with more value added tax than any country has.
func (t *totals) exceedsAnyTax(total *condition) bool {
	const mostPercent = 30
	return !slices.ContainsFunc(withEcoTax(t.ecoTaxes, t.ladder.running), func(net money.Amount) bool {
		most := t.currency.Rounded(net.Plus(percent(net, decimal.NewFromInt(mostPercent))))
		return total.value.LessThan(most.Value) || t.currency.Settles(most, total.value)
	})
}
