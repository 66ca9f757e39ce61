package opentrans

import (
	"slices"

	"github.com/shopspring/decimal"

	"catseal/internal/certify/grammar"
	"catseal/internal/certify/money"
)

const cashDiscount = "cash_discount"

// charge is an allowance or a surcharge with a value in money.
type charge struct {
	allowance, isFactor, cashDiscount bool
	value                             decimal.Decimal
	sequence, base                    decimal.NullDecimal
}

// charges is an ALLOW_OR_CHARGES_FIX, in the order of calculation.
type charges struct {
	list []charge
	// freeUnits are part of the quantity but not paid for.
	freeUnits decimal.Decimal
	// total is ALLOW_OR_CHARGES_TOTAL_AMOUNT, and unpriced is set if it alone says what an entry is worth.
	total    *grammar.Node
	unpriced bool
}

// readCharges is not ok if a part is faulty. A nil node holds no charges.
func readCharges(node *grammar.Node) (all charges, ok bool) {
	all.total, ok = node.Child("ALLOW_OR_CHARGES_TOTAL_AMOUNT"), sound(node)
	for entry := range node.All("ALLOW_OR_CHARGE") {
		kind := entry.Attr("type")
		ok = ok && kind.Usable()
		one := charge{
			allowance: kind.Text == "allowance", cashDiscount: entry.Child("ALLOW_OR_CHARGE_TYPE").Value().Text == cashDiscount,
			sequence: money.Optional(entry.Child("ALLOW_OR_CHARGE_SEQUENCE").Value()), base: money.Optional(entry.Child("ALLOW_OR_CHARGE_BASE").Value()),
		}
		value := entry.Child("ALLOW_OR_CHARGE_VALUE")
		if value == nil || value.First == nil {
			all.unpriced = true
			continue
		}
		one.value, one.isFactor = money.Optional(value.First.Value()).Decimal, value.First.Name == "AOC_PERCENTAGE_FACTOR"
		switch {
		case one.isFactor || value.First.Name == "AOC_MONETARY_AMOUNT":
			all.list = append(all.list, one)
		case one.allowance && value.First.Attr("type").Text == "inclusive":
			all.freeUnits = all.freeUnits.Add(one.value)
		}
	}
	slices.SortStableFunc(all.list, func(a, b charge) int { return a.sequence.Decimal.Cmp(b.sequence.Decimal) })
	return all, ok
}

// sound reports whether nothing in an element is missing or faulty, apart from its texts.
func sound(node *grammar.Node) bool {
	ok := true
	node.Walk(func(part *grammar.Node) {
		switch part.Name {
		case "ALLOW_OR_CHARGE_NAME", "ALLOW_OR_CHARGE_DESCR", "ALLOW_OR_CHARGE_TYPE", "EXEMPTION_REASON", "JURISDICTION", "TAX_CATEGORY":
		default:
			ok = ok && !part.Faulty && !part.Incomplete
		}
	})
	return ok
}

// manner is one way to read charges. The zero value is the standard's.
type manner uint8

const (
	// asPercent reads 10.00 as 10 %, as the standard's own example does.
	asPercent manner = 1 << iota
	// sideBySide applies charges without a sequence number all to the same amount.
	sideBySide
	// bySize lets an allowance shrink the amount whatever the signs, as on a credit note.
	bySize
	// paidLater leaves out a cash discount, which depends on the day of payment.
	paidLater
	manners
)

// effects returns, for each manner that could be meant, what each charge adds to an amount.
func (all charges) effects(amount money.Amount, currency money.Currency) (effects [][]money.Amount) {
	var likely, possible manner
	for _, one := range all.list {
		if size := one.value.Abs().Cmp(decimal.New(1, 0)); one.isFactor && size >= 0 {
			possible |= asPercent
			if size > 0 {
				likely = asPercent
			}
		}
		if one.isFactor && !one.sequence.Valid {
			possible |= sideBySide
		}
		if one.value.IsNegative() || amount.Value.IsNegative() {
			possible |= bySize
		}
		if one.cashDiscount {
			possible |= paidLater
		}
	}
	for m := range manners {
		if m&^possible == 0 {
			effects = append(effects, all.apply(amount, m^likely, currency))
		}
	}
	return effects
}

func (all charges) apply(amount money.Amount, m manner, currency money.Currency) []money.Amount {
	effects := make([]money.Amount, 0, len(all.list))
	// The leeway of a base is left out: passed on from step to step, it would grow without bound.
	base, running := amount.Value, amount.Value
	for i, one := range all.list {
		if one.cashDiscount && m&paidLater != 0 {
			continue
		}
		if i > 0 && !one.goesWith(all.list[i-1], m) {
			base = running
		}
		effect := currency.Term(one.effect(base, m))
		effects, running = append(effects, effect), running.Add(effect.Value)
		if running.NumDigits() > maxDigits {
			break
		}
	}
	return effects
}

// maxDigits ends a chain of factors that no honest document has.
const maxDigits = 200

// goesWith reports whether a charge has the same base as the one before it.
func (one charge) goesWith(previous charge, m manner) bool {
	if one.sequence.Valid && previous.sequence.Valid {
		return one.sequence.Decimal.Equal(previous.sequence.Decimal)
	}
	return m&sideBySide != 0
}

func (one charge) effect(base decimal.Decimal, m manner) decimal.Decimal {
	effect := one.value
	if one.isFactor {
		of := base
		if one.base.Valid {
			of = one.base.Decimal
		}
		if m&asPercent != 0 {
			effect = effect.Shift(-2)
		}
		effect = money.Exact(of).Times(effect).Value
	}
	if m&bySize != 0 && effect.IsNegative() != base.IsNegative() {
		effect = effect.Neg()
	}
	if one.allowance {
		return effect.Neg()
	}
	return effect
}

// changes returns what the charges together may add to an amount.
func (all charges) changes(amount money.Amount, currency money.Currency) (changes readings) {
	if total := money.Optional(all.total.Value()); all.unpriced && total.Valid {
		return readings{currency.Term(total.Decimal), currency.Term(total.Decimal.Neg())}
	}
	for _, effects := range all.effects(amount, currency) {
		changes = changes.or(sum(effects))
	}
	return changes
}

// totals returns what ALLOW_OR_CHARGES_TOTAL_AMOUNT may be: the balance with
// either sign, or allowances and surcharges added up alike.
func (all charges) totals(amount money.Amount, currency money.Currency) (totals readings) {
	for _, effects := range all.effects(amount, currency) {
		balance := sum(effects)
		if balance.Value.IsNegative() {
			balance = balance.Neg()
		}
		for i := range effects {
			effects[i].Value = effects[i].Value.Abs()
		}
		totals = totals.or(balance, balance.Neg(), sum(effects))
	}
	return totals
}

// statesTotal reports whether there is a total that follows from the entries.
func (all charges) statesTotal() bool {
	return all.total != nil && !all.unpriced && len(all.list) > 0 && all.freeUnits.IsZero()
}

func sum(terms []money.Amount) (total money.Amount) {
	for _, term := range terms {
		total = total.Plus(term)
	}
	return total
}
