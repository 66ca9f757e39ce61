package datatype

import (
	"strings"

	"catseal/internal/certify/rule"
)

// Duration checks XML Schema's duration, such as P3D or PT1M30S.
func Duration(text string) *rule.Problem {
	rest, marked := strings.CutPrefix(strings.TrimPrefix(text, "-"), "P")
	days, clock, timed := strings.Cut(rest, "T")
	if marked && rest != "" && (!timed || clock != "") && hasOnlyParts(days, "YMD") && hasOnlyParts(clock, "HMS") {
		return nil
	}
	return rule.SchemaType.Problem("{0} is not a duration in the form of ISO 8601.", text).
		Suggest("Write it like PT30S for 30 seconds, PT5M for 5 minutes or P2D for 2 days.")
}

// hasOnlyParts reports whether text is amounts with these units, in this order.
func hasOnlyParts(text, units string) bool {
	for i := range len(units) {
		amount, rest, found := strings.Cut(text, units[i:i+1])
		if !found {
			continue
		}
		whole, fraction, hasFraction := strings.Cut(amount, ".")
		if !allDigits(whole) || (hasFraction && (units[i] != 'S' || !allDigits(fraction))) {
			return false
		}
		text = rest
	}
	return text == ""
}
