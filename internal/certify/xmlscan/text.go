package xmlscan

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"catseal/internal/certify/rule"
)

// value collects the pieces of a text. A text of one piece is never copied.
type value struct {
	first  string
	joined []byte
	at     rule.Position

	begun, damaged bool
	// garbled is set once that has been reported, and coded if references
	// gave characters that could still show it.
	garbled, coded bool
}

func (v *value) add(piece string) {
	if v.first == "" && len(v.joined) == 0 {
		v.first = piece
		return
	}
	v.joined, v.first = append(append(v.joined, v.first...), piece...), ""
}

func (v *value) addRune(r rune) {
	v.joined, v.first = utf8.AppendRune(append(v.joined, v.first...), r), ""
	v.coded = v.coded || r >= utf8.RuneSelf
}

// addLines adds a piece with its line ends turned into \n.
func (v *value) addLines(piece string) {
	for {
		line, rest, found := strings.Cut(piece, "\r")
		if v.add(line); !found {
			return
		}
		if piece = rest; !strings.HasPrefix(rest, "\n") {
			v.add("\n")
		}
	}
}

func (s *scanner) beginValue() {
	if !s.value.begun {
		s.value.begun, s.value.at = true, s.position(0)
	}
}

// finish returns the text of a value that ends at that offset, and empties it.
func (s *scanner) finish(v *value, end int64) (text string, damaged bool) {
	text, damaged = v.first, v.damaged
	if len(v.joined) > 0 {
		text = s.keep(v.joined)
	}
	if v.coded && !v.garbled {
		if _, _, problem := s.findGarble(text, end); problem != nil {
			s.emit(Token{Kind: Fault, Position: v.at, End: end, Text: snippet(text), Problem: problem})
		}
	}
	v.first, v.joined = "", v.joined[:0]
	v.begun, v.damaged, v.garbled, v.coded = false, false, false, false
	return text, damaged
}

// keep turns bytes into a string. Many share one allocation.
func (s *scanner) keep(text []byte) string {
	const arenaSize = 16 << 10
	if s.arena.Cap()-s.arena.Len() < len(text) {
		s.arena.Reset()
		s.arena.Grow(max(len(text), arenaSize))
	}
	s.arena.Write(text)
	return s.arena.String()[s.arena.Len()-len(text):]
}

// emitText ends the text that stands beside child elements.
func (s *scanner) emitText() {
	if !s.value.begun {
		return
	}
	at, end := s.value.at, s.endOffset(0)
	if text, damaged := s.finish(&s.value, end); !isBlank(text) {
		s.emit(Token{Kind: Text, Damaged: damaged, Text: text, Position: at, End: end})
	}
}

// characters reads the text up to the next tag.
func (s *scanner) characters() {
	left := s.find(0, "<")
	if left < 0 && s.entity == nil {
		s.failCutOff()
		return
	}
	if left < 0 {
		left = len(s.text)
	}
	for left > 0 && s.err == nil {
		s.beginValue()
		n := strings.IndexByte(s.text[:left], '&')
		if n == 0 {
			n = s.reference(&s.value, 0, left, s.entityContent)
		} else {
			if n < 0 {
				n = left
			}
			s.checkSectionEnds(n)
			s.literal(&s.value, 0, n)
		}
		s.consumeValue(n)
		left -= n
	}
}

// consumeValue is consume for a piece of the value, all of which counts as one text.
func (s *scanner) consumeValue(n int) {
	s.consume(n)
	if len(s.value.joined) > s.limits.TextBytes {
		s.failTooLong(s.value.at)
	}
}

func (s *scanner) checkSectionEnds(to int) {
	for from := 0; ; from += len("]]>") {
		n := strings.Index(s.text[from:to], "]]>")
		if n < 0 {
			return
		}
		from += n
		s.fault(from, from+len("]]>"), malformed("]]> stands in the text, but no CDATA section is open.").
			Suggest("Write ]]&gt; instead, or add the missing <![CDATA[."))
		s.value.damaged = true
	}
}

// literal adds text[from:to], in which no character has a special meaning, to a value.
func (s *scanner) literal(v *value, from, to int) {
	for from < to {
		end, hasRare, hasReturn := allowedChars(s.text[:to], from)
		if hasRare && !v.garbled {
			v.garbled = s.checkGarble(from, end)
		}
		// An entity's line ends were normalised when it was declared.
		if hasReturn && s.entity == nil {
			v.addLines(s.text[from:end])
		} else {
			v.add(s.text[from:end])
		}
		if from = end; from < to {
			from, v.damaged = s.faultForbidden(from, to), true
		}
	}
}

// checkChars reports the forbidden characters in text[from:to].
func (s *scanner) checkChars(from, to int) {
	for from < to {
		if from, _, _ = allowedChars(s.text[:to], from); from < to {
			from = s.faultForbidden(from, to)
		}
	}
}

// allowedChars returns the index of the first forbidden character from i on, and what came before it.
func allowedChars(text string, i int) (end int, hasRare, hasReturn bool) {
	var rareBytes uint64
	for ; i < len(text); i += wordSize {
		w := wordAt(text, i)
		rareBytes |= rare(w)
		for suspects := below(w, ' ') | equal(w, "\uffff"[0]); suspects != 0; suspects &= suspects - 1 {
			at := i + firstIn(suspects)
			if r, _ := utf8.DecodeRuneInString(text[at:]); !isChar(r) {
				return at, rareBytes != 0, hasReturn
			}
			hasReturn = hasReturn || text[at] == '\r'
		}
	}
	return len(text), rareBytes != 0, hasReturn
}

// faultForbidden reports the run of forbidden characters at from, and returns its end.
func (s *scanner) faultForbidden(from, to int) int {
	char, _ := utf8.DecodeRuneInString(s.text[from:to])
	end := to - len(strings.TrimLeftFunc(s.text[from:to], func(r rune) bool { return !isChar(r) }))
	s.fault(from, end, malformed("The invisible control character {0} stands here, which XML forbids.", fmt.Sprintf("%U", char)).
		Suggest("Remove it. Such characters often come in with text pasted from an office program.").
		Replace(rule.MendControl, ""))
	return end
}
