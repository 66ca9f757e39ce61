package variant

import (
	"slices"
	"strings"
)

// Separators of a packed shape. XML cannot hold them.
const (
	listSeparator       = "\x00"
	supplementSeparator = "\x01"
)

// Index holds the products that have variants, to find collisions with them.
// Two products can share an order number only if one's base number begins the
// other's, so each is compared with a handful of others at most.
// The zero value is empty and ready.
type Index struct {
	products map[key]entry
	// lengths are the distinct lengths of the base numbers, ascending.
	lengths []int
	// shapes are the distinct sets of supplements: most products share theirs with others.
	shapes   []shape
	shapeIDs map[string]int32
	packed   []byte
	walk     *walk
}

type key struct {
	scope int
	base  string
}

type entry struct{ owner, shape int32 }

type shape struct {
	packed string
	lists  [][]string // unpacked and sorted when first compared
}

// Collision is an order number of the product Owner that another product has too.
type Collision struct {
	Number string
	Owner  int
}

// Add copies a product's numbers into the index. Only products of one scope,
// such as a supplier, can collide. Owner is the caller's id for the product.
// A product without variants, or with a base number added before, is ignored.
func (x *Index) Add(scope, owner int, n Numbers) {
	if _, added := x.products[key{scope, n.Base}]; added || len(n.Supplements) == 0 {
		return
	}
	if x.products == nil {
		x.products, x.shapeIDs, x.walk = map[key]entry{}, map[string]int32{}, newWalk(nil, nil)
	}
	x.products[key{scope, strings.Clone(n.Base)}] = entry{owner: int32(owner), shape: x.shapeOf(n.Supplements)}
	if at, known := slices.BinarySearch(x.lengths, len(n.Base)); !known {
		x.lengths = slices.Insert(x.lengths, at, len(n.Base))
	}
}

// Remove forgets a product, so that an update can delete or replace it.
func (x *Index) Remove(scope int, base string) { delete(x.products, key{scope, base}) }

func (x *Index) shapeOf(lists [][]string) int32 {
	x.packed = x.packed[:0]
	for _, list := range lists {
		for _, supplement := range list {
			x.packed = append(append(x.packed, supplement...), supplementSeparator...)
		}
		x.packed = append(x.packed[:len(x.packed)-1], listSeparator...)
	}
	packed := x.packed[:len(x.packed)-1]
	id, known := x.shapeIDs[string(packed)]
	if !known {
		id = int32(len(x.shapes))
		x.shapes = append(x.shapes, shape{packed: string(packed)})
		x.shapeIDs[x.shapes[id].packed] = id
	}
	return id
}

func (x *Index) lists(e entry) [][]string {
	s := &x.shapes[e.shape]
	if s.lists == nil {
		for packed := range strings.SplitSeq(s.packed, listSeparator) {
			list := strings.Split(packed, supplementSeparator)
			slices.Sort(list)
			s.lists = append(s.lists, list)
		}
	}
	return s.lists
}

// Collisions compares the product that has this base number, and its variants
// if it was added, with those whose base number is shorter. Called for every
// product once all are added, it gives each colliding pair once.
func (x *Index) Collisions(scope int, base string) []Collision {
	var found []Collision
	for _, length := range x.lengths {
		if length >= len(base) {
			break
		}
		other, ok := x.products[key{scope, base[:length]}]
		if !ok {
			continue
		}
		text, collides := x.overlap(x.lists(other), base[length:], nil)
		if own, hasVariants := x.products[key{scope, base}]; !collides && hasVariants {
			text, collides = x.overlap(x.lists(other), base[length:], x.lists(own))
		}
		if collides {
			found = append(found, Collision{Number: base + text, Owner: int(other.owner)})
		}
	}
	return found
}

// overlap finds supplements of own that, after lead, spell a choice from other.
func (x *Index) overlap(other [][]string, lead string, own [][]string) (string, bool) {
	const worthKeeping = 256 // Clearing a map takes as long as it ever was.
	if len(x.walk.seen) > worthKeeping {
		x.walk = newWalk(nil, nil)
	}
	clear(x.walk.seen)
	x.walk.lists = [2][][]string{own, other}
	text, _, met := x.walk.run(state{lead: lead})
	return text, met
}
