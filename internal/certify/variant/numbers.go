// Package variant answers questions about the order numbers of products with
// variants, exactly and without listing them: twelve features of ten values
// each are a trillion numbers.
package variant

import (
	"slices"
	"strings"
	"unicode/utf8"
)

// Numbers are the order numbers of one product: its base number followed by
// one supplement from each list. The lists are in ascending VORDER, and none is empty.
type Numbers struct {
	Base        string
	Supplements [][]string
}

// Choice picks one supplement from each list, by index.
type Choice []int

// Longest returns the order number with the most characters.
func (n Numbers) Longest() string {
	var number strings.Builder
	number.WriteString(n.Base)
	for _, list := range n.Supplements {
		number.WriteString(slices.MaxFunc(list, func(a, b string) int {
			return utf8.RuneCountInString(a) - utf8.RuneCountInString(b)
		}))
	}
	return number.String()
}

// Resolve returns the choice that gives an order number, the first if there are several.
func (n Numbers) Resolve(number string) (Choice, bool) {
	choices := n.choices(number, 1)
	if len(choices) == 0 {
		return nil, false
	}
	return choices[0], true
}

// choices finds up to most ways to spell a number.
func (n Numbers) choices(number string, most int) []Choice {
	suffix, ok := strings.CutPrefix(number, n.Base)
	if !ok {
		return nil
	}
	type spot struct{ list, remaining int }
	var (
		found    []Choice
		choice   = make(Choice, len(n.Supplements))
		deadEnds = map[spot]bool{}
		spell    func(list int, rest string)
	)
	spell = func(list int, rest string) {
		if list == len(n.Supplements) {
			if rest == "" {
				found = append(found, slices.Clone(choice))
			}
			return
		}
		here, before := spot{list, len(rest)}, len(found)
		if deadEnds[here] {
			return
		}
		for i, supplement := range n.Supplements[list] {
			if after, ok := strings.CutPrefix(rest, supplement); ok && len(found) < most {
				choice[list] = i
				spell(list+1, after)
			}
		}
		deadEnds[here] = len(found) == before
	}
	spell(0, suffix)
	return found
}

// Ambiguity is an order number that two choices of one product both give.
type Ambiguity struct {
	Number        string
	First, Second Choice
}

// Ambiguous finds an order number that two different choices give.
func (n Numbers) Ambiguous() (Ambiguity, bool) {
	if !slices.ContainsFunc(n.Supplements, mayHavePrefixes) {
		return Ambiguity{}, false
	}
	lists := sorted(n.Supplements)
	w := newWalk(lists, lists)
	w.inStep = true
	// Two choices agree up to some list, where one supplement must begin the other.
	for i, list := range lists {
		for j, short := range list {
			for _, long := range startingWith(list[j+1:], short) {
				text, end, met := w.run(state{next: [2]int{i + 1, i + 1}, lead: long[len(short):]})
				if met {
					number := n.Base + firsts(lists[:i]) + long + text + firsts(lists[end:])
					choices := n.choices(number, 2)
					return Ambiguity{Number: number, First: choices[0], Second: choices[1]}, true
				}
			}
		}
	}
	return Ambiguity{}, false
}

// mayHavePrefixes rules out the usual short list without allocating.
func mayHavePrefixes(list []string) bool {
	const short = 24
	if len(list) > short {
		return true
	}
	for i, a := range list {
		for _, b := range list[:i] {
			if strings.HasPrefix(a, b) || strings.HasPrefix(b, a) {
				return true
			}
		}
	}
	return false
}

func sorted(lists [][]string) [][]string {
	copies := make([][]string, len(lists))
	for i, list := range lists {
		copies[i] = slices.Sorted(slices.Values(list))
	}
	return copies
}

func firsts(lists [][]string) string {
	var text strings.Builder
	for _, list := range lists {
		text.WriteString(list[0])
	}
	return text.String()
}
