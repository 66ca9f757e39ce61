package xmlscan

import (
	"slices"
	"strconv"
	"strings"

	"catseal/internal/certify/rule"
)

type openElement struct {
	spelling *spelling
	name     *Name
	attrs    []Attr
	at       rule.Position
	// tagEnd is the offset after the start tag.
	tagEnd int64
	// bindings is how many namespace declarations were in force before it.
	bindings int
}

func (s *scanner) innermost() *openElement { return &s.open[len(s.open)-1] }

func (s *scanner) push(sp *spelling, name *Name, attrs []Attr, at rule.Position, tagEnd int64, bindings int) {
	s.open = slices.Grow(s.open, 1)[:len(s.open)+1]
	e := s.innermost()
	e.spelling, e.name, e.attrs, e.at, e.tagEnd, e.bindings = sp, name, attrs, at, tagEnd, bindings
	s.undecided, s.guess = true, &sp.child
}

func (s *scanner) pop() {
	inner := s.innermost()
	s.bindings.unwind(inner.bindings)
	s.undecided, s.guess = false, &inner.spelling.sibling
	s.open = s.open[:len(s.open)-1]
}

// decide emits the Start of the innermost element, now that it has a child.
func (s *scanner) decide() {
	if s.undecided && s.err == nil {
		inner := s.innermost()
		inner.fill(s.slot())
	}
	s.undecided = false
}

// fill makes a blank token the element's Start.
func (e *openElement) fill(t *Token) {
	t.Kind, t.Name, t.Position, t.End = Start, e.name, e.at, e.tagEnd
	if e.attrs != nil {
		t.Attrs = e.attrs
	}
}

// startTag reads a start tag, or a < that only looks like the beginning of one.
func (s *scanner) startTag() {
	t, problem := s.parseTag()
	if problem != nil {
		s.brokenTag(t, problem)
		return
	}
	s.decide()
	s.emitText()
	if len(s.open) >= s.limits.Depth {
		s.fail(0, t.nameEnd, rule.InputLimit.
			Problem("Elements are nested more than {0:n} deep here, which is the limit.", strconv.Itoa(s.limits.Depth)).
			Suggest("Check that each <{0}> is closed before the next one opens.", s.innermost().spelling.text))
		return
	}
	sp, bindings := s.spell(s.text[1:t.nameEnd]), len(s.bindings.shadowed)
	attrs := s.attributes(sp, t.nameEnd)
	name := s.elementName(sp, 1, t.nameEnd)
	at, end := s.position(0), s.endOffset(t.end)
	s.consume(t.end)
	s.push(sp, name, attrs, at, end, bindings)
	if t.empty {
		s.close(0)
	}
}

// brokenTag goes on if the < is more likely a part of the text than a tag.
func (s *scanner) brokenTag(t tag, problem *rule.Problem) {
	switch {
	case len(s.open) > 0 && s.reach(1) && (t.nameEnd == 1 || s.ownEndTagIsNext()):
		s.bareLessThan()
	case !s.reach(t.end):
		s.failCutOff()
	default:
		s.fail(0, t.end+1, problem)
	}
}

// ownEndTagIsNext reports whether the next < after text[0] closes an element that holds only text.
func (s *scanner) ownEndTagIsNext() bool {
	if !s.undecided {
		return false
	}
	next := s.find(1, "<")
	return next > 0 && s.has(next, "</"+s.innermost().spelling.text+">")
}

func (s *scanner) bareLessThan() {
	next := max(s.find(1, "<"), 0)
	if end := strings.IndexByte(s.text[:next], '>'); !s.undecided && end > 0 {
		s.fail(0, end+1, malformed("{0} is not a valid tag.", snippet(s.text[:end+1])).
			Suggest("A name must follow the < at once, and start with a letter."))
		return
	}
	s.beginValue()
	s.fault(0, 1, malformed("The character < stands in the text, where it would start a tag.").Suggest("Write &lt; instead."))
	s.value.add("<")
	s.value.damaged = true
	s.consume(1)
}

// endTagLength is the length of </name> if text starts with it, and else 0.
func endTagLength(text, name string) int {
	end := len("</") + len(name)
	if end < len(text) && text[end] == '>' && text[0] == '<' && text[1] == '/' && text[2:end] == name {
		return end + 1
	}
	return 0
}

func (s *scanner) endTag() {
	if len(s.open) > s.floor {
		if length := endTagLength(s.text, s.innermost().spelling.text); length > 0 && s.reach(length-1) {
			s.close(length)
			return
		}
	}
	nameEnd := s.name(2)
	end := s.skip(nameEnd, classSpace)
	switch name := s.text[2:nameEnd]; {
	case !s.reach(end), len(s.open) == s.floor:
		s.failCutOff()
	case name == "" || s.text[end] != '>':
		s.fail(0, end+1, malformed("The end tag that starts with {0} is not closed by >.", s.text[:nameEnd]).
			Suggest("Write </{0}>, with nothing else in it.", s.innermost().spelling.text))
	case name != s.innermost().spelling.text:
		s.failNesting(name, end+1)
	default:
		s.close(end + 1)
	}
}

// close ends the innermost element with the end tag of that length.
func (s *scanner) close(length int) {
	inner, at, end := s.innermost(), s.position(0), s.endOffset(length)
	if s.undecided {
		var tags TagLengths
		if s.entity == nil {
			tags = TagLengths{Start: uint32(inner.tagEnd - inner.at.Offset), End: uint32(length)}
		}
		text, damaged := s.finish(&s.value, at.Offset)
		s.consume(length)
		s.emit(Token{
			Kind: Leaf, Damaged: damaged, Name: inner.name, Attrs: inner.attrs, Text: text,
			Position: inner.at, End: end, Tags: tags,
		})
	} else {
		s.emitText()
		s.consume(length)
		s.emit(Token{Kind: End, Name: inner.name, Position: at, End: end})
	}
	s.pop()
}

// failNesting reports an end tag that is not the innermost element's.
func (s *scanner) failNesting(name string, length int) {
	inner := s.innermost()
	open, opened := inner.spelling.text, strconv.Itoa(inner.at.Line)
	if !slices.ContainsFunc(s.open, func(e openElement) bool { return e.spelling.text == name }) {
		problem := malformed("The end tag </{0}> does not match <{1}>, which was opened in line {2}.", name, open, opened)
		if s.undecided || strings.EqualFold(name, open) {
			problem.Suggest("Write </{0}>. Start tag and end tag must be spelt alike, in letter case too.", open)
		} else {
			problem.Suggest("Add the missing start tag <{0}>, or correct or remove this end tag.", name)
		}
		s.fail(0, length, problem)
		return
	}
	problem := malformed("<{0}> is opened in line {1}, but not closed before </{2}> in line {3}.",
		open, opened, name, strconv.Itoa(s.position(0).Line))
	if isHTMLTag(open) {
		problem.Suggest("HTML in a text must be escaped: write &lt;{0}&gt;, or put the whole text between <![CDATA[ and ]]>.", open)
	} else {
		problem.Suggest("Add </{0}> where the element ends.", open)
	}
	s.failAt(inner.at, inner.tagEnd, problem)
}

func isHTMLTag(name string) bool {
	return slices.Contains(strings.Fields("a b br div em font hr i img li ol p span strong sub sup table td tr u ul"), strings.ToLower(name))
}
