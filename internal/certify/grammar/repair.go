package grammar

import "slices"

// repair is the smallest change that makes an element's content valid. It is
// reused, since an export makes the same mistake in every product.
type repair struct {
	*automaton
	// content is valid: the children that stay or move, and gaps for those that are missing.
	content []run
	// surplus are the children for which there is no room.
	surplus []run

	// The rest is scratch space.
	runs, removed []run
	bySlot        [][]item
	completes     []bool
}

// find works out the repair of an element with these children.
func (r *repair) find(a *automaton, items []item, known alignments) {
	r.automaton, r.surplus, r.runs = a, r.surplus[:0], appendRuns(r.runs[:0], items)
	r.content, r.removed = known.of(a, r.runs).apply(r.runs, r.content[:0], r.removed[:0])
	if len(r.removed) == 0 {
		return
	}
	r.bySlot = append(r.bySlot[:0], make([][]item, len(a.children))...)
	bySlot := r.bySlot
	for _, gone := range r.removed {
		for _, it := range gone.items {
			it.moved = true
			bySlot[gone.slot] = append(bySlot[gone.slot], it)
		}
	}
	for i, gap := range r.content {
		if candidates := bySlot[gap.slot]; gap.isGap() && len(candidates) > 0 {
			r.content[i].items, bySlot[gap.slot] = candidates[:1], candidates[1:]
		}
	}
	// One child may make room for another, so go on while any finds a place.
	for placed := true; placed; {
		placed = false
		for slot, items := range bySlot {
			if len(items) > 0 {
				bySlot[slot] = r.place(items)
				placed = placed || len(bySlot[slot]) < len(items)
			}
		}
	}
	for _, items := range bySlot {
		r.surplus = appendRuns(r.surplus, items)
	}
}

// place inserts as many children of one slot as fit at one spot, the nearest
// to where they stood, and returns the rest.
func (r *repair) place(items []item) (rest []item) {
	r.runs = appendRuns(r.runs[:0], items)
	all := r.runs[0]
	completes := r.completions()
	bestAt, bestCount, state := 0, 0, 0
	for at := 0; ; at++ {
		end, taken := r.repeat(state, all.slot, all.count)
		stoodLater := at > 0 && (r.content[at-1].isGap() || r.content[at-1].items[0].Offset < items[0].Offset)
		if completes(at, end) && (taken > bestCount || taken == bestCount && stoodLater) {
			bestAt, bestCount = at, taken
		}
		if at == len(r.content) {
			break
		}
		state, _ = r.repeat(state, r.content[at].slot, r.content[at].count)
	}
	head, tail := all.split(bestCount)
	if len(head.items) > 0 {
		r.content = slices.Insert(r.content, bestAt, head)
	}
	return tail.items
}

// completions returns a test of whether the content from a run on is valid after a state.
// It holds until the next call.
func (r *repair) completions() func(at, state int) bool {
	states := len(r.accepts)
	r.completes = append(r.completes[:0], make([]bool, (len(r.content)+1)*states)...)
	table := r.completes
	copy(table[len(r.content)*states:], r.accepts)
	for at, c := range slices.Backward(r.content) {
		for state := range states {
			end, taken := r.repeat(state, c.slot, c.count)
			table[at*states+state] = taken == c.count && table[(at+1)*states+end]
		}
	}
	return func(at, state int) bool { return state != dead && table[at*states+state] }
}

// alternatives names, for each gap by its index, every child that would fill it.
func (r *repair) alternatives() map[int][]string {
	if !slices.ContainsFunc(r.content, run.isGap) {
		return nil
	}
	names, completes, state := map[int][]string{}, r.completions(), 0
	for at, c := range r.content {
		for slot := range r.children {
			if c.isGap() && completes(at+1, r.step(state, slot)) {
				names[at] = append(names[at], r.name(slot))
			}
		}
		state, _ = r.repeat(state, c.slot, c.count)
	}
	return names
}

// held counts the children that stay or move, by slot.
func (r *repair) held() []int {
	counts := make([]int, len(r.children))
	for _, c := range r.content {
		if !c.isGap() {
			counts[c.slot] += c.count
		}
	}
	return counts
}
