package xmlscan

import (
	"html"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"catseal/internal/certify/rule"
)

// parseReference reads the reference that text starts with. It returns an
// entity's name or else a character's number, and length 0 if there is none.
func parseReference(text string) (name string, char rune, length int) {
	digits, base, start := "0123456789", 10, len("&#")
	switch {
	case strings.HasPrefix(text, "&#x"):
		digits, base, start = "0123456789abcdefABCDEF", 16, len("&#x")
	case !strings.HasPrefix(text, "&#"):
		end := 1 + nameLength(text[1:])
		if end == 1 || !strings.HasPrefix(text[end:], ";") {
			return "", 0, 0
		}
		return text[1:end], 0, end + 1
	}
	end := len(text) - len(strings.TrimLeft(text[start:], digits))
	if end == start || !strings.HasPrefix(text[end:], ";") {
		return "", 0, 0
	}
	// A number out of range comes back as the greatest, which is no character either.
	number, _ := strconv.ParseInt(text[start:end], base, 32)
	return "", rune(number), end + 1
}

func predefined(name string) string {
	switch name {
	case "amp":
		return "&"
	case "lt":
		return "<"
	case "gt":
		return ">"
	case "quot":
		return `"`
	case "apos":
		return "'"
	default:
		return ""
	}
}

// reference adds what the & at from stands for to a value, and returns how
// much it has read. An entity's text is read by scan.
func (s *scanner) reference(v *value, from, to int, scan func()) int {
	name, char, length := parseReference(s.text[from:to])
	switch {
	case length == 0:
		s.faultAmpersand(from, to)
		v.add("&")
		v.damaged = true
		return 1
	case name == "" && isChar(char):
		v.addRune(char)
	case name == "":
		s.faultCharacter(from, from+length, char)
		v.damaged = true
	case predefined(name) != "":
		v.add(predefined(name))
	default:
		if e := s.dtd.entities[name]; e != nil && !e.external {
			s.expand(e, from, from+length, scan)
		} else {
			v.add(s.faultEntity(from, from+length, e != nil))
			v.damaged = true
		}
	}
	return length
}

func (s *scanner) faultAmpersand(from, to int) {
	rest := s.text[from+1 : to]
	name := rest[:len(rest)-len(strings.TrimLeftFunc(rest, unicode.IsLetter))]
	numeric := len(rest) > 1 && rest[0] == '#' && strings.ContainsRune("0123456789xX", rune(rest[1]))
	// In a URL's query, &copy=1 is no entity.
	if numeric || htmlEntity(name) != "" && !strings.HasPrefix(rest[len(name):], "=") {
		end := from + 2 + nameCharsLength(rest[1:])
		s.fault(from, end, malformed("{0} looks like a reference to a character, but is not complete.", s.text[from:end]).
			Suggest("A reference looks like &amp;, &#228; or &#xE4;, with the semicolon. For the character & itself, write &amp;."))
		return
	}
	s.fault(from, from+1, malformed("The character & stands alone, but in XML it starts a reference.").
		Suggest("Write &amp; instead.").Replace(rule.MendAmpersand, "&amp;"))
}

func (s *scanner) faultCharacter(from, to int, char rune) {
	if utf8.ValidRune(char) {
		s.fault(from, to, malformed("{0} stands for a control character that XML forbids.", s.text[from:to]).
			Suggest("Remove it. Such characters often come in with text pasted from an office program.").
			Replace(rule.MendControl, ""))
		return
	}
	s.fault(from, to, malformed("{0} is not the number of a character.", s.text[from:to]).
		Suggest("Write the character itself, or its Unicode number in one reference."))
}

// faultEntity reports an entity that has no text here, and returns what stands in for it.
func (s *scanner) faultEntity(from, to int, external bool) string {
	reference := s.text[from:to]
	meant := htmlEntity(reference[1 : len(reference)-1])
	switch {
	case external, meant == "" && s.dtd.incomplete:
		s.fault(from, to, rule.XMLExternalEntity.Problem("{0} stands for text outside this file, which is never fetched.", reference).
			Suggest("Write the text itself in place of {0}.", reference))
	case meant == "":
		s.fault(from, to, malformed("The entity {0} is not declared.", reference).
			Suggest("Write the text that it stands for. For the character & itself, write &amp;."))
	default:
		var numbered strings.Builder
		for _, r := range meant {
			numbered.WriteString("&#" + strconv.Itoa(int(r)) + ";")
		}
		problem := malformed("{0} is an entity of HTML, which XML does not know.", reference)
		if first, _ := utf8.DecodeRuneInString(meant); first >= utf8.RuneSelf && unicode.IsPrint(first) {
			problem.Suggest("Write {0} or {1} instead.", meant, numbered.String()).Replace(rule.MendEntity, meant)
		} else {
			// What is invisible, or means something in XML, is safer as a number.
			problem.Suggest("Write {0} instead.", numbered.String()).Replace(rule.MendEntity, numbered.String())
		}
		s.fault(from, to, problem)
		return meant
	}
	return reference
}

// htmlEntity returns the text of the HTML entity with just that name, if there is one.
func htmlEntity(name string) string {
	// The library also resolves a known start of the name, and leaves the rest.
	if text := html.UnescapeString("&" + name + ";"); text == ";" || !strings.HasSuffix(text, ";") {
		return text
	}
	return ""
}
