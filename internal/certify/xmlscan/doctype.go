package xmlscan

import (
	"strings"

	"catseal/internal/certify/rule"
)

// doctype is what the document's own DOCTYPE declares. No other file is ever read.
type doctype struct {
	present bool
	// incomplete is set if declarations from another file were called for.
	incomplete           bool
	entities, parameters map[string]*entity
	attributes           map[string]*attributeList
	// added counts the bytes that entities and defaults have added, and nesting the entities being read.
	added   int64
	nesting int
	// kept counts the bytes of the declarations, which stay in memory.
	kept int
}

// declaration reads the parts of one declaration in the window. Once one is
// not as expected, it stays bad and i stays there.
type declaration struct {
	s   *scanner
	i   int
	bad bool
}

func (d *declaration) accept(word string) bool {
	if d.bad || !d.s.has(d.i, word) {
		return false
	}
	d.i += len(word)
	return true
}

func (d *declaration) require(ok bool) { d.bad = d.bad || !ok }

// space skips white space, and reports whether there was any.
func (d *declaration) space() bool {
	start := d.i
	if !d.bad {
		d.i = d.s.skip(start, classSpace)
	}
	return d.i > start
}

func (d *declaration) name() string {
	start := d.i
	if !d.bad {
		d.i = d.s.name(start)
	}
	d.require(d.i > start)
	return d.s.text[start:d.i]
}

// plainName reads the name of an entity or a notation, which has no colon.
func (d *declaration) plainName() string {
	name := d.name()
	d.require(!strings.Contains(name, ":"))
	return name
}

func (d *declaration) atQuote() bool { return d.s.peek(d.i) == '"' || d.s.peek(d.i) == '\'' }

// quoted returns the indexes of what stands between quotation marks.
func (d *declaration) quoted() (from, to int) {
	if d.require(d.atQuote()); !d.bad {
		to = d.s.find(d.i+1, d.s.text[d.i:d.i+1])
		d.require(to >= 0)
	}
	if d.bad {
		return d.i, d.i
	}
	from, d.i = d.i+1, to+1
	return from, to
}

// externalID reads SYSTEM or PUBLIC with its identifiers, if that comes next.
func (d *declaration) externalID(systemOptional bool) bool {
	const publicChars = " \r\n-'()+,./:=?;!*#@$_%0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
	switch {
	case d.accept("SYSTEM"):
		d.require(d.space())
	case d.accept("PUBLIC"):
		d.require(d.space())
		from, to := d.quoted()
		d.require(strings.Trim(d.s.text[from:to], publicChars) == "")
		spaced := d.space()
		if systemOptional && !d.atQuote() {
			return true
		}
		d.require(spaced)
	default:
		return false
	}
	d.s.checkChars(d.quoted())
	return true
}

// end consumes the declaration up to closing, or fails.
func (d *declaration) end(closing string) {
	d.space()
	d.require(d.accept(closing))
	switch s := d.s; {
	case !d.bad:
		if s.dtd.kept += d.i; s.dtd.kept > s.limits.TextBytes {
			s.failTooLong(s.position(0))
		}
		s.consume(d.i)
	case !s.reach(d.i):
		s.failCutOff()
	default:
		s.fail(d.i, d.i+1, malformed("The DOCTYPE is not written as XML demands at this place.").
			Suggest("Correct the declaration. A document that uses no entities can do without its DOCTYPE."))
	}
}

func (s *scanner) doctype() {
	s.dtd = doctype{
		present: true, entities: map[string]*entity{}, parameters: map[string]*entity{}, attributes: map[string]*attributeList{},
	}
	d := declaration{s: s, i: len("<!DOCTYPE")}
	d.require(d.space())
	d.name()
	if d.space() && d.externalID(false) {
		d.space()
	}
	if s.peek(d.i) != '[' {
		d.end(">")
		return
	}
	d.end("[")
	s.subset()
	d = declaration{s: s}
	d.require(d.accept("]"))
	d.end(">")
}

// subset reads declarations until something else comes.
func (s *scanner) subset() {
	for s.miscellany(); s.err == nil; s.miscellany() {
		switch d := (declaration{s: s}); {
		case d.accept("<!ENTITY"):
			d.entity()
		case d.accept("<!ATTLIST"):
			d.attributeList()
		case d.accept("<!ELEMENT"):
			d.element()
		case d.accept("<!NOTATION"):
			d.notation()
		case d.accept("%"):
			d.parameterReference()
		default:
			return
		}
	}
}

func (d *declaration) parameterReference() {
	s, e := d.s, d.s.dtd.parameters[d.plainName()]
	switch d.require(s.peek(d.i) == ';'); {
	case d.bad:
	case e == nil || e.external:
		s.dtd.incomplete = true
	default:
		s.expand(e, 0, d.i+1, func() {
			if s.subset(); s.text != "" {
				(&declaration{s: s, bad: true}).end("")
			}
		})
	}
	d.end(";")
}

func (d *declaration) notation() {
	d.require(d.space())
	d.plainName()
	d.require(d.space())
	d.require(d.externalID(true))
	d.end(">")
}

func (d *declaration) entity() {
	d.require(d.space())
	declared, sign := d.s.dtd.entities, "&"
	if d.accept("%") {
		declared, sign = d.s.dtd.parameters, "%"
		d.require(d.space())
	}
	name := strings.Clone(d.plainName())
	e := &entity{reference: sign + name + ";"}
	d.require(d.space())
	if e.external = d.externalID(false); !e.external {
		e.text = d.s.entityText(d.quoted())
	} else if sign == "&" && d.space() && d.accept("NDATA") {
		d.require(d.space())
		d.plainName()
	}
	// The first declaration of a name counts.
	if declared[name] == nil {
		declared[name] = e
	}
	d.end(">")
}

// entityText resolves the character references in text[from:to]. Entities within it wait until it is used.
func (s *scanner) entityText(from, to int) string {
	v := value{garbled: true} // That is judged where the text is used.
	for from < to {
		n := strings.IndexAny(s.text[from:to], "&%")
		if n < 0 {
			n = to - from
		}
		if n > 0 {
			s.literal(&v, from, from+n)
		} else {
			n = s.referenceInEntity(&v, from, to)
		}
		from += n
	}
	return strings.Clone(v.first + string(v.joined))
}

func (s *scanner) referenceInEntity(v *value, from, to int) int {
	if s.text[from] == '%' {
		s.fault(from, from+1, percentInEntity())
		return 1
	}
	switch name, _, length := parseReference(s.text[from:to]); {
	case length == 0:
		s.faultAmpersand(from, to)
		v.add("&amp;")
		return 1
	case name != "":
		v.add(s.text[from : from+length])
		return length
	default:
		return s.reference(v, from, to, nil)
	}
}

func percentInEntity() *rule.Problem {
	return malformed("The character % stands in the text of an entity, where XML forbids it.").Suggest("Write &#37; instead.")
}
