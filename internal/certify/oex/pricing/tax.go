package pricing

import (
	"maps"
	"slices"

	"github.com/shopspring/decimal"

	"catseal/internal/certify/money"
	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

const (
	baseOfItems  i18n.Text = "The amount to be taxed ({0}) is {1:n}, but the items with its tax code come to {2:n}."
	baseAdjusted i18n.Text = "The amount to be taxed ({0}) is {1:n}, but with the header's discounts and surcharges it comes to {2:n}."
)

// taxBases checks the header's TTNE. A percentage off the whole document lowers
// each in proportion. The texts do not say how to share out anything else.
func (t *totals) taxBases() {
	bases := t.of(taxBase)
	if bases == nil {
		return
	}
	complete := t.items.complete(t.column(taxBase))
	proportional := t.surcharges.Value.IsZero() &&
		!slices.ContainsFunc(t.conditions, func(c *condition) bool { return c.kind == headerDiscount && !c.hasRate })
	var stated, ofItems money.Amount
	for _, c := range bases {
		own := t.items.sum(c.entry)
		switch {
		case !complete:
		case !t.isAdjusted():
			t.check(rule.DocumentTax, c, baseOfItems, withEcoTax(t.ecoTaxes, own)...)
		case proportional:
			t.check(rule.DocumentTax, c, baseAdjusted, withEcoTax(t.ecoTaxes, t.inProportion(own))...)
		default:
			t.check(rule.DocumentTax, c, baseAdjusted, t.inProportion(own), money.Between(own.Minus(t.discounts), own.Plus(t.surcharges)))
		}
		stated, ofItems = stated.Plus(t.term(c)), ofItems.Plus(own)
	}
	if complete && proportional {
		return
	}
	if !t.ladder.started {
		t.unproven = true
		return
	}
	// The last base must be what the others leave, of the net total or of the items that have these codes.
	last := bases[len(bases)-1]
	others := stated.Minus(t.term(last))
	expected := t.withoutSurcharges(withEcoTax(t.ecoTaxes, t.ladder.running.Minus(others)))
	if !ofItems.Value.IsZero() {
		expected = append(expected, t.withoutSurcharges([]money.Amount{ofItems.Plus(t.surcharges).Minus(t.discounts).Minus(others)})...)
		expected = append(expected, t.inProportion(ofItems).Minus(others))
	}
	t.check(rule.DocumentTax, last, "The amount to be taxed ({0}) is {1:n}, but the net total leaves {2:n} for it.", expected...)
}

// inProportion changes a part of the net total as the header's adjustments change the whole.
func (t *totals) inProportion(part money.Amount) money.Amount {
	if t.before.Value.IsZero() {
		return part
	}
	return t.currency.Rounded(part.Times(t.ladder.running.Value).Over(t.before.Value))
}

// withoutSurcharges lists the amounts, then each less any of the header's surcharges, which may be free of tax.
func (t *totals) withoutSurcharges(amounts []money.Amount) []money.Amount {
	const mostCombined = 8
	all := amounts
	surcharges := t.of(headerSurcharge)
	for _, c := range surcharges[:min(len(surcharges), mostCombined)] {
		for _, amount := range all {
			all = append(all, amount.Minus(t.term(c)))
		}
	}
	for _, amount := range amounts {
		all = append(all, amount.Minus(t.surcharges))
	}
	return all
}

func (t *totals) taxes() {
	stated := t.of(tax)
	for _, c := range stated {
		t.check(rule.DocumentTax, c, wrongTax, t.roundings(c)...)
		if problem := t.sheet.rateProblem(c); problem != nil {
			t.fail(&fault{c, problem})
		}
	}
	if stated == nil {
		return
	}
	for _, code := range t.items.details(t.column(tax)) {
		owed := t.items.sum(entry{t.column(tax), code}).Value
		if !owed.IsZero() && !slices.ContainsFunc(stated, func(c *condition) bool { return c.detail == code }) {
			t.fail(&fault{stated[0], rule.DocumentTax.Problem("The items have a tax of {0:n} under the code {1}, but the header has none.", t.currency.Format(owed), code).
				Suggest("Add a TTNE and a TTAX for that tax code.")})
		}
	}
}

// roundings lists what a tax comes to if it is rounded once, or for each item.
func (t *totals) roundings(c *condition) []money.Amount {
	once := t.currency.Rounded(percent(money.Exact(c.base.value), c.rate))
	items := t.items.sum(c.entry)
	switch {
	case !t.items.complete(c.column):
		eachItem := t.currency.Term(decimal.Zero).Times(decimal.NewFromInt(int64(t.items.items)))
		return []money.Amount{once, {Value: once.Value, Leeway: eachItem.Leeway}}
	case t.isAdjusted():
		return []money.Amount{once, {Value: once.Value, Leeway: items.Leeway}}
	case agree(once, items):
		return []money.Amount{once, money.Exact(items.Value)}
	default:
		return []money.Amount{once}
	}
}

// allTaxes returns the tax that the total includes, if that is known.
func (t *totals) allTaxes() (sum money.Amount, known bool) {
	stated := t.of(tax)
	for _, c := range stated {
		sum = sum.Plus(t.term(c))
	}
	if stated != nil {
		return sum, true
	}
	key := t.column(tax)
	sum, known = t.items.total(key), t.items.complete(key) || t.sheet.terms.StatesTax
	if t.isAdjusted() && !sum.Value.IsZero() {
		// The adjustments may have gone to any of the rates.
		sum = t.inProportion(sum)
		sum.Leeway = sum.Leeway.Add(t.discounts.Plus(t.surcharges).Value.Mul(t.sheet.rateSpread()))
	}
	return sum, known
}

// rateProblem compares a tax's rate with the one that its code has in the items.
func (s *Sheet) rateProblem(c *condition) *rule.Problem {
	first, known := s.rates[c.detail]
	if !known || first.Equal(c.rate) {
		return nil
	}
	return rule.OEXCondition.Problem("The tax code {0} has the rate {1:n} % here, and {2:n} % elsewhere in the document.", c.detail, c.rate.String(), first.String()).
		Suggest("Use one rate for each tax code.")
}

// rateSpread is the difference between the items' highest and lowest tax rate, as a fraction.
func (s *Sheet) rateSpread() decimal.Decimal {
	rates := slices.SortedFunc(maps.Values(s.rates), decimal.Decimal.Cmp)
	if len(rates) == 0 {
		return decimal.Zero
	}
	return rates[len(rates)-1].Sub(rates[0]).Shift(-2)
}
