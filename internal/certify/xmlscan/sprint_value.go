package xmlscan

import (
	"bytes"
	"math/bits"
	"strings"
	"unicode/utf8"

	"catseal/internal/certify/xmlscan/charset"
)

// roughlyBelow is a cheaper below, once masked with ^w and highBits. Only its first match is sure.
func roughlyBelow(w uint64, b byte) uint64 { return w - uint64(b)*lowBits }

// specials masks the control characters, &, < and >. Only its first match is sure.
func specials(w uint64) uint64 {
	const angle = '<' ^ '>' // the one bit in which they differ
	return (roughlyBelow(w, ' ') | roughlyBelow(w^'&'*lowBits, 1) | roughlyBelow((w|angle*lowBits)^'>'*lowBits, 1)) &^ w & highBits
}

// skipPlainASCII reads from i up to a special character or one beyond ASCII. It stops short of the last seven bytes.
func skipPlainASCII(text []byte, i int) int {
	for ; i <= len(text)-wordSize; i += wordSize {
		w := wordOf(text[i : i+wordSize])
		if stop := specials(w) | w&highBits; stop != 0 {
			return i + firstIn(stop)
		}
	}
	return i
}

// plainRun is text on one line in which no character has a special meaning.
type plainRun struct {
	end int
	// extra counts the bytes that start no character.
	extra int
	rare  bool
}

// skipPlain reads from i up to a special character. It stops short of the last seven bytes.
func skipPlain(text []byte, i int) plainRun {
	var extra int
	var rareBytes uint64
	for ; i <= len(text)-wordSize; i += wordSize {
		w := wordOf(text[i : i+wordSize])
		stop := specials(w)
		w &= upTo(stop)
		extra += bits.OnesCount64(continuing(w))
		rareBytes |= rare(w)
		if stop != 0 {
			i += firstIn(stop)
			break
		}
	}
	return plainRun{end: i, extra: extra, rare: rareBytes != 0}
}

// sprintValue reads a value with letters beyond ASCII, line breaks, CDATA sections
// or references to single characters, and returns the index of its end tag.
func (s *scanner) sprintValue(text []byte, i int, element *spelling) (value string, end int) {
	before, r := s.cursor, valueRun{joined: s.value.joined}
	for {
		run := skipPlain(text, i)
		if run.end > len(text)-wordSize || run.rare && !isUnremarkable(string(text[i:run.end])) {
			break
		}
		r.joined, i = append(r.joined, text[i:run.end]...), run.end
		s.cursor.lineStart += int64(run.extra)
		if !r.inSection && element.endTag.standsAt(text, i) {
			value, s.value.joined = s.keep(r.joined), r.joined[:0]
			if r.coded && !isUnremarkable(value) {
				break
			}
			return value, i
		}
		length := r.addSpecial(text, i)
		if length == 0 {
			break
		}
		if i += length; text[i-1] == '\n' {
			s.newLineAhead(i)
		}
	}
	s.cursor = before
	return "", 0
}

// valueRun is a value that the fast path is putting together.
type valueRun struct {
	joined []byte
	// coded is set once a reference has given a character beyond ASCII.
	inSection, coded bool
}

// addSpecial adds what starts with the special character at text[i], and
// returns its length. That is 0 if it is for the slow path.
func (r *valueRun) addSpecial(text []byte, i int) (length int) {
	switch rest := text[i:]; {
	case rest[0] == '>' && bytes.HasSuffix(text[:i], []byte("]]")):
		if !r.inSection {
			return 0
		}
		r.joined, r.inSection = r.joined[:len(r.joined)-len("]]")], false
		return 1
	case rest[0] == '\r' && rest[1] == '\n':
		return 1
	case rest[0] == '>', rest[0] == '\n', rest[0] == '\t', r.inSection && rest[0] > ' ':
		r.joined = append(r.joined, rest[0])
		return 1
	case bytes.HasPrefix(rest, []byte(sectionStart)):
		r.inSection = true
		return len(sectionStart)
	case rest[0] == '&':
		return r.addReference(string(rest[:min(len(rest), len("&#x10FFFF;"))]))
	default:
		return 0
	}
}

func (r *valueRun) addReference(text string) (length int) {
	name, char, length := parseReference(text)
	switch meant := predefined(name); {
	case meant != "":
		r.joined = append(r.joined, meant...)
	case length > 0 && name == "" && isChar(char):
		r.joined, r.coded = utf8.AppendRune(r.joined, char), r.coded || char >= utf8.RuneSelf
	default:
		return 0
	}
	return length
}

// isUnremarkable reports whether the characters beyond ASCII in a text call for no finding.
func isUnremarkable(text string) bool {
	_, garbled := charset.FindGarble(text)
	return !garbled && !strings.Contains(text, "\uffff"[:2])
}
