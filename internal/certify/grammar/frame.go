package grammar

import "slices"

// frame is an element whose end tag is still to come.
type frame struct {
	node, last *Node
	// automaton is nil for free content.
	automaton *automaton
	state     int
	// counts are the children so far, by slot.
	counts []int
	// parentState is the parent's state before the element.
	parentState int
	// record is set for one, and before is then what the arena goes back to.
	record bool
	before usage
	// outer is the grammar to go back to after a delegated element.
	outer *Grammar
	// holdsRecord is set once a record has been reported as out of place in the element.
	holdsRecord bool
	// forgiven is a wrong namespace that has been reported for the element or an ancestor.
	forgiven *string
	// absent are the children that are not in the tree: records and misspelt elements.
	absent []item
	// streak counts the latest children that are records of one slot.
	streak int
}

func (v *validator) top() *frame { return &v.open[len(v.open)-1] }

// push opens an element. It reuses the lists of the last one at this depth.
func (v *validator) push(node *Node, parentState int) *frame {
	v.open = slices.Grow(v.open, 1)[:len(v.open)+1]
	f := v.top()
	f.node, f.last, f.automaton, f.outer, f.forgiven = node, nil, nil, nil, nil
	f.state, f.parentState, f.record, f.holdsRecord, f.absent, f.streak = 0, parentState, false, false, f.absent[:0], 0
	if e := node.element; e != nil && e.kind == holdsChildren {
		f.automaton = e.automaton()
		f.counts = append(f.counts[:0], make([]int, len(f.automaton.children))...)
	}
	return f
}

// advance takes a child, and returns its index among those of its slot.
func (f *frame) advance(slot int) int {
	f.state = f.automaton.step(f.state, slot)
	f.counts[slot]++
	return f.counts[slot]
}

func (f *frame) adopt(child *Node) {
	if f.last == nil {
		f.node.First = child
	} else {
		f.last.Next = child
	}
	f.last, f.streak = child, 0
}
