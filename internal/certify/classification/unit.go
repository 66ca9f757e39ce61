package classification

import (
	"slices"

	"catseal/internal/certify/codes"
	"catseal/internal/certify/grammar"
	"catseal/internal/certify/rule"
)

// unitProblem accepts the prescribed unit by its id, its code, its symbol or its name.
func unitProblem(u *use, stated grammar.Value) *rule.Problem {
	prescribed := u.content.unit
	if !stated.Usable() || prescribed == nil || prescribed.id == "" || prescribed.isCalled(stated.Text) || prescribed.means(stated.Text) {
		return nil
	}
	return rule.ClassUnit.Problem("The feature {0} is given in {1}, but the system prescribes {2}.", u.feature.label(), stated.Text, prescribed.label()).
		Suggest("Convert the value if need be, and write {0} or leave FUNIT out.", prescribed.id)
}

func (u *unit) means(text string) bool {
	code, known := codes.UnitCode(text)
	has := func(text string) bool {
		own, _ := codes.UnitCode(text)
		return own == code
	}
	return known && (has(u.id) || slices.ContainsFunc(u.names, func(n name) bool { return has(n.text) }))
}
