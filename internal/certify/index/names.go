// Package index holds what the catalog-wide rules remember of millions of
// products, without pointers, so that the garbage collector need not scan it.
package index

import (
	"hash/maphash"
	"unsafe"
)

// ID numbers the names of one [Names] from 0, in the order of their first use.
type ID int32

// None is the ID of no name.
const None ID = -1

// Names gives each distinct string an ID. The zero value is empty and ready.
type Names struct {
	text    pages
	entries list[entry]
	slots   Slots
	// expected follows the name that Add last found to be known.
	expected ID
}

type entry struct{ address, length int }

var seed = maphash.MakeSeed()

// Len counts the names.
func (n *Names) Len() int { return n.entries.length }

// Name returns the name with that ID.
func (n *Names) Name(id ID) string {
	e := *n.entries.at(int(id))
	// Pages are only ever appended to, so these bytes never change.
	name := n.text.from(e.address)[:e.length]
	return unsafe.String(unsafe.SliceData(name), len(name))
}

// Find returns a name's ID, or None.
func (n *Names) Find(name string) ID { return n.find(name, hashOf(name)) }

// hashOf keeps names together that differ only in their last byte. Exports are
// mostly sorted, so the next name's slot tends to be in the processor's cache.
func hashOf(name string) uint32 {
	last := len(name) - 1
	if last < 0 {
		return 0
	}
	return uint32(maphash.String(seed, name[:last])) + uint32(name[last])
}

func (n *Names) find(name string, hash uint32) ID {
	return n.slots.Find(hash, func(id ID) bool { return n.Name(id) == name })
}

// Add returns a name's ID, and whether the name is new. It keeps a copy.
func (n *Names) Add(name string) (id ID, added bool) {
	// Mappings mostly name products in their own order, which spares a cache miss each.
	if int(n.expected) < n.Len() && n.Name(n.expected) == name {
		n.expected++
		return n.expected - 1, false
	}
	hash := hashOf(name)
	if id = n.find(name, hash); id != None {
		n.expected = id + 1
		return id, false
	}
	id = ID(n.Len())
	n.entries.add(entry{keep(&n.text, name), len(name)})
	n.slots.Add(hash, id)
	return id, true
}

// Table keeps one row for each name. The zero value is empty and ready.
type Table[Row any] struct {
	names Names
	rows  list[Row]
}

// Len counts the rows. Their IDs run from 0 to Len()-1.
func (t *Table[Row]) Len() ID { return ID(t.rows.length) }

// Name returns the name with that ID.
func (t *Table[Row]) Name(id ID) string { return t.names.Name(id) }

// Find returns a name's ID, or None.
func (t *Table[Row]) Find(name string) ID { return t.names.Find(name) }

// Add returns a name's ID, and gives a new name a zero row.
func (t *Table[Row]) Add(name string) ID {
	id, added := t.names.Add(name)
	if added {
		var zero Row
		t.rows.add(zero)
	}
	return id
}

// Row returns the row with that ID. It is valid until the next Add.
func (t *Table[Row]) Row(id ID) *Row { return t.rows.at(int(id)) }
