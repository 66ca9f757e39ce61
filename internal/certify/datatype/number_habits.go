package datatype

import (
	"strings"
	"unicode"

	"catseal/internal/certify/number"
)

// maxHabitLength bounds, in bytes, the values worth a closer look.
const maxHabitLength = 64

// readNumber returns what a number in some regional form can mean, each
// reading a valid number, and whether there is no doubt about it.
func readNumber(text string) (readings []string, sure bool) {
	if len(text) > maxHabitLength {
		return nil, false
	}
	bare := strings.TrimFunc(text, func(r rune) bool {
		return unicode.IsLetter(r) || unicode.IsSpace(r) || unicode.Is(unicode.Sc, r)
	})
	mantissa, exponent := strings.Map(plainSeparator, bare), ""
	if at := strings.IndexAny(mantissa, "eE"); at >= 0 {
		mantissa, exponent = mantissa[:at], mantissa[at:]
	}
	unsigned := strings.TrimLeft(mantissa, "+-")
	sign := mantissa[:len(mantissa)-len(unsigned)]
	for _, reading := range readSeparators(unsigned) {
		if _, ok := number.Parse(sign + reading + exponent); ok {
			readings = append(readings, sign+reading+exponent)
		}
	}
	// A unit that is dropped may have changed the meaning, as in "5 weeks".
	return readings, len(readings) == 1 && bare == strings.TrimSpace(text)
}

// plainSeparator turns typographic signs into plain ones, and what can only
// separate thousands into a space.
func plainSeparator(r rune) rune {
	switch {
	case r == '−':
		return '-'
	case r == '\'' || r == '’' || unicode.IsSpace(r):
		return ' '
	default:
		return r
	}
}

// readSeparators reads the last separator as one of thousands, then as the decimal one.
func readSeparators(text string) (readings []string) {
	if whole, ok := ungroup(text); ok {
		readings = append(readings, whole)
	}
	last := strings.LastIndexAny(text, ".,")
	if last < 0 || !allDigits(text[last+1:]) || strings.IndexByte(text, text[last]) != last {
		return readings
	}
	if last == 0 {
		return append(readings, "0."+text[1:])
	}
	if whole, ok := ungroup(text[:last]); ok {
		readings = append(readings, whole+"."+text[last+1:])
	}
	return readings
}

// ungroup removes thousands separators, if they are all alike and stand where they should.
func ungroup(text string) (string, bool) {
	first := strings.IndexAny(text, "., ")
	if first < 0 {
		return text, allDigits(text)
	}
	groups := strings.Split(text, text[first:first+1])
	for _, group := range groups[1:] {
		if len(group) != 3 {
			return "", false
		}
	}
	digits := strings.Join(groups, "")
	return digits, first > 0 && first <= 3 && text[0] != '0' && allDigits(digits)
}
