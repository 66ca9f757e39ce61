package xmlscan

import (
	"strings"

	"catseal/internal/certify/rule"
	"catseal/internal/certify/xmlscan/charset"
)

// sprint is the fast path for what nearly all of a catalog consists of: tags
// with known names, indentation and plain values. It reports nothing,
// and stops before anything else, which step then reads. Both give the same tokens.
func (s *scanner) sprint() {
	if s.value.begun || s.mismatch != nil {
		return
	}
	text := s.text[:min(len(s.text), s.limits.TextBytes)]
	done := 0
	for s.err == nil {
		at := s.cursor
		i := skipIndentation(text, done, &at)
		if i+1 >= len(text) || text[i] != '<' {
			break
		}
		var length int
		if text[i+1] == '/' {
			length = s.sprintEndTag(text[i:], &at)
		} else {
			length = s.sprintElement(text[i:], &at)
		}
		if length == 0 {
			break
		}
		done = i + length
		s.cursor = cursor{offset: at.offset + int64(length), line: at.line, lineStart: at.lineStart}
	}
	s.text = s.text[done:]
}

// skipIndentation moves at, which stands at text[i], over white space.
func skipIndentation(text string, i int, at *cursor) int {
	base := at.offset - int64(i)
	for ; i < len(text) && text[i] <= ' '; i++ {
		b := text[i]
		if b == '\n' {
			at.line++
			at.lineStart = base + int64(i) + 1
		} else if b != ' ' && b != '\t' && !strings.HasPrefix(text[i:], "\r\n") {
			break
		}
	}
	at.offset = base + int64(i)
	return i
}

// endTagLength is the length of </name> if text starts with it, and else 0.
func endTagLength(text, name string) int {
	end := len("</") + len(name)
	if end < len(text) && text[end] == '>' && text[0] == '<' && text[1] == '/' && text[2:end] == name {
		return end + 1
	}
	return 0
}

func (s *scanner) sprintEndTag(text string, at *cursor) int {
	inner := s.innermost()
	if s.undecided || len(s.open) == 1 || !inner.spelling.ordinary {
		return 0
	}
	length := endTagLength(text, inner.spelling.text)
	if length > 0 {
		s.slot().set(End, inner.name, nil, at.position(), at.offset+int64(length))
		s.pop()
	}
	return length
}

// sprintElement reads a start tag, and the rest of the element if that is a plain value.
func (s *scanner) sprintElement(text string, at *cursor) int {
	sp := s.knownName(text[1:], s.guess)
	if sp == nil || sp.element == nil || sp.elementScope != s.bindings.scope || len(s.open) >= s.limits.Depth {
		return 0
	}
	i := 1 + len(sp.text)
	var attrs []Attr
	if text[i] != '>' {
		if attrs, i = s.sprintAttrs(text, i, sp, at.offset); i == 0 {
			return 0
		}
	}
	i++
	s.decide()
	contentStart := at.offset + int64(i)
	value := skipPlain(text, i, ']')
	end, closing := value.end, endTagLength(text[value.end:], sp.text)
	if closing == 0 || value.rare && !isUnremarkable(text[i:end]) {
		s.push(sp, sp.element, attrs, at.position(), contentStart, len(s.bindings.shadowed))
		return i
	}
	token := s.slot()
	token.set(Leaf, sp.element, attrs, at.position(), at.offset+int64(end+closing))
	token.Text, token.Content = text[i:end], rule.Span{Start: contentStart, End: at.offset + int64(end)}
	at.lineStart += int64(value.extra)
	s.guess = &sp.sibling
	return end + closing
}

// isUnremarkable reports whether the characters beyond ASCII in a text call for no finding.
func isUnremarkable(text string) bool {
	_, garbled := charset.FindGarble(text)
	return !garbled && !strings.Contains(text, "\uffff"[:2])
}

// knownName returns the ordinary name that text starts with, if at least one byte follows it.
func (s *scanner) knownName(text string, guess **spelling) *spelling {
	if sp := *guess; sp != nil {
		if n := len(sp.text); n < len(text) && classes[text[n]]&(classNameASCII|classHigh) == 0 && text[:n] == sp.text {
			return sp
		}
	}
	n := 0
	for n < len(text) && classes[text[n]]&(classNameASCII|classHigh) != 0 {
		n++
	}
	sp := s.names.spellings[text[:n]]
	if sp == nil || !sp.ordinary || n == len(text) {
		return nil
	}
	*guess = sp
	return sp
}

// sprintAttrs reads attributes from text[i] on, and returns the index of the
// closing > or else 0. The text starts at offset.
func (s *scanner) sprintAttrs(text string, i int, previous *spelling, offset int64) ([]Attr, int) {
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
		value := skipPlain(text, start, text[start-1])
		end := value.end
		if value.extra > 0 || end+1 >= len(text) || text[end] != text[start-1] {
			return nil, 0
		}
		span := rule.Span{Start: offset + int64(start), End: offset + int64(end)}
		attrs = append(attrs, Attr{Name: sp.attribute, Value: text[start:end], Span: span})
		if i, previous = end+1, sp; text[i] == '>' {
			return s.keepAttrs(attrs), i
		}
	}
	return nil, 0
}

// set overwrites a token in place, which is much quicker than copying one in.
func (t *Token) set(kind Kind, name *Name, attrs []Attr, at rule.Position, end int64) {
	t.Kind, t.Damaged, t.Name, t.Attrs, t.Text = kind, false, name, attrs, ""
	t.Position, t.End, t.Content, t.Problem = at, end, rule.Span{}, nil
}
