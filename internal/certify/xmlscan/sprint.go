package xmlscan

import (
	"math/bits"

	"catseal/internal/certify/rule"
)

// sprint is the fast path for what nearly all of a catalog consists of: tags
// with known names, indentation and faultless values. It reports nothing,
// and stops before anything else, which step then reads. Both give the same tokens.
//
// It reads the decoder's buffer and copies only the values, which leaves little
// garbage. Its methods take an index into text, and return the index after what
// they have read, or 0. Meanwhile the cursor's line moves on, but not its offset.
func (s *scanner) sprint() {
	start := s.taken - len(s.text)
	if start < 0 || s.value.begun || s.mismatch != nil {
		return
	}
	text, done := s.decoded[start:], 0
	text = text[:min(len(text), s.limits.TextBytes)]
	for s.hasRoom() {
		i, line, lineStart := done, s.cursor.line, s.cursor.lineStart
		if i < len(text) && text[i] != '<' {
			i = s.sprintIndentation(text, i)
		}
		switch {
		case i+1 >= len(text):
			i = 0
		case text[i+1] == '/':
			i = s.sprintEndTag(text, i)
		default:
			i = s.sprintElement(text, i)
		}
		if i == 0 {
			s.cursor.line, s.cursor.lineStart = line, lineStart
			break
		}
		done = i
	}
	s.cursor.offset += int64(done)
	s.taken, s.text = max(s.taken, start+done), s.text[min(done, len(s.text)):]
}

// hasRoom reports whether the batch can take an element and its parent's Start.
func (s *scanner) hasRoom() bool { return cap(s.tokens)-len(s.tokens) >= 2 }

// positionAhead is the position of text[i], which is on the cursor's line.
func (s *scanner) positionAhead(i int) rule.Position {
	offset := s.cursor.offset + int64(i)
	return rule.Position{Offset: offset, Line: s.cursor.line, Column: int(offset-s.cursor.lineStart) + 1}
}

// newLineAhead notes that a line starts at text[i].
func (s *scanner) newLineAhead(i int) {
	s.cursor.line++
	s.cursor.lineStart = s.cursor.offset + int64(i)
}

func (s *scanner) sprintIndentation(text []byte, i int) int {
	for i < len(text)-wordSize {
		switch b := text[i]; {
		case b == '\n':
			i++
			s.newLineAhead(i)
		case b == ' ' || b == '\t':
			i += bits.TrailingZeros64(wordOf(text[i:i+wordSize])^uint64(b)*lowBits) / 8
		case b == '\r' && text[i+1] == '\n':
			i++
		default:
			return i
		}
	}
	return i
}

func (s *scanner) sprintEndTag(text []byte, i int) int {
	inner := s.innermost()
	tag := &inner.spelling.endTag
	if s.undecided || len(s.open) == 1 || !inner.spelling.ordinary || !tag.standsAt(text, i) {
		return 0
	}
	t := s.freeSlot()
	t.Kind, t.Name, t.Position = End, inner.name, s.positionAhead(i)
	t.End = t.Offset + int64(tag.length)
	s.pop()
	return i + tag.length
}

// sprintElement reads a start tag, and the rest of the element if that is a faultless value.
func (s *scanner) sprintElement(text []byte, i int) int {
	sp, start := *s.guess, 0
	var attrs []Attr
	if sp != nil && sp.startTag.standsAt(text, i) {
		start = i + sp.startTag.length
	} else if sp, attrs, start = s.sprintStartTag(text, i); start == 0 {
		return 0
	}
	if sp.element == nil || sp.elementScope != s.bindings.scope || len(s.open) >= s.limits.Depth {
		return 0
	}
	if s.undecided {
		s.innermost().fill(s.freeSlot())
		s.undecided = false
	}

	at, end := s.positionAhead(i), start
	var value string
	// An element that has had children before most likely has some now, or is empty.
	if sp.child == nil {
		end = skipPlainASCII(text, start)
	}
	switch {
	case sp.endTag.standsAt(text, end):
		value = s.keep(text[start:end])
	case sp.child == nil:
		value, end = s.sprintValue(text, start, sp)
	default:
		end = 0
	}
	if end == 0 {
		s.push(sp, sp.element, attrs, at, s.cursor.offset+int64(start), len(s.bindings.shadowed))
		return start
	}
	end += sp.endTag.length
	t := s.freeSlot()
	t.Kind, t.Name, t.Text, t.Position, t.End = Leaf, sp.element, value, at, s.cursor.offset+int64(end)
	t.Tags = TagLengths{Start: uint32(start - i), End: uint32(sp.endTag.length)}
	if attrs != nil {
		t.Attrs = attrs
	}
	s.guess = &sp.sibling
	return end
}

// sprintStartTag reads a start tag that was not expected, or that has attributes.
func (s *scanner) sprintStartTag(text []byte, i int) (sp *spelling, attrs []Attr, end int) {
	if text[i] != '<' {
		return nil, nil, 0
	}
	if sp = s.knownName(text[i+1:], s.guess); sp == nil {
		return nil, nil, 0
	}
	if i += len("<") + len(sp.text); text[i] == '>' {
		return sp, nil, i + 1
	}
	attrs, end = s.sprintAttrs(text, i, sp)
	return sp, attrs, end
}

// knownName returns the ordinary name that text starts with, if at least one byte follows it.
func (s *scanner) knownName(text []byte, guess **spelling) *spelling {
	if sp := *guess; sp != nil {
		if n := len(sp.text); n < len(text) && classes[text[n]]&(classNameASCII|classHigh) == 0 && string(text[:n]) == sp.text {
			return sp
		}
	}
	n := 0
	for n < len(text) && classes[text[n]]&(classNameASCII|classHigh) != 0 {
		n++
	}
	sp := s.names.spellings[string(text[:n])]
	if sp == nil || !sp.ordinary || n == len(text) {
		return nil
	}
	*guess = sp
	return sp
}

// sprintAttrs reads attributes and the > after them.
func (s *scanner) sprintAttrs(text []byte, i int, previous *spelling) ([]Attr, int) {
	const most = 8
	attrs := s.attrRoom(most)
	for text[i] == ' ' && len(attrs) < min(most, s.limits.Attributes) {
		sp := s.knownName(text[i+1:], &previous.attr)
		if sp == nil || sp.attribute == nil || sp.attributeScope != s.bindings.scope || hasAttr(attrs, sp.attribute) {
			return nil, 0
		}
		start := i + len(` ="`) + len(sp.text)
		if start >= len(text) || text[start-2] != '=' || text[start-1] != '"' && text[start-1] != '\'' {
			return nil, 0
		}
		end := start
		for end < len(text) && classes[text[end]]&classPlainAttr != 0 {
			end++
		}
		if end+1 >= len(text) || text[end] != text[start-1] {
			return nil, 0
		}
		span := rule.Span{Start: s.cursor.offset + int64(start), End: s.cursor.offset + int64(end)}
		attrs = append(attrs, Attr{Name: sp.attribute, Value: s.keep(text[start:end]), Span: span})
		if i, previous = end+1, sp; text[i] == '>' {
			return s.keepAttrs(attrs), i + 1
		}
	}
	return nil, 0
}
