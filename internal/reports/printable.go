package reports

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// printable keeps a text on one line and spells out, as in \x1b, whatever
// would steer a terminal, turn the text around or be refused by XML.
func printable(text string) string { return spellOut(text, isHidden) }

// printableLines is [printable] for a place that can hold line breaks and tabs.
func printableLines(text string) string {
	return spellOut(text, func(r rune) bool { return r != '\n' && r != '\t' && isHidden(r) })
}

func isHidden(r rune) bool {
	if r < 0xA0 {
		return unicode.IsControl(r)
	}
	return r == '\u2028' || r == '\u2029' || r == '\uFFFE' || r == '\uFFFF' || unicode.Is(unicode.Bidi_Control, r)
}

func spellOut(text string, hidden func(rune) bool) string {
	if utf8.ValidString(text) && !strings.ContainsFunc(text, hidden) {
		return text
	}
	var out strings.Builder
	for _, r := range text {
		if hidden(r) {
			out.WriteString(strings.Trim(strconv.QuoteRuneToASCII(r), "'"))
		} else {
			out.WriteRune(r)
		}
	}
	return out.String()
}
