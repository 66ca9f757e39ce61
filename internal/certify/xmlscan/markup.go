package xmlscan

import (
	"strings"

	"catseal/internal/i18n"
)

const sectionStart = "<![CDATA["

// exclamation reads what starts with <! inside an element.
func (s *scanner) exclamation() {
	switch {
	case s.has(0, "<!--"):
		s.comment()
	case s.has(0, sectionStart):
		s.section()
	case s.ownEndTagIsNext():
		s.bareLessThan()
	case !s.reach(len("<![CDATA")):
		s.failCutOff()
	default:
		s.failExclamation()
	}
}

func (s *scanner) failExclamation() {
	s.fail(0, 2, malformed("What starts with <! here is not allowed in this place.").
		Suggest("A comment starts with <!--, and a CDATA section, inside an element, with <![CDATA[. One DOCTYPE may stand before the root element."))
}

// closedBy finds the end of a construct from i on, and fails if there is none.
func (s *scanner) closedBy(i int, closing string, unclosed i18n.Text) (end int, ok bool) {
	if end = s.find(i, closing); end < 0 {
		s.fail(0, i, malformed(unclosed).Suggest("End it with {0}, or check whether the file is cut off.", closing))
	}
	return end, end >= 0
}

func (s *scanner) comment() {
	const start = len("<!--")
	end, ok := s.closedBy(start, "-->", "The comment that starts here is never closed.")
	if !ok {
		return
	}
	if n := strings.Index(s.text[start:end+1], "--"); n >= 0 {
		s.fault(start+n, start+n+2, malformed("Two hyphens in a row stand inside a comment, which XML forbids.").
			Suggest("Put a space between them, or use other characters such as ==."))
	}
	s.checkChars(start, end)
	s.consume(end + len("-->"))
}

func (s *scanner) section() {
	const start = len(sectionStart)
	if end, ok := s.closedBy(start, "]]>", "The CDATA section that starts here is never closed."); ok {
		s.beginValue()
		s.literal(&s.value, start, end)
		s.consumeValue(end + len("]]>"))
	}
}

// instruction reads a processing instruction.
func (s *scanner) instruction() {
	const start = len("<?")
	nameEnd := s.name(start)
	if nameEnd == start && s.ownEndTagIsNext() {
		s.bareLessThan()
		return
	}
	end, ok := s.closedBy(start, "?>", "The processing instruction that starts here is never closed.")
	if !ok {
		return
	}
	switch name := s.text[start:nameEnd]; {
	case strings.EqualFold(name, "xml"):
		s.fault(0, end+len("?>"), malformed("The XML declaration may stand only at the very start of the file.").
			Suggest("Remove it here, or remove all that stands before it."))
	case name == "", strings.Contains(name, ":"), nameEnd < end && classes[s.text[nameEnd]]&classSpace == 0:
		s.fault(0, end+len("?>"), malformed("This processing instruction does not start with a valid name.").
			Suggest("Write it as <?name text?>, or remove it."))
	default:
		s.checkChars(nameEnd, end)
	}
	s.consume(end + len("?>"))
}
