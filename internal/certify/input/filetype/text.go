package filetype

import (
	"bytes"
	"io"
	"slices"
	"strings"

	"catseal/internal/certify/xmlscan/charset"
)

// decode reads the start of a text file in whatever encoding it is.
func decode(head []byte) string {
	text, _ := io.ReadAll(charset.NewDecoder(bytes.NewReader(head))) // Reading from memory cannot fail.
	return strings.TrimLeft(string(text), charset.BOM+" \t\r\n")
}

func detectText(head []byte) Type {
	text := decode(head)
	switch {
	case text == "" && len(head) < HeadSize:
		return Empty
	case text == "", text[0] == '<':
		return detectMarkup(text)
	case isJSON(text):
		return JSON
	case strings.Contains(text, "<?xml "), strings.Contains(text, "<BMECAT"):
		// What stands before it is a fault in an XML file, and is reported as such.
		return XML
	case isBinary(text):
		return Unknown
	case strings.HasPrefix(text, "UNA:"), strings.HasPrefix(text, "UNB+"), strings.HasPrefix(text, "UNH+"):
		return EDIFACT
	case strings.HasPrefix(text, "V;050;"), strings.HasPrefix(text, "V ") && strings.Contains(text, "\nA;"):
		return Datanorm
	case isTable(text):
		return CSV
	default:
		return Text
	}
}

func detectMarkup(text string) Type {
	switch root := strings.ToLower(rootName(text)); {
	case root == "svg":
		return SVG
	case slices.Contains([]string{"html", "head", "body", "meta", "script", "h1"}, root):
		return HTML
	default:
		return XML
	}
}

// RootName returns the local name of the root element of the XML file that
// starts with head, or nothing if head ends before it.
func RootName(head []byte) string { return rootName(decode(head)) }

func rootName(text string) string {
	for found := true; found; {
		_, text, found = strings.Cut(text, "<")
		switch {
		case strings.HasPrefix(text, "!--"):
			_, text, _ = strings.Cut(text, "-->")
		case len(text) > len("!DOCTYPE") && strings.EqualFold(text[:len("!DOCTYPE")], "!DOCTYPE"):
			return localName(strings.TrimSpace(text[len("!DOCTYPE"):]))
		case !strings.HasPrefix(text, "?"):
			return localName(text)
		}
	}
	return ""
}

func localName(text string) string {
	name := text[:max(strings.IndexAny(text, " \t\r\n/>["), 0)]
	return name[strings.IndexByte(name, ':')+1:]
}

func isJSON(text string) bool {
	rest := strings.TrimLeft(text[1:], " \t\r\n")
	return rest != "" && (text[0] == '{' && strings.ContainsRune(`"}`, rune(rest[0])) ||
		text[0] == '[' && strings.ContainsRune(`"{[]0123456789`, rune(rest[0])))
}

func isBinary(text string) bool {
	controls := 0
	for i := range len(text) {
		if text[i] < '\t' || text[i] > '\r' && text[i] < ' ' {
			controls++
		}
	}
	return controls*50 > len(text)
}

// isTable reports whether most lines hold the same separator. A title above
// the table and quoted line breaks keep it from being all of them.
func isTable(text string) bool {
	lines := strings.FieldsFunc(text, func(r rune) bool { return r == '\n' || r == '\r' })
	for _, separator := range []string{";", "\t", "|", ","} {
		count := 0
		for _, line := range lines {
			// Prose has a space after its commas.
			if strings.Count(line, separator) > strings.Count(line, ", ") {
				count++
			}
		}
		if count*2 > len(lines) {
			return true
		}
	}
	return false
}
