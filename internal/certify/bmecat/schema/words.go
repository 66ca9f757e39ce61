package schema

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"catseal/internal/certify/rule"
	"catseal/internal/certify/suggest"
)

// The standard lets users coin their own values, such as types of ids, from
// "word characters". Its text counts the underscore among them, as most
// pattern languages do. XML Schema does not.

// isWordRune is XML Schema's \w: anything but punctuation, spaces and control characters.
func isWordRune(r rune) bool {
	if 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' || '0' <= r && r <= '9' {
		return true
	}
	return unicode.In(r, unicode.L, unicode.M, unicode.N, unicode.S)
}

// firstOutside returns the first character that is neither a word character nor among marks, or "".
func firstOutside(text, marks string) string {
	for _, r := range text {
		if !strings.ContainsRune(marks, r) && !isWordRune(r) {
			return string(r)
		}
	}
	return ""
}

// openList is a type of value that users may extend with words of their own.
type openList struct {
	// known are the standard's own values, which need not be words.
	known []string
	// marks are the characters that a word may hold besides word characters.
	marks string
}

func (l openList) check(text string) *rule.Problem {
	if slices.Contains(l.known, text) || firstOutside(text, l.marks) == "" {
		return nil
	}
	problem := underscoreConflict(text)
	if refused := firstOutside(text, l.marks+"_"); refused != "" {
		problem = refusedCharacter(text, refused)
	}
	if near, found := suggest.Nearest(text, l.known); found {
		problem.Suggest("Did you mean {0}?", near)
	}
	return problem
}

func underscoreConflict(text string) *rule.Problem {
	return rule.SchemaXSDConflict.Problem("{0} has an underscore, which the standard's text allows here and its official XSD refuses.", text).
		Suggest("Agree with the receiver on this name, or on one without the underscore.")
}

func refusedCharacter(text, character string) *rule.Problem {
	return rule.SchemaValue.Problem("“{0}” holds “{1}”, which is not allowed here.", text, character).
		Suggest("Write it with letters and digits in place of that character.")
}

const (
	ownPricePrefix = "udp_"
	maxPriceType   = 20
)

// priceTypes checks the type of a price: one of the standard's, or a user's own.
type priceTypes []string

func (known priceTypes) check(text string) *rule.Problem {
	if slices.Contains(known, text) {
		return nil
	}
	// The text asks only that a user's own type start with udp.
	if !strings.HasPrefix(text, "udp") {
		return known.unknown(text)
	}
	if utf8.RuneCountInString(text) > maxPriceType {
		return rule.SchemaLength.Problem("The price type {0} has more than 20 characters.", text).Suggest("Shorten it.")
	}
	if name, ok := strings.CutPrefix(text, ownPricePrefix); ok && name != "" && firstOutside(name, "") == "" {
		return nil
	}
	return rule.SchemaXSDConflict.Problem("The standard's text allows the price type {0}, but its official XSD does not.", text).
		Suggest("Write udp_ and then only letters and digits, such as udp_express.")
}

func (known priceTypes) unknown(text string) *rule.Problem {
	problem := rule.SchemaValue.Problem("“{0}” is not a price type.", text)
	switch near, found := suggest.Nearest(text, known); {
	case found && strings.EqualFold(near, text):
		return problem.Suggest("Use {0}.", near).Replace(rule.MendCode, near)
	case found:
		return problem.Suggest("Did you mean {0}?", near)
	default:
		return problem.Suggest("Use one of {0}, or a type of your own that starts with udp_.", strings.Join(known, ", "))
	}
}
