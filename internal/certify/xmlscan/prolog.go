package xmlscan

import (
	"strings"

	"catseal/internal/certify/rule"
	"catseal/internal/certify/xmlscan/charset"
)

// prolog reads up to the root element, and reports whether there is one.
func (s *scanner) prolog() bool {
	if s.has(0, charset.BOM) {
		s.consume(len(charset.BOM))
		s.cursor.lineStart = s.cursor.offset
	}
	s.declaration()
	for s.err == nil {
		s.miscellany()
		switch {
		case !s.reach(0):
			s.failCutOff()
		case s.text[0] != '<':
			s.strayText(malformed("Text stands before the root element.").Suggest("Remove it."))
		case s.has(0, "<!DOCTYPE") && !s.dtd.present:
			s.doctype()
		case s.peek(1) == '!':
			s.failExclamation()
		default:
			return s.err == nil
		}
	}
	return false
}

// epilog reads what follows the root element. The document is complete by
// then, so a fault there does not count as stopping early.
func (s *scanner) epilog() {
	s.complete = true
	for s.miscellany(); s.err == nil && s.reach(0); s.miscellany() {
		if s.text[0] < ' ' {
			s.strayText(afterRoot())
			continue
		}
		end := max(s.name(1), s.skip(0, classUnquoted), 1)
		s.fault(0, min(end, len(s.text)), afterRoot())
		s.verify(s.position(0))
		return
	}
}

func afterRoot() *rule.Problem {
	return malformed("There is more after the end of the root element.").
		Suggest("Remove all that follows the last end tag. A file holds exactly one document.")
}

// miscellany skips the white space, comments and processing instructions around the root element.
func (s *scanner) miscellany() {
	for s.err == nil {
		s.consume(s.skip(0, classSpace))
		switch {
		case s.has(0, "<!--"):
			s.comment()
		case s.complete && s.has(0, "<?xml "):
			return // A second document is one fault, with its declaration.
		case s.has(0, "<?"):
			s.instruction()
		default:
			return
		}
	}
}

// strayText reports the text up to the next tag: as control characters if it is nothing else, and otherwise as problem.
func (s *scanner) strayText(problem *rule.Problem) {
	end := s.find(0, "<")
	if s.err != nil {
		return
	}
	if end < 0 {
		end = len(s.text)
	}
	if text := s.text[:end]; !isBlank(text) && strings.TrimLeftFunc(text, func(r rune) bool { return r <= ' ' }) == "" {
		s.checkChars(0, end)
	} else {
		s.fault(0, end, problem)
	}
	s.consume(end)
}

// declaration reads the XML declaration, if there is one before any other tag.
func (s *scanner) declaration() {
	start := s.find(0, "<")
	if start < 0 || !s.reach(start+len("<?xml")) ||
		!strings.EqualFold(s.text[start:start+len("<?xml")], "<?xml") || s.name(start+len("<?")) != start+len("<?xml") {
		return
	}
	if start > 0 {
		s.strayText(malformed("Something stands before the XML declaration.").
			Suggest("Remove all before <?xml, spaces and empty lines too: it must be the very start of the file."))
	}
	end := s.find(0, ">") + 1
	if end == 0 {
		s.failCutOff()
		return
	}
	if next := strings.IndexByte(s.text[1:end], '<'); next >= 0 {
		end = 1 + next
	}
	if !validDeclaration(s.text[:end]) {
		declared, _ := s.decoder.Declared()
		if !isEncodingName(declared) {
			declared = "UTF-8"
		}
		s.fault(0, end, malformed("The XML declaration is not written as XML demands.").
			Suggest(`Write <?xml version="1.0" encoding="{0}"?>, in this order and letter case.`, declared))
	}
	s.consume(end)
}

func validDeclaration(text string) bool {
	text, ok := strings.CutPrefix(text, "<?xml")
	version, text, found := cutPseudoAttribute(text, "version")
	minor, isOne := strings.CutPrefix(version, "1.")
	if !ok || !found || !isOne || minor == "" || strings.Trim(minor, "0123456789") != "" {
		return false
	}
	encoding, text, found := cutPseudoAttribute(text, "encoding")
	if found && !isEncodingName(encoding) {
		return false
	}
	standalone, text, found := cutPseudoAttribute(text, "standalone")
	return (!found || standalone == "yes" || standalone == "no") && strings.TrimLeft(text, whiteSpace) == "?>"
}

// cutPseudoAttribute reads white space and name="value", or leaves the text as it is.
func cutPseudoAttribute(text, name string) (value, rest string, found bool) {
	rest, named := strings.CutPrefix(strings.TrimLeft(text, whiteSpace), name)
	rest, assigned := strings.CutPrefix(strings.TrimLeft(rest, whiteSpace), "=")
	rest = strings.TrimLeft(rest, whiteSpace)
	if named && assigned && classes[text[0]]&classSpace != 0 && rest != "" && (rest[0] == '"' || rest[0] == '\'') {
		if value, rest, found = strings.Cut(rest[1:], rest[:1]); found {
			return value, rest, true
		}
	}
	return "", text, false
}

func isEncodingName(name string) bool {
	return name != "" && name[0]|0x20 >= 'a' && name[0]|0x20 <= 'z' && !strings.Contains(name, ":") &&
		isASCII(name) && nameLength(name) == len(name)
}
