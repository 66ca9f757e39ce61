package classification

import (
	"cmp"
	"slices"
	"strconv"

	"catseal/internal/certify/grammar"
	"catseal/internal/certify/model"
	"catseal/internal/certify/number"
	"catseal/internal/certify/rule"
)

// checkContent judges a feature's unit and values. Values in a wrong unit say nothing about the limits.
func (c *Checker) checkContent(s *System, f *model.Feature, u *use) {
	if problem := unitProblem(u, f.Unit()); problem != nil {
		c.report(f.Unit(), problem)
		return
	}
	// The values of a choice are alternatives.
	c.checkValues(s, u, f.Values, f.ValueRefs, f.ValueType.Text != "choice" && !f.Node.Incomplete)
	for i := range f.Variants {
		// In BMEcat 1.2, a variant cannot hold the two values of a range.
		v := &f.Variants[i]
		c.checkValues(s, u, v.Values, v.ValueRefs, !s.groupedOnly && !v.Node.Incomplete)
	}
}

// checkValues judges each value, and then, if all are sound and count is set, their number.
func (c *Checker) checkValues(s *System, u *use, texts model.Texts, refs []grammar.Value, count bool) {
	if s.dashIsNoValue && len(refs) == 0 && len(texts) > 0 && !slices.ContainsFunc(texts, isNoDash) {
		return
	}
	for i := range texts {
		count = c.checkText(s, u, texts[i]) && count
	}
	for _, ref := range refs {
		count = c.checkRef(s, u, ref) && count
	}
	if !count || u.content.shape == set || u.content.shape == single && (u.content.multivalent == yes || len(texts)+len(refs) == 1) {
		return
	}
	c.sorted = append(c.sorted[:0], texts...)
	for _, ref := range refs {
		c.sorted = append(c.sorted, model.Text{Value: ref, Lang: refLanguage(s, ref, texts)})
	}
	slices.SortStableFunc(c.sorted, func(a, b model.Text) int { return cmp.Compare(a.Lang, b.Lang) })
	for rest := c.sorted; len(rest) > 0; {
		n := 1
		for n < len(rest) && rest[n].Lang == rest[0].Lang {
			n++
		}
		if at, problem := valencyProblem(u, rest[:n]); problem != nil {
			c.report(at, problem)
			return
		}
		rest = rest[n:]
	}
}

func isNoDash(text model.Text) bool { return text.Text != "-" }

// refLanguage counts a reference among the texts, unless the first of them only spells it out.
func refLanguage(s *System, ref grammar.Value, texts model.Texts) string {
	if len(texts) == 0 {
		return ""
	}
	if v := s.valueByID[ref.Text]; v != nil && v.isMisnamed(texts[0]) {
		return texts[0].Lang
	}
	return "-"
}

// valencyProblem judges the values of one language.
func valencyProblem(u *use, values model.Texts) (grammar.Value, *rule.Problem) {
	count := len(values)
	switch {
	case u.content.shape == single && count > 1:
		return values[1].Value, rule.ClassValency.Problem("The feature {0} takes one value, but has {1:n}.", u.feature.label(), strconv.Itoa(count)).
			Suggest("Keep the one that applies.")
	case u.content.shape == single:
		return grammar.Value{}, nil
	case count == 1:
		return values[0].Value, rule.ClassValency.Problem("The feature {0} is a range and takes two values, but has one.", u.feature.label()).
			Suggest("Give the lowest and the highest value, each in its own FVALUE. If they are the same, give it twice.")
	case count%2 == 1 || count > 2 && u.content.multivalent != yes:
		return values[2].Value, rule.ClassValency.Problem("The feature {0} is a range and takes two values, but has {1:n}.", u.feature.label(), strconv.Itoa(count)).
			Suggest("Give only the lowest and the highest value.")
	}
	for i := 0; i < count; i += 2 {
		from, ok1 := number.Parse(values[i].Text)
		to, ok2 := number.Parse(values[i+1].Text)
		if ok1 && ok2 && values[i].Node.Name == "FVALUE" && from.Cmp(to) > 0 {
			return values[i].Value, rule.ClassValue.Problem("The range of the feature {0} runs backwards, from {1} to {2}.",
				u.feature.label(), values[i].Text, values[i+1].Text).Suggest("Give {0} first.", values[i+1].Text)
		}
	}
	return grammar.Value{}, nil
}
