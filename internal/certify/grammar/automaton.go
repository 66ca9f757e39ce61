package grammar

import "slices"

// dead is the state after a child that the model does not allow there, and
// the slot of an element that it does not allow at all.
const dead = -1

// automaton is a content model as a deterministic machine that starts in
// state 0. Its alphabet is slots: one for each child that the model names.
type automaton struct {
	// children holds nil in the slot that stands for any extension.
	children  []*element
	slots     []int16 // by symbol
	extension int     // a slot, or dead
	next      []int32 // by state and slot
	accepts   []bool  // by state
}

func (a *automaton) step(state, slot int) int {
	if state == dead || slot == dead {
		return dead
	}
	return int(a.next[state*len(a.children)+slot])
}

func (a *automaton) accepting(state int) bool { return state != dead && a.accepts[state] }

func (a *automaton) slotOf(symbol int) int {
	if symbol == dead {
		return dead
	}
	return int(a.slots[symbol])
}

func (a *automaton) name(slot int) string {
	if slot == a.extension {
		return "UDX"
	}
	return a.children[slot].String()
}

// repeat takes up to count children of one slot, and says how many it took.
func (a *automaton) repeat(state, slot, count int) (end, taken int) {
	for taken := range count {
		next := a.step(state, slot)
		if next == dead {
			return state, taken
		}
		if next == state {
			break
		}
		state = next
	}
	return state, count
}

// optional reports whether the child in slot could be left out at state,
// whatever follows it.
func (a *automaton) optional(state, slot int) bool {
	type pair struct{ with, without int }
	first := pair{a.step(state, slot), state}
	if first.with == dead {
		return false
	}
	pairs := []pair{first}
	for i := 0; i < len(pairs); i++ {
		p := pairs[i]
		if p.without == dead || a.accepts[p.with] && !a.accepts[p.without] {
			return false
		}
		for s := range a.children {
			next := pair{a.step(p.with, s), a.step(p.without, s)}
			if next.with != dead && next.with != next.without && !slices.Contains(pairs, next) {
				pairs = append(pairs, next)
			}
		}
	}
	return true
}

// excludes reports whether no content holds children of both slots.
func (a *automaton) excludes(one, other int) bool {
	return !a.precedes(one, other) && !a.precedes(other, one)
}

// precedes reports whether a child in slot second can ever follow one in slot first.
func (a *automaton) precedes(first, second int) bool {
	var reached []int
	reach := func(state int) {
		if state != dead && !slices.Contains(reached, state) {
			reached = append(reached, state)
		}
	}
	for state := range a.accepts {
		reach(a.step(state, first))
	}
	for i := 0; i < len(reached); i++ { //nolint:intrange // The list grows on the way.
		if a.step(reached[i], second) != dead {
			return true
		}
		for slot := range a.children {
			reach(a.step(reached[i], slot))
		}
	}
	return false
}

// compile builds the automaton by Thompson's and the subset construction.
func compile(model *particle, symbols int) *automaton {
	a := &automaton{children: model.children(), slots: slices.Repeat([]int16{dead}, symbols), extension: dead}
	for slot, child := range a.children {
		a.slots[child.symbol] = int16(slot)
	}
	n := &nfa{automaton: a, states: make([]nfaState, 0, 4*len(a.children)+8)}
	start := n.add()
	final := n.repeated(model, start)

	sets := [][]int{n.closure([]int{start})}
	for state := 0; state < len(sets); state++ {
		a.accepts = append(a.accepts, slices.Contains(sets[state], final))
		for slot := range a.children {
			set := n.move(sets[state], slot)
			if len(set) == 0 {
				a.next = append(a.next, dead)
				continue
			}
			to := slices.IndexFunc(sets, func(known []int) bool { return slices.Equal(known, set) })
			if to < 0 {
				to, sets = len(sets), append(sets, slices.Clone(set))
			}
			a.next = append(a.next, int32(to))
		}
	}
	return a
}
