package bmecat

import (
	"strconv"
	"testing"

	"catseal/internal/certify/grammar"
)

func TestRepeatsFindTheFirstInShortAndLongLists(t *testing.T) {
	var r repeats
	for _, count := range []int{3, 200, mostSearched, mostSearched + 1, 40, 3} {
		r.resetFor(count / 2)
		// Neighbours share their text, and differ in one other part of the key.
		parent := new(grammar.Node)
		key := func(i int) repeatKey {
			keys := [...]repeatKey{{}, {kind: "k"}, {lang: "k"}, {within: parent}}
			key := keys[i%len(keys)]
			key.text = strconv.Itoa(i / len(keys))
			return key
		}
		nodes := make([]grammar.Node, count)
		for i := range nodes {
			if first := r.earlier(key(i), &nodes[i]); first != nil {
				t.Fatalf("%d of %d is taken for a repetition", i, count)
			}
		}
		for i := range nodes {
			if r.earlier(key(i), new(grammar.Node)) != &nodes[i] || r.find(key(i)) != &nodes[i] {
				t.Fatalf("%d of %d is not found again", i, count)
			}
		}
	}
}

// All elements out of one entity have the same position. Equal hashes would make their list quadratic.
func TestKeysThatDifferOnlyInTheirParentSpreadOut(t *testing.T) {
	parents, hashes := make([]grammar.Node, 1000), map[uint32]bool{}
	for i := range parents {
		key := repeatKey{text: "Width", within: &parents[i]}
		hashes[key.hash()] = true
	}
	if len(hashes) < 990 {
		t.Errorf("%d keys have only %d hashes", len(parents), len(hashes))
	}
}
