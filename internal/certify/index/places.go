package index

import (
	"encoding/binary"
	"slices"
	"strconv"

	"catseal/internal/certify/grammar"
	"catseal/internal/certify/rule"
)

// Spot is a place kept in [Places]. The zero value is no place.
type Spot int

// Places remembers where elements stood, in about 20 bytes each, for findings
// that can be made only at the end of the file. The zero value is empty and ready.
type Places struct {
	packed pages
	// elements are the names in paths: a few dozen at most, all from the grammar.
	elements []string
	scratch  []byte
}

// Add remembers an element's position and path.
func (p *Places) Add(node *grammar.Node) Spot {
	p.scratch = p.scratch[:0]
	length := node.End - node.Offset
	if node.First != nil {
		length = int64(len("<") + len(node.Name))
	}
	p.put(int64(node.Line), int64(node.Column), node.Offset, length)
	for ; node != nil; node = node.Parent {
		name := slices.Index(p.elements, node.Name)
		if name < 0 {
			name, p.elements = len(p.elements), append(p.elements, node.Name)
		}
		p.put(int64(name)+1, int64(node.Index))
	}
	p.put(0)
	return Spot(keep(&p.packed, p.scratch) + 1)
}

func (p *Places) put(values ...int64) {
	for _, value := range values {
		p.scratch = binary.AppendUvarint(p.scratch, uint64(value))
	}
}

// Line returns the line of a spot, as text for a message.
func (p *Places) Line(spot Spot) string {
	line, _ := binary.Uvarint(p.packed.from(int(spot - 1)))
	return strconv.FormatUint(line, 10)
}

// Place unpacks a spot, and adds the product and the value that a finding names.
func (p *Places) Place(spot Spot, product, value string) rule.Place {
	rest := p.packed.from(int(spot - 1))
	next := func() int64 {
		value, size := binary.Uvarint(rest)
		rest = rest[size:]
		return int64(value)
	}
	place := rule.Place{Product: product, Value: value}
	place.Line, place.Column, place.Offset = int(next()), int(next()), next()
	place.End = place.Offset + next()
	for name := next(); name != 0; name = next() {
		step := "/" + p.elements[name-1]
		if index := next(); index > 1 {
			step += "[" + strconv.FormatInt(index, 10) + "]"
		}
		place.Path = step + place.Path
	}
	return place
}
