package variant

import (
	"slices"
	"strings"

	"catseal/internal/certify/index"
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
	products index.Table[entry]
	// lengths are the distinct lengths of the base numbers, ascending.
	lengths []int
	// shapes are the distinct sets of supplements: most products share theirs with others.
	shapes   []shape
	shapeIDs map[string]int32
	packed   []byte
	walk     *walk
}

type entry struct {
	owner, shape int32
	present      bool
}

type shape struct {
	packed string
	lists  [][]string // unpacked and sorted when first compared
}

// Collision is an order number of the product Owner that another product has too.
type Collision struct {
	Number string
	Owner  int
}

// Add copies a product's numbers into the index. Owner is the caller's id for the product.
// A product without variants, or with a base number added before, is ignored.
func (x *Index) Add(owner int, n Numbers) {
	if len(n.Supplements) == 0 {
		return
	}
	row := x.products.Row(x.products.Add(n.Base))
	if row.present {
		return
	}
	if x.walk == nil {
		x.shapeIDs, x.walk = map[string]int32{}, newWalk(nil, nil)
	}
	*row = entry{owner: int32(owner), shape: x.shapeOf(n.Supplements), present: true}
	if at, known := slices.BinarySearch(x.lengths, len(n.Base)); !known {
		x.lengths = slices.Insert(x.lengths, at, len(n.Base))
	}
}

// Remove forgets a product, so that an update can delete or replace it.
func (x *Index) Remove(base string) {
	if id := x.products.Find(base); id != index.None {
		x.products.Row(id).present = false
	}
}

func (x *Index) find(base string) entry {
	if id := x.products.Find(base); id != index.None {
		return *x.products.Row(id)
	}
	return entry{}
}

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
func (x *Index) Collisions(base string) []Collision {
	var found []Collision
	for _, length := range x.lengths {
		if length >= len(base) {
			break
		}
		other := x.find(base[:length])
		if !other.present || !canStart(x.lists(other)[0], base[length:]) {
			continue
		}
		text, collides := x.overlap(x.lists(other), base[length:], nil)
		if own := x.find(base); !collides && own.present {
			text, collides = x.overlap(x.lists(other), base[length:], x.lists(own))
		}
		if collides {
			found = append(found, Collision{Number: base + text, Owner: int(other.owner)})
		}
	}
	return found
}

// canStart reports whether any supplement of a sorted list agrees with the lead's
// first byte, which spares most pairs the walk.
func canStart(list []string, lead string) bool {
	at, _ := slices.BinarySearch(list, lead[:1])
	return list[0] == "" || at < len(list) && list[at][0] == lead[0]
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
