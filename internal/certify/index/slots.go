package index

import (
	"math/bits"
	"slices"
)

// Slots finds IDs by the hashes of keys that its user keeps. It is an
// open-addressing table, at most half full. The zero value is empty and ready.
type Slots struct {
	all  []slot
	used int
}

type slot struct {
	hash uint32
	// next is the ID plus 1, and 0 in a free slot.
	next ID
}

// Reset empties the table, and makes room for that many IDs.
func (s *Slots) Reset(expected int) {
	size := 2 << bits.Len(uint(expected))
	s.all, s.used = slices.Grow(s.all[:0], size)[:size], 0
	clear(s.all)
}

// Find returns the ID with that hash for which matches is true, or None.
func (s *Slots) Find(hash uint32, matches func(ID) bool) ID {
	if s.used == 0 {
		return None
	}
	mask := uint32(len(s.all) - 1)
	for i := hash & mask; ; i = (i + 1) & mask {
		if at := s.all[i]; at.next == 0 || at.hash == hash && matches(at.next-1) {
			return at.next - 1
		}
	}
}

// Add enters an ID whose key is not in the table yet.
func (s *Slots) Add(hash uint32, id ID) {
	if s.used++; 2*s.used > len(s.all) {
		old := s.all
		s.all = make([]slot, max(16, 2*len(old)))
		for _, taken := range old {
			if taken.next != 0 {
				s.put(taken)
			}
		}
	}
	s.put(slot{hash: hash, next: id + 1})
}

func (s *Slots) put(entry slot) {
	mask := uint32(len(s.all) - 1)
	i := entry.hash & mask
	for s.all[i].next != 0 {
		i = (i + 1) & mask
	}
	s.all[i] = entry
}
