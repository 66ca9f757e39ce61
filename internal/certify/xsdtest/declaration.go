package xsdtest

import (
	"cmp"
	"encoding/xml"
	"slices"
	"strconv"
)

// declaration is what an XSD says about an element. It is read only as far
// as making documents needs; judging them is left to xmllint.
type declaration struct {
	name xml.Name
	shape
}

// shape is a type: children or a value, or neither, and attributes.
type shape struct {
	model      *particle
	value      *valueType
	attributes []attribute
}

type attribute struct {
	name     xml.Name
	required bool
	value    *valueType
}

// valueType is a simple type with its facets.
type valueType struct {
	// names are those of the type and its bases, the built-in one first.
	names                []string
	listed, patterns     []string
	minLength, maxLength int
	// bounds are the ends of a range of numbers.
	bounds []int
}

const unbounded = -1

// particle is an element, or a sequence or choice of parts.
type particle struct {
	element  *declaration
	parts    []*particle
	choice   bool
	min, max int
}

// leaves lists the particles that are elements, in the order of the model.
func (p *particle) leaves() []*particle {
	switch {
	case p == nil || p.max == 0:
		return nil
	case p.element != nil:
		return []*particle{p}
	}
	var all []*particle
	for _, part := range p.parts {
		all = append(all, part.leaves()...)
	}
	return all
}

func (p *particle) holds(leaf *particle) bool { return slices.Contains(p.leaves(), leaf) }

func (s *schema) declaration(t *tag) *declaration {
	if t.attr("ref") != "" {
		t = s.elements[t.reference("ref")]
	}
	d := s.declarations[t]
	if d == nil {
		d = &declaration{name: t.name()}
		s.declarations[t] = d // Before its type, which may hold it again.
		d.shape = s.shapeOf(t)
	}
	return d
}

// shapeOf reads the type of an element or attribute.
func (s *schema) shapeOf(t *tag) shape {
	var sh shape
	if t.attr("type") != "" {
		s.applyNamed(&sh, t.reference("type"))
	}
	s.apply(&sh, t)
	return sh
}

func (s *schema) applyNamed(sh *shape, name xml.Name) {
	if name.Space != xsdNamespace {
		s.apply(sh, s.types[name])
	} else if name.Local != "anyType" {
		sh.value = &valueType{}
	}
	if sh.value != nil {
		sh.value.names = append(sh.value.names, name.Local)
	}
}

// apply adds to a shape all that stands in t.
func (s *schema) apply(sh *shape, t *tag) {
	for _, child := range t.Children {
		switch child.kind() {
		case "simpleType", "complexType", "simpleContent", "complexContent", "union":
			s.apply(sh, child)
		case "restriction", "extension":
			s.applyNamed(sh, child.reference("base"))
			s.apply(sh, child)
		case "sequence", "choice":
			sh.extend(s.particle(child))
		case "attribute":
			// One sample for every ID would repeat it, which no document may.
			if a := s.attribute(child); a.required || a.value.names[0] != "ID" {
				sh.attributes = append(sh.attributes, a)
			}
		case "enumeration", "pattern", "length", "minLength", "maxLength", "minInclusive", "maxInclusive":
			sh.value.restrict(child.kind(), child.attr("value"))
		}
	}
}

func (sh *shape) extend(more *particle) {
	if sh.model != nil {
		more = &particle{parts: []*particle{sh.model, more}, min: 1, max: 1}
	}
	sh.model = more
}

func (v *valueType) restrict(facet, value string) {
	n, _ := strconv.Atoi(value) // Used only by the facets that are numbers.
	switch facet {
	case "enumeration":
		v.listed = append(v.listed, value)
	case "pattern":
		v.patterns = append(v.patterns, value)
	case "length":
		v.minLength, v.maxLength = n, n
	case "minLength":
		v.minLength = n
	case "maxLength":
		v.maxLength = n
	default:
		v.bounds = append(v.bounds, n)
	}
}

func (s *schema) attribute(t *tag) attribute {
	a := attribute{name: xml.Name{Local: t.attr("name")}, required: t.attr("use") == "required"}
	if t.attr("ref") != "" {
		a.name = t.reference("ref")
		t = s.attributes[a.name]
	}
	a.value = cmp.Or(s.shapeOf(t).value, &valueType{names: []string{"string"}})
	if fixed := t.attr("fixed"); fixed != "" {
		a.value.listed = []string{fixed}
	}
	return a
}

func (s *schema) particle(t *tag) *particle {
	p := &particle{choice: t.kind() == "choice", min: occurs(t.attr("minOccurs")), max: occurs(t.attr("maxOccurs"))}
	if t.kind() == "element" {
		p.element = s.declaration(t)
		return p
	}
	for _, child := range t.Children {
		if slices.Contains([]string{"element", "sequence", "choice"}, child.kind()) {
			p.parts = append(p.parts, s.particle(child))
		}
	}
	return p
}

func occurs(text string) int {
	n, err := strconv.Atoi(cmp.Or(text, "1"))
	if err != nil {
		return unbounded
	}
	return n
}
