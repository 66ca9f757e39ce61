package grammar

import (
	"encoding/binary"
	"math"
	"slices"
)

// The costs of the edits that explain faulty content. A gap is cheaper than a
// removal, since what a supplier wrote is more likely incomplete than unwanted.
const (
	costRemoval      = 100
	costPerRepeat    = 1
	maxRepeatCost    = 40
	costGap          = 95
	costGapOfPresent = 60 // so that one move beats two removals
	unreachable      = math.MaxInt / 2
)

// run is consecutive children of one slot.
type run struct {
	slot, count int
	misspelt    bool
	items       []item
}

// appendRuns adds the runs that items form.
func appendRuns(runs []run, items []item) []run {
	for i := range items {
		it := &items[i]
		if last := len(runs) - 1; i > 0 && runs[last].slot == it.slot && !it.misspelt && !runs[last].misspelt {
			runs[last].count += it.count
			runs[last].items = items[i-len(runs[last].items) : i+1]
			continue
		}
		runs = append(runs, run{slot: it.slot, count: it.count, misspelt: it.misspelt, items: items[i : i+1]})
	}
	return runs
}

// split cuts the run after that many children.
func (r run) split(count int) (head, tail run) {
	head, tail = r, r
	kept := 0
	for sum := 0; kept < len(r.items) && sum+r.items[kept].count <= count; kept++ {
		sum += r.items[kept].count
	}
	head.count, head.items = count, r.items[:kept]
	tail.count, tail.items = r.count-count, r.items[kept:]
	return head, tail
}

// isGap reports whether the run stands for a child that is not there.
func (r run) isGap() bool { return len(r.items) == 0 }

// edit is how the cheapest path reached a state.
type edit struct {
	from int32
	// slot is the gap that was filled, or dead if the last run was taken or removed.
	slot    int16
	removed bool
}

// alignment turns runs into valid content, step by step.
type alignment []alignmentStep

// alignmentStep fills a gap, or if that is dead keeps so many of the next run and removes the rest.
type alignmentStep struct{ gap, kept int }

// apply appends the valid content, gaps included, and what had to be removed from it.
func (steps alignment) apply(runs, content, removed []run) (_, _ []run) {
	for _, step := range steps {
		if step.gap != dead {
			content = append(content, run{slot: step.gap, count: 1})
			continue
		}
		head, tail := runs[0].split(step.kept)
		if head.count > 0 {
			content = append(content, head)
		}
		if tail.count > 0 && !tail.misspelt {
			removed = append(removed, tail)
		}
		runs = runs[1:]
	}
	return content, removed
}

// alignments remembers short ones, since an export makes the same mistake in every product.
type alignments map[alignmentKey]alignment

type alignmentKey struct {
	automaton *automaton
	runs      string
}

func (known alignments) of(a *automaton, runs []run) alignment {
	const mostRuns = 64
	if len(runs) > mostRuns {
		return a.align(runs)
	}
	packed := make([]byte, 0, 3*mostRuns)
	for _, r := range runs {
		count := r.count
		if r.misspelt {
			count = 0
		}
		packed = binary.AppendUvarint(binary.AppendUvarint(packed, uint64(r.slot)), uint64(count))
	}
	steps, found := known[alignmentKey{a, string(packed)}]
	if !found {
		if steps = a.align(runs); len(known) < maxRemembered {
			known[alignmentKey{a, string(packed)}] = steps
		}
	}
	return steps
}

// align finds the cheapest edits that make the runs valid content.
func (a *automaton) align(runs []run) alignment {
	states := len(a.accepts)
	gapCosts := slices.Repeat([]int{costGap}, len(a.children))
	for _, r := range runs {
		if !r.misspelt {
			gapCosts[r.slot] = costGapOfPresent
		}
	}
	edits := make([]edit, (len(runs)+1)*states)
	costs, next := slices.Repeat([]int{unreachable}, states), make([]int, states)
	costs[0] = 0
	for i, r := range runs {
		a.fillGaps(costs, gapCosts, edits[i*states:])
		a.advance(r, costs, next, edits[(i+1)*states:])
		costs, next = next, costs
	}
	a.fillGaps(costs, gapCosts, edits[len(runs)*states:])

	state := dead
	for s, cost := range costs {
		if a.accepts[s] && (state == dead || cost < costs[state]) {
			state = s
		}
	}
	return a.retrace(runs, edits, state)
}

func (a *automaton) fillGaps(costs, gapCosts []int, edits []edit) {
	for improved := true; improved; {
		improved = false
		for state := range costs {
			if costs[state] == unreachable {
				continue
			}
			for slot, cost := range gapCosts {
				if to := a.step(state, slot); to != dead && costs[state]+cost < costs[to] {
					costs[to], edits[to] = costs[state]+cost, edit{from: int32(state), slot: int16(slot)}
					improved = improved || to < state
				}
			}
		}
	}
}

func (a *automaton) advance(r run, costs, next []int, edits []edit) {
	removal := func(count int) int {
		if count == 0 || r.misspelt {
			return 0
		}
		return costRemoval + min((count-1)*costPerRepeat, maxRepeatCost)
	}
	// Removals go first, so that in a tie the later of two children is blamed.
	for state, cost := range costs {
		next[state], edits[state] = min(cost+removal(r.count), unreachable), edit{from: int32(state), slot: dead, removed: true}
	}
	for state, cost := range costs {
		if to, taken := a.repeat(state, r.slot, r.count); taken > 0 && cost+removal(r.count-taken) < next[to] {
			next[to], edits[to] = cost+removal(r.count-taken), edit{from: int32(state), slot: dead}
		}
	}
}

func (a *automaton) retrace(runs []run, edits []edit, state int) alignment {
	var steps alignment
	for i := len(runs); i > 0 || state != 0; {
		e := edits[i*len(a.accepts)+state]
		step := alignmentStep{gap: int(e.slot)}
		if state = int(e.from); step.gap == dead {
			if i--; !e.removed {
				_, step.kept = a.repeat(state, runs[i].slot, runs[i].count)
			}
		}
		steps = append(steps, step)
	}
	slices.Reverse(steps)
	return steps
}

// firstMissing is the first child on the shortest way from state to the end.
func (a *automaton) firstMissing(state int) int {
	first := map[int]int{state: dead}
	for queue := []int{state}; ; queue = queue[1:] {
		from := queue[0]
		if a.accepts[from] {
			return first[from]
		}
		for slot := range a.children {
			to := a.step(from, slot)
			if _, seen := first[to]; seen || to == dead {
				continue
			}
			if first[to] = first[from]; from == state {
				first[to] = slot
			}
			queue = append(queue, to)
		}
	}
}
