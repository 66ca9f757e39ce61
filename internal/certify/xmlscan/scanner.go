package xmlscan

import (
	"errors"
	"io"
	"strconv"
	"strings"

	"catseal/internal/certify/rule"
	"catseal/internal/certify/xmlscan/charset"
	"catseal/internal/i18n"
)

// scanner reads one construct at a time from the start of its window. Methods
// take indexes into the window, which stay valid until consume is called.
type scanner struct {
	window
	limits  Limits
	source  io.Reader
	decoder *charset.Decoder
	// nextText is the decoder's Next; tests cut its text elsewhere.
	nextText func() ([]byte, error)
	readErr  error
	// decoded is the latest of that, valid until the next. The window has copied it up to taken.
	decoded []byte
	taken   int
	// mismatch is waiting to be reported once the scan gets there.
	mismatch         *charset.Mismatch
	mismatchReported bool

	stream     *Stream
	tokens     []Token
	batchStart int64
	// err is set once the scan is over, and silences all that follows.
	err error

	names    nameTable
	bindings namespaces
	dtd      doctype
	open     []openElement
	// undecided is set while the innermost element has no child yet, and may become a Leaf.
	undecided bool
	// complete is set once the root element has ended.
	complete bool
	// guess holds the name that came last time at this point.
	guess **spelling

	value, attrValue value
	rawAttrs         []rawAttr
	attrs            []Attr
	arena            strings.Builder
}

func newScanner(source io.Reader, limits Limits) *scanner {
	s := &scanner{limits: limits.OrDefaults(), source: source, decoder: charset.NewDecoder(source)}
	s.nextText = s.decoder.Next
	s.cursor = cursor{line: 1}
	s.tokens = make([]Token, 0, batchSize)
	s.guess = new(*spelling)
	return s
}

func (s *scanner) document() {
	if !s.prolog() {
		return
	}
	for s.startTag(); len(s.open) > 0 && s.err == nil; {
		switch s.sprint(); {
		case !s.hasRoom():
			s.flush()
		case s.reach(0):
			s.step()
		default:
			s.failCutOff()
		}
	}
	s.epilog()
}

// step reads whatever comes next inside an element.
func (s *scanner) step() {
	if s.text[0] != '<' {
		s.characters()
		return
	}
	switch s.peek(1) {
	case '/':
		s.endTag()
	case '?':
		s.instruction()
	case '!':
		s.exclamation()
	default:
		s.startTag()
	}
}

// slot returns the next token, blank. Filling it in place is much quicker than copying one in.
func (s *scanner) slot() *Token {
	if len(s.tokens) == cap(s.tokens) {
		s.flush()
	}
	return s.freeSlot()
}

// freeSlot is slot for a batch that is known to have room.
func (s *scanner) freeSlot() *Token {
	s.tokens = s.tokens[:len(s.tokens)+1]
	return &s.tokens[len(s.tokens)-1]
}

func (s *scanner) emit(token Token) {
	if s.err == nil {
		*s.slot() = token
	}
}

func (s *scanner) flush() {
	var err error
	if s.tokens, err = s.stream.exchange(s.batch()); err != nil {
		s.stop(err)
	}
	s.batchStart = s.cursor.offset
}

func (s *scanner) batch() batch {
	declared, _ := s.decoder.Declared()
	prolog := Prolog{HasDoctype: s.dtd.present, Declared: declared, Encoding: s.decoder.Encoding()}
	return batch{tokens: s.tokens, prolog: prolog, verbatim: s.decoder.Verbatim(), err: s.err}
}

func (s *scanner) stop(err error) {
	if s.err == nil {
		s.err = err
	}
}

// fault reports a problem with text[from:to], after which the scan goes on.
// A mend replaces just that text.
func (s *scanner) fault(from, to int, problem *rule.Problem) {
	if s.entity != nil {
		problem.Mend = nil
	} else if problem.Mend != nil {
		problem.Mend.Span = s.span(from, to)
	}
	s.emit(Token{Kind: Fault, Position: s.position(from), End: s.endOffset(to), Text: snippet(s.text[from:to]), Problem: problem})
}

// fail reports a problem with text[from:to] that ends the scan.
func (s *scanner) fail(from, to int, problem *rule.Problem) {
	s.failAt(s.position(from), s.endOffset(min(to, len(s.text))), problem)
}

func (s *scanner) failAt(at rule.Position, end int64, problem *rule.Problem) {
	if problem.Rule == rule.XMLMalformed {
		s.verify(at)
	}
	s.emit(Token{Kind: Fault, Position: at, End: end, Problem: problem})
	s.stop(ErrStopped)
}

// verify ends the scan if what will not be scanned shows the source to be damaged.
func (s *scanner) verify(at rule.Position) {
	if verifier, ok := s.source.(Verifier); ok && s.err == nil {
		if err := verifier.Verify(s.stream.ctx); err != nil {
			s.failReading(at, err)
		}
	}
}

func (s *scanner) failReading(at rule.Position, err error) {
	if damage, ok := errors.AsType[*ReadError](err); ok {
		s.emit(Token{Kind: Fault, Position: at, End: at.Offset, Problem: damage.Problem})
		err = ErrStopped
	}
	s.stop(err)
}

// failCutOff reports that the text ended where it must not.
func (s *scanner) failCutOff() {
	const resend i18n.Text = "The file is cut off. Export it again, and check that it is transferred whole."
	problem := malformed("The file ends before its root element has begun.").Suggest(resend)
	switch {
	case s.entity != nil:
		problem = malformed("The text of the entity {0} ends in the middle of a tag or an element.", s.entity.reference).
			Suggest("Close within the entity all that it opens.")
	case len(s.open) > 0:
		inner := s.innermost()
		problem = malformed("The file ends inside <{0}>, which was opened in line {1}.", inner.spelling.text, strconv.Itoa(inner.at.Line)).
			Suggest(resend)
	}
	// The last line that holds anything says more than an empty one after it.
	end := len(strings.TrimRight(s.text, whiteSpace))
	s.fail(end, end, problem)
}

func malformed(text i18n.Text, args ...string) *rule.Problem {
	return rule.XMLMalformed.Problem(text, args...)
}

// snippet is the start of a text, fit to be quoted in a message.
func snippet(text string) string {
	const longest = 60
	var out []rune
	for _, r := range text {
		if len(out) == longest {
			return string(out) + "…"
		}
		if r < ' ' || !isChar(r) {
			r = ' '
		}
		out = append(out, r)
	}
	return strings.TrimSpace(string(out))
}
