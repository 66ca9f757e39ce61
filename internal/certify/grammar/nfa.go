package grammar

import "slices"

// nfa is the nondeterministic machine from which an automaton is made.
type nfa struct {
	automaton *automaton
	states    []nfaState
	// reached is scratch space for a set of states.
	reached []int
}

type nfaState struct {
	slot   int // the child that leads to target, or dead
	target int
	free   []int // states reached without a child
}

func (n *nfa) add() int {
	n.states = append(n.states, nfaState{slot: dead})
	return len(n.states) - 1
}

func (n *nfa) link(from, to int) { n.states[from].free = append(n.states[from].free, to) }

// repeated adds the particle with its bounds after from, and returns its last state.
func (n *nfa) repeated(p *particle, from int) int {
	if p == nil {
		return from
	}
	for range p.min {
		from = n.once(p, from)
	}
	end := n.add()
	if p.max == unbounded {
		loop := n.add()
		n.link(from, loop)
		n.link(n.once(p, loop), loop)
		from = loop
	}
	for range p.max - p.min {
		n.link(from, end)
		from = n.once(p, from)
	}
	n.link(from, end)
	return end
}

func (n *nfa) once(p *particle, from int) int {
	switch {
	case p.element != nil:
		return n.child(from, n.automaton.slotOf(p.element.symbol))
	case p.extensions:
		if a := n.automaton; a.extension == dead {
			a.extension, a.children = len(a.children), append(a.children, nil)
		}
		return n.child(from, n.automaton.extension)
	case p.choice:
		end := n.add()
		for _, part := range p.parts {
			n.link(n.repeated(part, from), end)
		}
		return end
	default:
		for _, part := range p.parts {
			from = n.repeated(part, from)
		}
		return from
	}
}

func (n *nfa) child(from, slot int) int {
	before, after := n.add(), n.add()
	n.link(from, before)
	n.states[before].slot, n.states[before].target = slot, after
	return after
}

// move returns the states after a child, in a slice that is valid until the next call.
func (n *nfa) move(set []int, slot int) []int {
	targets := n.reached[:0]
	for _, state := range set {
		if n.states[state].slot == slot {
			targets = append(targets, n.states[state].target)
		}
	}
	n.reached = n.closure(targets)
	return n.reached
}

// closure follows the free links. It keeps only the states that take a child
// or end the model, so that equivalent sets compare equal.
func (n *nfa) closure(set []int) []int {
	for i := 0; i < len(set); i++ {
		for _, to := range n.states[set[i]].free {
			if !slices.Contains(set, to) {
				set = append(set, to)
			}
		}
	}
	set = slices.DeleteFunc(set, func(state int) bool { return len(n.states[state].free) > 0 })
	slices.Sort(set)
	return set
}
