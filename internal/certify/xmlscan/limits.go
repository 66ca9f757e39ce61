package xmlscan

import (
	"cmp"
	"math"
)

// Limits bound what one document may cost. A zero field takes its default.
type Limits struct {
	// Depth is how deeply elements may be nested.
	Depth int
	// TextBytes is the size of one text, tag, comment or DOCTYPE.
	TextBytes int
	// Attributes is their number on one element.
	Attributes int
	// EntityBytes is how much a DOCTYPE's entities and attribute defaults may
	// add to a document, beyond as much as has been read of it.
	EntityBytes int
}

// OrDefaults fills in the fields that are zero.
func (l Limits) OrDefaults() Limits {
	return Limits{
		Depth:       cmp.Or(l.Depth, 256),
		TextBytes:   min(cmp.Or(l.TextBytes, 32<<20), math.MaxInt32-1),
		Attributes:  cmp.Or(l.Attributes, 256),
		EntityBytes: cmp.Or(l.EntityBytes, 1<<20),
	}
}
