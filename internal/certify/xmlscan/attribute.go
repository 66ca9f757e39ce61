package xmlscan

import (
	"slices"
	"strings"
)

// attributes judges the attributes that parseTag has found, and puts the
// namespace declarations among them in force.
func (s *scanner) attributes(element *spelling, nameEnd int) []Attr {
	raw := s.rawAttrs[:0]
	for _, attr := range s.rawAttrs {
		s.readAttr(&attr)
		if hasRawAttr(raw, attr.name) {
			s.faultRepeated(&attr)
			continue
		}
		raw = append(raw, attr)
	}
	if list := s.dtd.attributes[element.text]; list != nil {
		raw = s.applyAttributeList(list, raw, nameEnd)
	}
	s.rawAttrs = raw
	for i := range raw {
		if declaresNamespace(raw[i].name) {
			s.declareNamespace(&raw[i])
		}
	}
	attrs := s.attrRoom(len(raw))
	for i := range raw {
		if !declaresNamespace(raw[i].name) {
			attrs = s.appendAttr(attrs, &raw[i])
		}
	}
	return s.keepAttrs(attrs)
}

func (s *scanner) readAttr(attr *rawAttr) {
	if attr.unspaced {
		s.fault(attr.from, attr.nameEnd, malformed("There is no space before the attribute {0}.", attr.name).
			Suggest("Put a space between two attributes."))
	}
	if attr.unquoted {
		attr.value = snippet(strings.Trim(s.text[attr.valueStart:attr.valueEnd], `"'“”„‘’`))
		attr.damaged = true
		s.fault(attr.from, attr.valueEnd, malformed("The value of the attribute {0} is not in straight quotation marks.", attr.name).
			Suggest(`Write {0}="{1}".`, attr.name, attr.value))
		return
	}
	attr.value, attr.damaged = s.attributeValue(attr.valueStart, attr.valueEnd)
}

func (s *scanner) appendAttr(attrs []Attr, raw *rawAttr) []Attr {
	name := s.attributeName(s.spell(raw.name), raw.from, raw.nameEnd)
	if name == nil {
		return attrs
	}
	if name.Space != "" && hasAttr(attrs, name) {
		s.faultRepeated(raw)
		return attrs
	}
	attr := Attr{Name: name, Value: raw.value, Damaged: raw.damaged}
	if !raw.supplied {
		attr.Span = s.span(raw.valueStart, raw.valueEnd)
	}
	return append(attrs, attr)
}

func (s *scanner) faultRepeated(attr *rawAttr) {
	s.fault(attr.from, attr.nameEnd, malformed("The attribute {0} stands twice in this tag.", attr.name).
		Suggest("Keep the one that is right and remove the other."))
}

func hasRawAttr(attrs []rawAttr, name string) bool {
	for i := range attrs {
		if attrs[i].name == name {
			return true
		}
	}
	return false
}

func hasAttr(attrs []Attr, name *Name) bool {
	return slices.ContainsFunc(attrs, func(a Attr) bool { return a.Name.Local == name.Local && a.Name.Space == name.Space })
}

// attrRoom returns an empty slice with room for n attributes. Many tags share one allocation.
func (s *scanner) attrRoom(n int) []Attr {
	const slab = 256
	if cap(s.attrs) < n {
		s.attrs = make([]Attr, 0, max(n, slab))
	}
	return s.attrs
}

// keepAttrs takes attributes that were appended to attrRoom out of it for good.
func (s *scanner) keepAttrs(attrs []Attr) []Attr {
	if len(attrs) == 0 {
		return nil
	}
	s.attrs = attrs[len(attrs):]
	return slices.Clip(attrs)
}

// attributeValue resolves the references and normalises the white space in text[from:to].
func (s *scanner) attributeValue(from, to int) (text string, damaged bool) {
	s.attrValue.at = s.position(from)
	s.attributeText(from, to)
	return s.finish(&s.attrValue, s.endOffset(to))
}

func (s *scanner) attributeText(from, to int) {
	v := &s.attrValue
	for from < to && s.err == nil {
		n := strings.IndexAny(s.text[from:to], "&<\t\n\r")
		if n < 0 {
			n = to - from
		}
		switch b := s.text[from]; {
		case n > 0:
			s.literal(v, from, from+n)
		case b == '&':
			n = s.reference(v, from, to, func() { s.attributeText(0, len(s.text)) })
		case b == '<':
			s.fault(from, from+1, malformed("The character < stands in the value of an attribute.").Suggest("Write &lt; instead."))
			v.add("<")
			v.damaged, n = true, 1
		default:
			v.add(" ")
			if n = 1; s.entity == nil && strings.HasPrefix(s.text[from:to], "\r\n") {
				n = 2
			}
		}
		from += n
	}
}
