package xmlscan

import (
	"slices"
	"strings"
)

// attributeList is what a DOCTYPE says about one element's attributes.
type attributeList struct {
	// tokenized tells for each declared attribute whether its spaces collapse.
	tokenized map[string]bool
	defaults  []rawAttr
}

func (d *declaration) attributeList() {
	d.require(d.space())
	element := d.name()
	list := d.s.dtd.attributes[element]
	if list == nil {
		list = &attributeList{tokenized: map[string]bool{}}
		d.s.dtd.attributes[strings.Clone(element)] = list
	}
	for d.space() && d.s.peek(d.i) != '>' {
		name := strings.Clone(d.name())
		d.require(d.space())
		tokenized := d.attributeType()
		d.require(d.space())
		value, hasDefault := d.attributeDefault()
		if tokenized {
			value = collapseSpaces(value)
		}
		// The first declaration of a name counts.
		if _, declared := list.tokenized[name]; !declared {
			list.tokenized[name] = tokenized
			if hasDefault {
				list.defaults = append(list.defaults, rawAttr{name: name, value: strings.Clone(value), supplied: true})
			}
		}
	}
	d.end(">")
}

// attributeType reports whether the type is any other than plain text.
func (d *declaration) attributeType() bool {
	if d.s.peek(d.i) == '(' {
		d.alternatives(d.nameToken)
		return true
	}
	kind := d.name()
	if kind == "NOTATION" {
		d.require(d.space())
		d.alternatives(d.plainName)
		return true
	}
	d.require(slices.Contains([]string{"CDATA", "ID", "IDREF", "IDREFS", "ENTITY", "ENTITIES", "NMTOKEN", "NMTOKENS"}, kind))
	return kind != "CDATA"
}

func (d *declaration) alternatives(read func() string) {
	d.require(d.accept("("))
	for more := true; more; more = d.accept("|") {
		d.space()
		read()
		d.space()
	}
	d.require(d.accept(")"))
}

func (d *declaration) nameToken() string {
	start := d.i
	if !d.bad {
		end := d.s.skip(start, classNameASCII|classHigh)
		d.i += nameCharsLength(d.s.text[start:end])
	}
	d.require(d.i > start)
	return d.s.text[start:d.i]
}

func (d *declaration) attributeDefault() (value string, ok bool) {
	if d.accept("#REQUIRED") || d.accept("#IMPLIED") {
		return "", false
	}
	if d.accept("#FIXED") {
		d.require(d.space())
	}
	value, _ = d.s.attributeValue(d.quoted())
	return value, true
}

// applyAttributeList adds the defaults to the attributes of the tag whose name ends at nameEnd.
func (s *scanner) applyAttributeList(list *attributeList, attrs []rawAttr, nameEnd int) []rawAttr {
	stated := len(attrs)
	for _, attr := range list.defaults {
		if hasRawAttr(attrs[:stated], attr.name) {
			continue
		}
		if len(attrs) == s.limits.Attributes {
			s.failTooManyAttrs(nameEnd)
			break
		}
		// Defaults are shared, not copied, so they count for a fraction of their size.
		const fraction = 16
		if !s.charge(len(` a=""`)+(len(attr.name)+len(attr.value))/fraction, 0, nameEnd) {
			break
		}
		attr.from, attr.nameEnd = 1, nameEnd
		attrs = append(attrs, attr)
	}
	for i := range attrs[:stated] {
		if list.tokenized[attrs[i].name] {
			attrs[i].value = collapseSpaces(attrs[i].value)
		}
	}
	return attrs
}

func collapseSpaces(text string) string {
	return strings.Join(strings.FieldsFunc(text, func(r rune) bool { return r == ' ' }), " ")
}
