package bmecat

import (
	"hash/maphash"
	"slices"

	"catseal/internal/certify/grammar"
)

// repeats finds what has been seen before in a list, without allocating once
// it has grown. A short list is searched, and a long one gets an index.
type repeats struct {
	seen []sighting
	// byHash gives the latest sighting whose key has a hash, plus 1.
	byHash map[uint32]int32
}

const mostSearched = 32

// repeatKey is what must be unique: a text, with whatever else sets it apart.
type repeatKey struct {
	text, kind, lang string
	within           *grammar.Node
}

type sighting struct {
	key  repeatKey
	node *grammar.Node
	// previous is the sighting before it with the same hash, plus 1.
	previous int32
}

var repeatSeed = maphash.MakeSeed()

func (k repeatKey) hash() uint32 { return uint32(maphash.Comparable(repeatSeed, k)) }

// reset starts a new list.
func (r *repeats) reset() { r.seen, r.byHash = r.seen[:0], nil }

// find returns the element that has a key, or nil.
func (r *repeats) find(key repeatKey) *grammar.Node {
	if r.byHash != nil {
		for i := r.byHash[key.hash()]; i > 0; i = r.seen[i-1].previous {
			if r.seen[i-1].key == key {
				return r.seen[i-1].node
			}
		}
		return nil
	}
	for i := range r.seen {
		if seen := &r.seen[i]; seen.key.text == key.text && seen.key == key {
			return seen.node
		}
	}
	return nil
}

// earlier notes a key, and returns the element that had it first, or nil.
func (r *repeats) earlier(key repeatKey, node *grammar.Node) *grammar.Node {
	if first := r.find(key); first != nil {
		return first
	}
	if len(r.seen) == cap(r.seen) {
		r.seen = slices.Grow(r.seen, len(r.seen)) // Doubling copies less than append would.
	}
	r.seen = append(r.seen, sighting{key: key, node: node})
	switch {
	case r.byHash != nil:
		r.index(len(r.seen) - 1)
	case len(r.seen) > mostSearched:
		r.byHash = make(map[uint32]int32, 2*mostSearched)
		for i := range r.seen {
			r.index(i)
		}
	}
	return nil
}

func (r *repeats) index(i int) {
	hash := r.seen[i].key.hash()
	r.seen[i].previous, r.byHash[hash] = r.byHash[hash], int32(i+1)
}

// earlierValue is earlier for a value that rules may judge, and nil for any other.
func (r *repeats) earlierValue(value grammar.Value, kind string) *grammar.Node {
	if !value.Usable() {
		return nil
	}
	return r.earlier(repeatKey{text: value.Text, kind: kind}, value.Node)
}
