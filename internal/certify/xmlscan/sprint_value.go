package xmlscan

import (
	"math/bits"
	"strings"

	"catseal/internal/certify/xmlscan/charset"
)

// specials masks the control characters, &, < and >. Only its first match is sure.
func specials(w uint64) uint64 {
	const angle = '<' ^ '>' // the one bit in which they differ
	return (roughlyBelow(w, ' ') | roughlyBelow(w^'&'*lowBits, 1) | roughlyBelow((w|angle*lowBits)^'>'*lowBits, 1)) &^ w & highBits
}

// skipPlainASCII reads from i up to a special character or one beyond ASCII. It stops short of the last seven bytes.
func skipPlainASCII(text string, i int) int {
	for ; i <= len(text)-wordSize; i += wordSize {
		w := word(text[i : i+wordSize])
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
func skipPlain(text string, i int) plainRun {
	var extra int
	var rareBytes uint64
	for ; i <= len(text)-wordSize; i += wordSize {
		w := word(text[i : i+wordSize])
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

// sprintValue reads a value with letters beyond ASCII, line breaks, CDATA
// sections or the predefined entities, and returns the index of its end tag.
func (s *scanner) sprintValue(text string, start int, element *spelling) (value string, end int) {
	before, joined, inSection := s.cursor, s.value.joined, false
	// text[pending:i] is part of the value as it stands, and not yet in joined.
	for i, pending := start, start; ; {
		run := skipPlain(text, i)
		if run.end > len(text)-wordSize || run.rare && !isUnremarkable(text[i:run.end]) {
			break
		}
		i, s.cursor.lineStart = run.end, s.cursor.lineStart+int64(run.extra)
		var markup, meant string
		switch rest := text[i:]; {
		case !inSection && element.endTag.begins(rest):
			if pending == start {
				return text[start:i], i
			}
			joined = append(joined, text[pending:i]...)
			s.value.joined = joined[:0]
			return s.keep(joined), i
		case rest[0] == '\n':
			i++
			s.newLineAhead(i)
			continue
		case strings.HasPrefix(rest, "\r\n"):
			markup = "\r"
		case rest[0] == '>' && strings.HasSuffix(text[pending:i], "]]"):
			if inSection {
				i, markup, inSection = i-len("]]"), "]]>", false
			}
		case rest[0] == '>', rest[0] == '\t', inSection && rest[0] > ' ':
			i++
			continue
		case strings.HasPrefix(rest, sectionStart):
			markup, inSection = sectionStart, true
		case rest[0] == '&':
			markup, meant = predefinedAt(rest)
		}
		if markup == "" {
			break
		}
		joined = append(append(joined, text[pending:i]...), meant...)
		i += len(markup)
		pending = i
	}
	s.cursor = before
	return "", 0
}

// predefinedAt returns the reference to a predefined entity that a text of
// six bytes or more starts with, if it does, and what that stands for.
func predefinedAt(text string) (reference, meant string) {
	name, _, _ := strings.Cut(text[1:len("&quot;")], ";")
	if meant = predefined(name); meant == "" {
		return "", ""
	}
	return text[:len(name)+len("&;")], meant
}

// isUnremarkable reports whether the characters beyond ASCII in a text call for no finding.
func isUnremarkable(text string) bool {
	_, garbled := charset.FindGarble(text)
	return !garbled && !strings.Contains(text, "\uffff"[:2])
}
