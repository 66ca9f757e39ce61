package grammar

import (
	"slices"

	"catseal/internal/certify/rule"
)

// offerToDropBlank offers to drop an optional block that holds only empty
// elements, as an export's template leaves it, even if they are mandatory in it.
// The offer goes with the block's first finding.
func (v *validator) offerToDropBlank(f *frame) {
	block := f.node
	if f.automaton == nil || block.First == nil || !v.isBlank(block) {
		return
	}
	first := len(v.held)
	for ; first > 0 && v.held[first-1].place.Offset >= block.Offset; first-- {
		if r := v.held[first-1].problem.Rule; r != rule.SchemaEmpty && r != rule.SchemaMissingElement {
			return // There is content that the tree does not show.
		}
	}
	if first == len(v.held) {
		return
	}
	problem := *v.held[first].problem
	problem.Mend = nil
	if v.offerToDrop(&problem, block, f.parentState).Mend != nil {
		v.held[first].problem = problem.Suggest("Fill it in, or leave out {0}, which is optional and holds nothing.", block.Name)
	}
}

// isBlank reports whether an element says nothing at all, not even by an attribute.
func (v *validator) isBlank(n *Node) bool {
	if n.Text != "" || n.HasAttrs() || n.element == nil {
		return false
	}
	if n.First == nil {
		return n.Faulty || n.Incomplete
	}
	for child := range n.Children() {
		if !v.isBlank(child) {
			return false
		}
	}
	// Records have left the tree by now.
	return !slices.ContainsFunc(n.element.automaton().children, func(e *element) bool { return e != nil && v.isRecord[e.symbol] })
}
