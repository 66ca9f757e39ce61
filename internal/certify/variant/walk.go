package variant

import (
	"slices"
	"sort"
	"strings"
)

// walk spells two order numbers in step, looking for a way to make them equal.
// All that matters about the past is what one has written beyond the other,
// which is the end of a single supplement, so there are few states.
type walk struct {
	// lists are each side's supplements, sorted.
	lists [2][][]string
	// inStep is set if both sides have the same lists, so that from any list
	// that they reach together they can finish alike.
	inStep bool
	seen   map[state]struct{}
	steps  []step
}

type state struct {
	// next is the list that each side takes its next supplement from.
	next [2]int
	// lead is what the side ahead has written and the other has not.
	lead  string
	ahead int
}

type step struct {
	state
	previous int
	// text is what the step added to the number.
	text string
}

func newWalk(one, other [][]string) *walk {
	return &walk{lists: [2][][]string{one, other}, seen: map[state]struct{}{}}
}

// run searches from a state. If the sides meet, it returns the text that
// follows the start's lead, and the first side's next list.
func (w *walk) run(start state) (text string, next int, met bool) {
	w.steps = w.steps[:0]
	w.push(step{state: start, previous: -1})
	for i := 0; i < len(w.steps); i++ { //nolint:intrange // The list grows on the way.
		if s := w.steps[i].state; w.met(s) {
			return w.textUpTo(i), s.next[0], true
		}
		w.expand(i)
	}
	return "", 0, false
}

func (w *walk) met(s state) bool {
	finished := s.next[0] == len(w.lists[0]) && s.next[1] == len(w.lists[1])
	return s.lead == "" && (finished || w.inStep && s.next[0] == s.next[1])
}

func (w *walk) push(s step) {
	if _, seen := w.seen[s.state]; !seen {
		w.seen[s.state] = struct{}{}
		w.steps = append(w.steps, s)
	}
}

// expand lets the side that is behind take each supplement that agrees with the lead.
func (w *walk) expand(i int) {
	from := w.steps[i].state
	side := w.sideToMove(from)
	if from.next[side] == len(w.lists[side]) {
		return
	}
	list, to := w.lists[side][from.next[side]], from
	to.next[side]++
	for length := range len(from.lead) {
		if _, listed := slices.BinarySearch(list, from.lead[:length]); listed {
			to.lead = from.lead[length:]
			w.push(step{state: to, previous: i})
		}
	}
	for _, supplement := range startingWith(list, from.lead) {
		to.lead, to.ahead = supplement[len(from.lead):], side
		w.push(step{state: to, previous: i, text: to.lead})
	}
}

// sideToMove is the one behind, or if they are level the one with fewer supplements to try.
func (w *walk) sideToMove(s state) int {
	switch {
	case s.lead != "":
		return 1 - s.ahead
	case s.next[0] == len(w.lists[0]):
		return 1
	case s.next[1] < len(w.lists[1]) && len(w.lists[1][s.next[1]]) < len(w.lists[0][s.next[0]]):
		return 1
	default:
		return 0
	}
}

func (w *walk) textUpTo(i int) string {
	var parts []string
	for ; i >= 0; i = w.steps[i].previous {
		parts = append(parts, w.steps[i].text)
	}
	slices.Reverse(parts)
	return strings.Join(parts, "")
}

// startingWith returns the part of a sorted list that has the prefix.
func startingWith(list []string, prefix string) []string {
	start, _ := slices.BinarySearch(list, prefix)
	list = list[start:]
	return list[:sort.Search(len(list), func(i int) bool { return !strings.HasPrefix(list[i], prefix) })]
}
