package reports

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// CSVText puts an apostrophe before a text that a spreadsheet would run as a
// formula or rewrite as a number or date. A text that starts with one gets
// another, so dropping one leading apostrophe always undoes it.
func CSVText(text string) string {
	text = printableLines(text)
	trimmed := strings.TrimSpace(text)
	first, _ := utf8.DecodeRuneInString(trimmed)
	if strings.HasPrefix(text, "\t") || strings.ContainsRune("=+-@＝＋－＠'", first) || isRewritten(trimmed) {
		return "'" + text
	}
	return text
}

// plainDigits is how many digits Excel shows before it turns to 4.01235E+12.
const plainDigits = 11

// longestRewritten spares sentences the closer look.
const longestRewritten = 40

// isRewritten reports whether an English or German Excel might take a text
// for a number, date, time or truth value and show it differently. It errs
// towards yes: a needless apostrophe loses nothing.
func isRewritten(text string) bool {
	if text == "" {
		return false
	}
	if !strings.ContainsFunc(text, func(r rune) bool { return r < '0' || r > '9' }) {
		return len(text) > plainDigits || len(text) > 1 && text[0] == '0'
	}
	if len(text) > longestRewritten {
		return !strings.ContainsFunc(text, unicode.IsLetter)
	}
	text = strings.ToLower(text)
	if !strings.ContainsAny(text, "0123456789") {
		return text == "true" || text == "false" || text == "wahr" || text == "falsch"
	}
	for word := range strings.FieldsFuncSeq(text, func(r rune) bool { return !unicode.IsLetter(r) }) {
		if !isPartOfNumberOrDate(word) {
			return false
		}
	}
	return true
}

var monthNames = []string{
	"january", "february", "march", "april", "may", "june", "july", "august", "september", "october", "november", "december",
	"januar", "jänner", "februar", "märz", "mrz", "mai", "juni", "juli", "oktober", "dezember",
}

func isPartOfNumberOrDate(word string) bool {
	if word == "e" || word == "am" || word == "pm" {
		return true
	}
	return len(word) >= 3 && slices.ContainsFunc(monthNames, func(month string) bool { return strings.HasPrefix(month, word) })
}
