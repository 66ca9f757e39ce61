package bmecat

import (
	"strconv"
	"testing"

	"catseal/internal/certify/grammar"
)

func TestRepeatsFindTheFirstInShortAndLongLists(t *testing.T) {
	var r repeats
	for _, count := range []int{3, 200, 3} {
		r.reset()
		nodes := make([]grammar.Node, count)
		for i := range nodes {
			if first := r.earlier(repeatKey{text: strconv.Itoa(i)}, &nodes[i]); first != nil {
				t.Fatalf("%d of %d is taken for a repetition", i, count)
			}
		}
		for i := range nodes {
			if r.earlier(repeatKey{text: strconv.Itoa(i)}, new(grammar.Node)) != &nodes[i] {
				t.Fatalf("%d of %d is not found again", i, count)
			}
		}
	}
}
