package xsdtest

import (
	"regexp/syntax"
	"slices"
	"strconv"
	"strings"
)

// probes tell the value types apart, and are tried on every value.
var probes = []string{"", " ", "x", "1.5", "-1", "1E2", "a_b", "a-b", "2026-02"}

// rareProbes look into the corners of a type, and are tried once for each.
var rareProbes = []string{
	"0", "+1", "01", ".5", "5.", "1,5", "1 000", "-0", "1e-2", "INF", "NaN", "1000.1", "12.345",
	"true", "TRUE", "False", "yes",
	"2026", "2026-13", "2026-11-30", "2026-02-30", "2024-02-29", "2026-11-30Z", "2026-11-30+01:00", "30.11.2026",
	"2026-11-30T08:10", "2026-11-30T08:10:30.5Z", "2026-11-30T08:10:30+01:00", "2026-11-30T24:00:00", "2026-11-30 08:10:30",
	"08:10", "08:10:30", "08:10:30.25", "24:00:00", "8:10:30", "08:10:30Z", "+01:00", "+0100", "-23:59", "Z", "GMT",
	"P1D", "PT1.5S", "P1Y2M3DT4H5M", "P", "-P1D",
	"a b", "a.b", "a/b", "a+b", "a@b", "ä", "image/png", "image/svg+xml", "text/html; charset=UTF-8", "url",
	"udp_a", "udp_a_b", "udp_", "udpa", "udp_abcdefghijklmnopq", "udf_NAME-1.0",
	"DE", "DE-NW", "DE-XX", "RS", "de", "deu", "DEU", "EUR", "PLN", "C62", "H87", "4012345678901",
}

var builtInSamples = map[string]string{
	"date": "2026-11-30", "dateTime": "2026-11-30T08:10:30", "time": "08:10:30", "duration": "P1D",
	"decimal": "1", "integer": "1", "float": "1", "boolean": "true", "base64Binary": "AAAA", "anyURI": "https://example.com/",
}

// sample returns a value of the type. The suite's own samples come first: by
// the name of the element or attribute, then by that of the type.
func (v *valueType) sample(name string, samples map[string]string) string {
	for _, key := range slices.Backward(append(slices.Clone(v.names), name)) {
		if sample, ok := samples[key]; ok {
			return sample
		}
	}
	if allowed := v.allowed(); len(allowed) > 0 {
		return allowed[0]
	}
	if sample, ok := builtInSamples[v.names[0]]; ok {
		return sample
	}
	return strings.Repeat("a", max(v.minLength, 1))
}

// allowed lists the type's enumeration, or a value for each alternative of its patterns.
func (v *valueType) allowed() []string {
	values := slices.Clone(v.listed)
	for _, pattern := range v.patterns {
		for _, alternative := range alternatives(pattern) {
			if parsed, err := syntax.Parse(alternative, syntax.Perl); err == nil {
				values = append(values, shortMatch(parsed))
			}
		}
	}
	return values
}

// limits lists values at and just beyond the type's lengths and bounds.
func (v *valueType) limits() []string {
	var values []string
	if v.maxLength > 0 {
		// The umlaut shows whether bytes are counted.
		longest := "ä" + strings.Repeat("a", v.maxLength-1)
		values = append(values, longest, longest+"a")
	}
	if v.minLength > 1 {
		values = append(values, strings.Repeat("a", v.minLength-1))
	}
	for _, bound := range v.bounds {
		values = append(values, strconv.Itoa(bound-1), strconv.Itoa(bound), strconv.Itoa(bound+1))
	}
	return values
}

// states reports whether the value is at a limit of the type, or one that it lists outside a code list.
func (v *valueType) states(value string) bool {
	return slices.Contains(v.limits(), value) || len(v.listed) < longList && slices.Contains(v.allowed(), value)
}

// family is the same for types that differ in length at most.
func (v *valueType) family() string {
	names := slices.DeleteFunc(slices.Clone(v.names), func(name string) bool { return strings.HasPrefix(name, "type") })
	return strings.Join(slices.Concat(names, v.patterns, v.listed[:min(len(v.listed), 1)]), " ")
}

// alternatives splits a pattern at the bars outside any bracket.
func alternatives(pattern string) []string {
	var parts []string
	depth, start := 0, 0
	for i := 0; i < len(pattern); i++ {
		switch pattern[i] {
		case '\\':
			i++
		case '(', '[':
			depth++
		case ')', ']':
			depth--
		case '|':
			if depth == 0 {
				parts, start = append(parts, pattern[start:i]), i+1
			}
		}
	}
	return append(parts, pattern[start:])
}

func shortMatch(re *syntax.Regexp) string {
	switch re.Op {
	case syntax.OpLiteral:
		return string(re.Rune)
	case syntax.OpCharClass:
		return string(re.Rune[len(re.Rune)-1])
	case syntax.OpAnyCharNotNL:
		return "."
	case syntax.OpCapture, syntax.OpPlus, syntax.OpAlternate:
		return shortMatch(re.Sub[0])
	case syntax.OpRepeat:
		return strings.Repeat(shortMatch(re.Sub[0]), re.Min)
	case syntax.OpConcat:
		var match strings.Builder
		for _, sub := range re.Sub {
			match.WriteString(shortMatch(sub))
		}
		return match.String()
	default:
		return ""
	}
}

func (v *valueType) name() string { return v.names[len(v.names)-1] }
