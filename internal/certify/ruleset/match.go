package ruleset

import (
	"regexp"
	"slices"
	"strings"

	"catseal/internal/certify/number"
)

// matcher is a [Match], prepared for one field.
type matcher struct {
	field         *Field
	oneOf, noneOf map[string]bool
	pattern       *regexp.Regexp
	min, max      *number.Decimal
	// key is reused for the canonical form of numbers.
	key []byte
}

// mismatch says which check a value fails.
type mismatch uint8

const (
	matches mismatch = iota
	excluded
	notListed
	offPattern
	notNumeric
	belowMin
	aboveMax
)

// newMatcher takes a match that has been validated.
func newMatcher(m Match, field *Field) *matcher {
	prepared := &matcher{field: field, min: optionalNumber(m.Min), max: optionalNumber(m.Max)}
	prepared.oneOf, prepared.noneOf = prepared.setOf(m.OneOf), prepared.setOf(m.NoneOf)
	prepared.pattern, _ = compilePattern(m.Pattern)
	return prepared
}

// compilePattern returns nil for no pattern.
func compilePattern(pattern string) (*regexp.Regexp, error) {
	// By itself first, so that an error quotes what was typed and "a)(b" is one.
	if _, err := regexp.Compile(pattern); err != nil || pattern == "" {
		return nil, err
	}
	return regexp.Compile(`\A(?s:` + pattern + `)\z`)
}

func optionalNumber(text string) *number.Decimal {
	if value, ok := number.Parse(text); ok {
		return &value
	}
	return nil
}

func (m *matcher) setOf(texts []string) map[string]bool {
	if len(texts) == 0 {
		return nil
	}
	set := make(map[string]bool, len(texts))
	for _, text := range texts {
		set[string(m.keyOf(text))] = true
	}
	return set
}

// keyOf is the same for equal values. It is valid until the next call.
func (m *matcher) keyOf(text string) []byte {
	if m.field.numeric {
		if value, ok := number.Parse(text); ok {
			m.key = value.Append(m.key[:0])
			return m.key
		}
	}
	m.key = append(m.key[:0], m.field.spelling(text)...)
	return m.key
}

func (m *matcher) hasChecks() bool {
	return m.oneOf != nil || m.noneOf != nil || m.pattern != nil || m.min != nil || m.max != nil
}

func (m *matcher) test(text string) mismatch {
	switch {
	case m.noneOf != nil && m.noneOf[string(m.keyOf(text))]:
		return excluded
	case m.oneOf != nil && !m.oneOf[string(m.keyOf(text))]:
		return notListed
	case m.pattern != nil && !m.pattern.MatchString(text):
		return offPattern
	case m.min == nil && m.max == nil:
		return matches
	}
	switch value, ok := number.Parse(text); {
	case !ok:
		return notNumeric
	case m.min != nil && value.Cmp(*m.min) < 0:
		return belowMin
	case m.max != nil && value.Cmp(*m.max) > 0:
		return aboveMax
	default:
		return matches
	}
}

// foreignTag returns the first HTML tag in text that is not among the allowed ones, or "".
func foreignTag(text string, allowed []string) string {
	// What has no closing bracket after it is no tag, as in "a<b".
	text = text[:strings.LastIndexByte(text, '>')+1]
	for {
		_, rest, found := strings.Cut(text, "<")
		if !found {
			return ""
		}
		text = strings.TrimPrefix(rest, "/")
		name := tagName(text)
		isTag := name != "" && strings.IndexByte(" \t\r\n/>", text[len(name)]) >= 0
		if isTag && !slices.ContainsFunc(allowed, func(tag string) bool { return strings.EqualFold(tag, name) }) {
			return name
		}
	}
}

// tagName returns the name that text starts with, such as h1 or o:p.
func tagName(text string) string {
	for i := range len(text) {
		isLetter := text[i]|0x20 >= 'a' && text[i]|0x20 <= 'z'
		if !isLetter && (i == 0 || (!isDigit(text[i]) && text[i] != '-' && text[i] != ':')) {
			return text[:i]
		}
	}
	return text
}
