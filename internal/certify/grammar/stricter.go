package grammar

import (
	"slices"

	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

// checkStricter warns about an element that the main definition accepts, and
// either the official XSD or the standard's text does not.
func (v *validator) checkStricter(n *Node, children []item) {
	v.conflict(n, children, n.element.xsd, "The standard's text allows this {0}, but its official XSD does not.")
	v.conflict(n, children, n.element.prose, "The official XSD allows this {0}, but the standard's text does not.")
}

func (v *validator) conflict(n *Node, children []item, strict *element, text i18n.Text) {
	if strict == nil {
		return
	}
	at, cause := v.attributeConflict(n, strict)
	if cause == nil {
		at, cause = n.Value(), v.contentConflict(n, children, strict)
	}
	if cause != nil {
		problem := rule.SchemaXSDConflict.Problem(text, n.Name)
		problem.Suggestion = cause.Message
		v.hold(at, problem)
	}
}

func (v *validator) attributeConflict(n *Node, strict *element) (Value, *rule.Problem) {
	for i, attr := range n.attrs() {
		main := n.element.attribute(attr.Name)
		if main == nil || n.attrValue(i).Faulty {
			continue
		}
		declared := strict.attribute(attr.Name)
		if declared == nil {
			return n.attrValue(i), rule.SchemaAttribute.Problem("{0} has no attribute {1}.", n.Name, attr.Name.String())
		}
		if problem := v.judgeAttribute(declared, attr); isError(problem) {
			return n.attrValue(i), problem
		}
	}
	if strict.mandatory > 0 {
		reported := n.element.absentAttributes(n.attrs(), true)
		for _, name := range strict.absentAttributes(n.attrs(), true) {
			if !slices.Contains(reported, name) {
				return n.Value(), strict.missingAttribute(name)
			}
		}
	}
	return Value{}, nil
}

func (v *validator) contentConflict(n *Node, children []item, strict *element) *rule.Problem {
	switch {
	case strict.kind == holdsAnything:
	case strict.kind != holdsValue:
		return childrenConflict(n, children, strict)
	case n.Text != "":
		if problem := v.judge(strict.value, n.Name, n.Text, n.Raw()); isError(problem) {
			return problem
		}
	case !slices.Contains(strict.tags, "may-be-empty"):
		return rule.SchemaEmpty.Problem("{0} is empty.", n.Name)
	}
	return nil
}

func childrenConflict(n *Node, children []item, strict *element) *rule.Problem {
	main, a, state := n.element.automaton(), strict.automaton(), 0
	for _, child := range children {
		slot := a.extension
		if e := main.children[child.slot]; e != nil {
			slot = a.slotOf(e.symbol)
		}
		var taken int
		if state, taken = a.repeat(state, slot, child.count); taken < child.count {
			return rule.SchemaOrder.Problem("{0} is not expected at its place in {1}.", main.name(child.slot), n.Name)
		}
	}
	if a.accepting(state) {
		return nil
	}
	return rule.SchemaMissingElement.Problem("{0} is missing in {1}.", a.name(a.firstMissing(state)), n.Name)
}
