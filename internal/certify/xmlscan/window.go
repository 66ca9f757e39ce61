package xmlscan

import (
	"errors"
	"io"
	"math/bits"
	"strconv"
	"strings"

	"catseal/internal/certify/rule"
)

// window is the text that is yet to be scanned, as far as it has been read.
type window struct {
	text string
	// cursor is where text starts, and probe the last place asked for within it.
	cursor, probe cursor
	// entity is set while text is an entity's. All of it then counts as
	// standing at the reference, which runs from cursor to referenceEnd.
	entity       *entity
	referenceEnd int64
	// floor is how many elements were open at the reference.
	floor int
}

// cursor tracks line and column in constant time however long a line is.
type cursor struct {
	offset int64
	line   int
	// lineStart is the offset of the line, moved on by every byte that starts no character.
	lineStart int64
}

func (c *cursor) position() rule.Position {
	return rule.Position{Offset: c.offset, Line: c.line, Column: int(c.offset-c.lineStart) + 1}
}

// advance moves over text, which must not end between \r and \n.
func (c *cursor) advance(text string) {
	for i := 0; i < len(text); i += wordSize {
		w := wordAt(text, i)
		extra := continuing(w)
		for controls := below(w, ' '); controls != 0; controls &= controls - 1 {
			if at := i + firstIn(controls); text[at] == '\n' || text[at] == '\r' && !strings.HasPrefix(text[at:], "\r\n") {
				c.line++
				c.lineStart = c.offset + int64(at) + 1
				extra &^= upTo(controls)
			}
		}
		c.lineStart += int64(bits.OnesCount64(extra))
	}
	c.offset += int64(len(text))
}

func (w *window) position(i int) rule.Position {
	if w.entity != nil || i == 0 {
		return w.cursor.position()
	}
	return w.probeTo(i).position()
}

func (w *window) probeTo(i int) *cursor {
	if w.probe.offset <= w.cursor.offset || w.probe.offset > w.cursor.offset+int64(i) {
		w.probe = w.cursor
	}
	w.probe.advance(w.text[w.probe.offset-w.cursor.offset : i])
	return &w.probe
}

func (w *window) endOffset(i int) int64 {
	if w.entity != nil {
		return w.referenceEnd
	}
	return w.cursor.offset + int64(i)
}

// span is text[from:to] as a part of the document, and zero if it is none.
func (w *window) span(from, to int) rule.Span {
	if w.entity != nil {
		return rule.Span{}
	}
	return rule.Span{Start: w.endOffset(from), End: w.endOffset(to)}
}

// consume drops the first n bytes of the window.
func (s *scanner) consume(n int) {
	if s.entity == nil {
		if s.mismatch != nil && s.mismatch.Offset < s.endOffset(n) {
			s.reportMismatch(n)
		}
		s.cursor.advance(s.text[:n])
	}
	s.text = s.text[n:]
}

// reach makes text[i] available, unless the text ends before it or the
// construct at hand is past the limit.
func (s *scanner) reach(i int) bool {
	return i < len(s.text) && i <= s.limits.TextBytes || s.reachFurther(i)
}

func (s *scanner) reachFurther(i int) bool {
	for min(i, s.limits.TextBytes+1) >= len(s.text) {
		if !s.grow() {
			return false
		}
	}
	if i > s.limits.TextBytes {
		s.failTooLong(s.position(0))
		return false
	}
	return true
}

func (s *scanner) failTooLong(at rule.Position) {
	s.failAt(at, at.Offset+1, rule.InputLimit.
		Problem("The text or tag that starts here is longer than the limit of {0:b}.", strconv.Itoa(s.limits.TextBytes)).
		Suggest("Check that it is closed where it should be. Send large files beside the document, not inside it."))
}

// grow reads on. It at least doubles the window, so that a long construct is copied only a few times.
func (s *scanner) grow() bool {
	if s.err != nil || s.entity != nil {
		return false
	}
	if s.cursor.offset-s.batchStart > batchBytes {
		s.flush()
	}
	// Little is taken at first, since the fast path reads on without the window.
	const least = 256
	var grown strings.Builder
	for room := 2*len(s.text) + least; grown.Len() <= min(2*len(s.text), s.limits.TextBytes+1) && s.decodeMore(); {
		if grown.Len() == 0 {
			grown.Grow(room)
			grown.WriteString(s.text)
		}
		more := s.decoded[s.taken:]
		more = more[:min(len(more), room-grown.Len())]
		grown.Write(more)
		s.taken += len(more)
	}
	if !s.mismatchReported {
		s.mismatch = s.decoder.Mismatch()
	}
	if grown.Len() > 0 {
		s.text = grown.String()
		return true
	}
	if !errors.Is(s.readErr, io.EOF) {
		s.failReading(s.position(len(s.text)), s.readErr)
	}
	return false
}

// decodeMore reports whether there is text that the window has not taken, and decodes some if need be.
func (s *scanner) decodeMore() bool {
	for s.taken == len(s.decoded) && s.readErr == nil {
		s.decoded, s.readErr = s.nextText()
		s.taken = 0
	}
	return s.taken < len(s.decoded)
}

// peek returns text[i], or 0 beyond the end.
func (s *scanner) peek(i int) byte {
	if s.reach(i) {
		return s.text[i]
	}
	return 0
}

// has reports whether want stands at i.
func (s *scanner) has(i int, want string) bool {
	for j := range len(want) {
		if s.peek(i+j) != want[j] {
			return false
		}
	}
	return true
}

// find returns the index of want from i on, or -1.
func (s *scanner) find(i int, want string) int {
	for s.reach(i + len(want) - 1) {
		visible := s.text[:min(len(s.text), s.limits.TextBytes+1)]
		if n := strings.Index(visible[i:], want); n >= 0 {
			return i + n
		}
		i = len(visible) - len(want) + 1
	}
	return -1
}

// skip returns the index of the first byte from i on that is not of the class.
func (s *scanner) skip(i int, class byteClass) int {
	for s.reach(i) && classes[s.text[i]]&class != 0 {
		i++
	}
	return i
}

// name returns the index after the name at i, which is i if there is none.
func (s *scanner) name(i int) int {
	end := s.skip(i, classNameASCII|classHigh)
	if end == i {
		return i
	}
	return i + nameLength(s.text[i:end])
}
