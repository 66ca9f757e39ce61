package bmecat

import (
	"hash/maphash"
	"slices"

	"catseal/internal/certify/grammar"
	"catseal/internal/certify/index"
)

// repeats finds what has been seen before in a list, without allocating once
// it has grown. A short list is searched, and a long one gets an index.
type repeats struct {
	seen []sighting
	// byHash is in use if more than mostSearched have been seen.
	byHash   index.Slots
	expected int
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
}

var repeatSeed = maphash.MakeSeed()

func (k *repeatKey) hash() uint32 { return uint32(maphash.Comparable(repeatSeed, *k)) }

// reset starts a new list.
func (r *repeats) reset() { r.resetFor(0) }

// resetFor starts a list of about that length, which then need not grow step by step.
func (r *repeats) resetFor(length int) { r.seen, r.expected = slices.Grow(r.seen[:0], length), length }

// find returns the element that has a key, or nil.
func (r *repeats) find(key repeatKey) *grammar.Node {
	if len(r.seen) > mostSearched {
		return r.lookUp(&key, key.hash())
	}
	last := len(key.text) - 1
	for i := range r.seen {
		// Names that are alike mostly differ at their end.
		if seen := &r.seen[i]; len(seen.key.text) == len(key.text) && (last < 0 || seen.key.text[last] == key.text[last]) && seen.key == key {
			return seen.node
		}
	}
	return nil
}

func (r *repeats) lookUp(key *repeatKey, hash uint32) *grammar.Node {
	if id := r.byHash.Find(hash, func(id index.ID) bool { return r.seen[id].key == *key }); id != index.None {
		return r.seen[id].node
	}
	return nil
}

// earlier notes a key, and returns the element that had it first, or nil.
func (r *repeats) earlier(key repeatKey, node *grammar.Node) *grammar.Node {
	if len(r.seen) > mostSearched {
		hash := key.hash()
		if first := r.lookUp(&key, hash); first != nil {
			return first
		}
		r.byHash.Add(hash, index.ID(len(r.seen)))
	} else if first := r.find(key); first != nil {
		return first
	}
	if r.seen = append(r.seen, sighting{key: key, node: node}); len(r.seen) == mostSearched+1 {
		r.byHash.Reset(max(r.expected, len(r.seen)))
		for i := range r.seen {
			r.byHash.Add(r.seen[i].key.hash(), index.ID(i))
		}
	}
	return nil
}

// earlierValue is earlier for a value that rules may judge, and nil for any other.
func (r *repeats) earlierValue(value grammar.Value, kind string) *grammar.Node {
	if !value.Usable() {
		return nil
	}
	return r.earlier(repeatKey{text: value.Text, kind: kind}, value.Node)
}
