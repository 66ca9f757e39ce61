package bmecat

import "catseal/internal/certify/grammar"

// repeats finds what has been seen before in a list. Most lists are short and
// are searched without allocating; a long one moves to a map.
type repeats struct {
	short []sighting
	long  map[repeatKey]*grammar.Node
}

// repeatKey is what must be unique: a text, with whatever else sets it apart.
type repeatKey struct {
	text, kind, lang string
	within           *grammar.Node
}

type sighting struct {
	key  repeatKey
	node *grammar.Node
}

// reset starts a new list.
func (r *repeats) reset() { r.short, r.long = r.short[:0], nil }

// find returns the element that has a key, or nil.
func (r *repeats) find(key repeatKey) *grammar.Node {
	if r.long != nil {
		return r.long[key]
	}
	for i := range r.short {
		if seen := &r.short[i]; seen.key.text == key.text && seen.key == key {
			return seen.node
		}
	}
	return nil
}

// earlier notes a key, and returns the element that had it first, or nil.
func (r *repeats) earlier(key repeatKey, node *grammar.Node) *grammar.Node {
	const mostShort = 64
	if first := r.find(key); first != nil {
		return first
	}
	if len(r.short) < mostShort {
		r.short = append(r.short, sighting{key, node})
		return nil
	}
	if r.long == nil {
		r.long = make(map[repeatKey]*grammar.Node, 2*mostShort)
		for _, seen := range r.short {
			r.long[seen.key] = seen.node
		}
	}
	r.long[key] = node
	return nil
}

// earlierValue is earlier for a value that rules may judge, and nil for any other.
func (r *repeats) earlierValue(value grammar.Value, kind string) *grammar.Node {
	if !value.Usable() {
		return nil
	}
	return r.earlier(repeatKey{text: value.Text, kind: kind}, value.Node)
}
