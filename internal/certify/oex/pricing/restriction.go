package pricing

import (
	"strconv"
	"strings"

	"catseal/internal/certify/grammar"
	"catseal/internal/certify/money"
	"catseal/internal/certify/rule"
)

// restrictions applies oex.condition to the conditions of one header or item.
type restrictions struct {
	*Sheet
	all      conditions
	inHeader bool
	// numbered is set if aCondNo runs 1, 2, 3, so that references can be followed.
	numbered bool
	// sound is set while the conditions are fit to calculate with.
	sound bool
	// subtotals are the latest so far by area and type, and taxes those of the header.
	subtotals map[column]*condition
	taxes     map[entry]bool
}

// read returns the conditions of a header or an item, and whether they are fit to calculate with.
func (s *Sheet) read(record *grammar.Node, name string) (all conditions, sound bool) {
	r := restrictions{
		Sheet: s, inHeader: name == headerPricing, numbered: !record.Incomplete,
		subtotals: map[column]*condition{}, taxes: map[entry]bool{},
	}
	for node := range record.All(name) {
		r.all = append(r.all, readCondition(node, s.currency))
		stated, _ := strconv.Atoi(node.Attr("aCondNo").Text)
		r.numbered = r.numbered && stated == len(r.all)
	}
	r.sound = r.numbered
	r.checkAreas()
	for _, c := range r.all {
		if c.readable {
			r.check(c)
		} else {
			r.sound = false
		}
	}
	return r.all, r.sound
}

func (r *restrictions) refuse(at grammar.Value, problem *rule.Problem) {
	r.doc.Report(at, problem)
	r.sound = false
}

// checkAreas reports once for the document, since an export has the area wrong everywhere or nowhere.
func (r *restrictions) checkAreas() {
	foreign := r.all.where(func(c *condition) bool { return c.readable && c.area != r.terms.Area })
	if foreign == nil || !r.terms.OnlyArea && (len(foreign) < len(r.all) || !r.numbered) {
		return
	}
	problem := rule.OEXCondition.Problem("The prices of this type of document should be in the area {0}, not {1}.", r.terms.Area, foreign[0].area).As(rule.Warning)
	if r.terms.OnlyArea {
		problem = rule.OEXCondition.Problem("This type of document may have prices in the area {0} only, not in {1}.", r.terms.Area, foreign[0].area)
		for _, c := range foreign {
			c.readable = false
		}
	}
	if !r.areaReported {
		r.doc.Report(foreign[0].node.Child("vConditionType").Attr("aCondArea"),
			problem.Suggest("Use aCondArea=\"{0}\" throughout the document. P stands for purchase prices and S for sales prices.", r.terms.Area))
	}
	r.areaReported = true
}

func (r *restrictions) check(c *condition) {
	code := c.node.Child("vConditionType")
	switch {
	case c.kind.isDiscount():
		r.checkAdjustment(c, code, "-", "aTypeDis", "BD")
	case c.kind.isSurcharge():
		r.checkAdjustment(c, code, "+", "aTypeSur", "TP")
	case c.kind.isTax():
		r.checkTax(c, code)
	case c.kind.isSubtotal():
		r.checkSubtotal(c, code)
	}
	r.checkRate(c)
	if c.per.IsZero() {
		r.refuse(c.node.Child("vPriceUnit").Value(), rule.OEXCondition.Problem("A price cannot be for 0 units.").
			Suggest("Give the number of units that the price is for, or leave vPriceUnit out for 1."))
	}
}

func (r *restrictions) checkAdjustment(c *condition, code *grammar.Node, sign, typeAttribute, example string) {
	if stated := code.Attr("aCondSign"); !stated.Present() {
		r.refuse(code.Value(), lacks(c, "aCondSign", sign))
	} else if stated.Text != sign {
		r.refuse(stated, rule.OEXCondition.Problem("The sign of a {0} condition must be {1}.", string(c.kind), sign).
			Suggest("Correct the sign or the type: DISI and DISH are discounts, SURI and SURH surcharges."))
	}
	if c.detail == "" {
		r.refuse(code.Value(), lacks(c, typeAttribute, example))
	}
	r.link(c, code)
}

func lacks(c *condition, attribute, example string) *rule.Problem {
	return rule.OEXCondition.Problem("A {0} condition needs the attribute {1}.", string(c.kind), attribute).
		Suggest("Add it, for example as {0}.", attribute+`="`+example+`"`)
}

func (r *restrictions) checkTax(c *condition, code *grammar.Node) {
	switch {
	case c.detail == "":
		r.refuse(code.Value(), lacks(c, "aTaxCode", "1"))
	case r.taxes[c.entry]:
		r.refuse(code.Value(), rule.OEXCondition.Problem("The header has a second {0} for the tax code {1}.", string(c.kind), c.detail).
			Suggest("Give one sum for each tax code."))
	case r.inHeader:
		r.taxes[c.entry] = true
	}
	if c.kind == tax {
		r.link(c, code)
	}
}

func (r *restrictions) checkSubtotal(c *condition, code *grammar.Node) {
	key := column{area: c.area, kind: c.kind}
	if last := r.subtotals[key]; last != nil && last.number == c.number-1 {
		r.refuse(code.Value(), rule.OEXCondition.Problem("One subtotal directly follows another.").Suggest("Remove one of the two."))
		return
	}
	r.subtotals[key] = c
}

func (r *restrictions) checkRate(c *condition) {
	rate := c.node.Child("vConditionRate").Value()
	sumsItems := r.inHeader && (c.kind == itemDiscount || c.kind == itemSurcharge)
	switch {
	case c.kind == tax && !c.hasRate:
		r.refuse(c.node.Value(), rule.OEXCondition.Problem("A TTAX condition needs its rate.").Suggest("Add vConditionRate after vConditionValue, such as 19.00 for 19 %."))
	case !c.hasRate:
	case sumsItems:
		r.refuse(rate, rule.OEXCondition.Problem("In the header, {0} is the sum over the items and has no rate.", string(c.kind)).
			Suggest("Remove vConditionRate. For a percentage on the whole document use DISH or SURH."))
	case c.kind != tax && !c.kind.adjusts():
		r.refuse(rate, rule.OEXCondition.Problem("A {0} condition is an amount and has no rate.", string(c.kind)).Suggest("Remove vConditionRate."))
	default:
		if text := c.node.Child("vConditionText").Value(); text.Usable() && repeatsRate(text.Text, c) {
			r.doc.Report(text, rule.OEXCondition.Problem("The name of a condition must not repeat its rate.").
				Suggest("Remove the percentage from “{0}”. The receiver adds it from vConditionRate.", text.Text))
		}
	}
}

func repeatsRate(text string, c *condition) bool {
	before, _, found := strings.Cut(text, "%")
	before = strings.TrimSpace(before)
	figure := before[len(strings.TrimRight(before, "0123456789.,")):]
	stated, ok := money.Parse(strings.ReplaceAll(strings.TrimLeft(figure, ".,"), ",", "."))
	return found && ok && stated.Equal(c.rate)
}
