package pricing

import (
	"slices"
	"strconv"
	"strings"

	"catseal/internal/certify/grammar"
	"catseal/internal/certify/rule"
)

// bases lists the types that a condition may be worked out from. The list in
// GLOBAL lacks TNET, which its prose and example use for header discounts.
func (k kind) bases() string {
	switch k {
	case tax:
		return "TTNE"
	case itemDiscount, itemSurcharge:
		return "SGRO, TGRO, DISI, SURI, SUBI"
	default:
		return "TNET, DISH, SURH, SUBH, TGRO, DISI, SURI, SUBI"
	}
}

// link follows aCondRef to the condition's base.
func (r *restrictions) link(c *condition, code *grammar.Node) {
	reference := code.Attr("aCondRef")
	if !reference.Present() {
		r.refuse(code.Value(), rule.OEXCondition.Problem("A {0} condition needs the attribute aCondRef, which names the condition that it is worked out from.", string(c.kind)).
			Suggest("Add it, with the aCondNo of a condition of one of these types: {0}.", c.kind.bases()))
		return
	}
	if !r.numbered {
		return
	}
	number, _ := strconv.Atoi(reference.Text)
	if number < 1 || number > len(r.all) {
		r.refuse(reference, withBases(c, rule.OEXCondition.Problem("There is no condition number {0} here.", reference.Text)))
		return
	}
	if c.base = r.all[number-1]; !c.base.readable {
		return
	}
	if problem := r.baseProblem(c, c.base); problem != nil {
		r.refuse(reference, problem)
	}
}

func (r *restrictions) baseProblem(c, base *condition) *rule.Problem {
	number, subtotal := strconv.Itoa(base.number), r.subtotalBefore(c)
	switch {
	case !slices.Contains(strings.Split(c.kind.bases(), ", "), string(base.kind)):
		return withBases(c, rule.OEXCondition.Problem("A {0} condition cannot be worked out from condition {1}, which is a {2}.", string(c.kind), number, string(base.kind)))
	case base.area != c.area:
		return rule.OEXCondition.Problem("This condition is in the area {0}, but its base, condition {1}, is in the area {2}.", c.area, number, base.area).
			Suggest("Refer to a condition of the same area, or correct aCondArea.")
	case c.kind == tax && c.detail != "" && base.detail != "" && c.detail != base.detail:
		return rule.OEXCondition.Problem("This tax has the code {0}, but its base, condition {1}, has the code {2}.", c.detail, number, base.detail).
			Suggest("Refer to the TTNE with the same aTaxCode.")
	case c.kind == tax:
		return nil
	case base.number >= c.number:
		return withBases(c, rule.OEXCondition.Problem("Condition {0} does not come before the one that is worked out from it.", number))
	case subtotal != nil && base.number < subtotal.number:
		return rule.OEXCondition.Problem("After a subtotal, a discount or surcharge must not refer to a condition before it.").
			Suggest("Refer to the subtotal, condition {0}, or to a later one.", strconv.Itoa(subtotal.number))
	default:
		return nil
	}
}

func (r *restrictions) subtotalBefore(c *condition) *condition {
	if c.kind == itemDiscount || c.kind == itemSurcharge {
		return r.subtotals[column{area: c.area, kind: itemSubtotal}]
	}
	return r.subtotals[column{area: c.area, kind: headerSubtotal}]
}

func withBases(c *condition, problem *rule.Problem) *rule.Problem {
	return problem.Suggest("Give the aCondNo of an earlier condition of one of these types: {0}.", c.kind.bases())
}
