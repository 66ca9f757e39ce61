package ruleset

import (
	"slices"
	"strconv"
	"strings"

	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

// Kind says what sort of input a setting takes.
type Kind uint8

// The kinds. A Flag is "true" or "false"; only a List takes several texts.
const (
	Line Kind = iota
	Paragraph
	Number
	Flag
	List
)

// Setting is one key of a set, a policy or a condition. The file format, the
// comparison of versions and a form editor all go by these.
type Setting[T any] struct {
	Key   string
	Label i18n.Text
	Kind  Kind
	// Choices are the possible values, if there is a short list of them.
	Choices []Choice
	// Get returns the value as texts, and none if it is not set.
	Get func(*T) []string
	set func(*T, []string) i18n.Message
}

// Set stores what was typed, without blank texts and surrounding spaces. If
// the text is not of the setting's kind it says why. [Set.Validate] judges the rest.
func (s Setting[T]) Set(target *T, typed []string) i18n.Message {
	var texts []string
	for _, text := range typed {
		if text = strings.TrimSpace(strings.ReplaceAll(text, "\r\n", "\n")); text != "" {
			texts = append(texts, text)
		}
	}
	if s.Kind != List && len(texts) > 1 {
		return i18n.M("One value is expected here, not a list.")
	}
	return s.set(target, texts)
}

// SetSettings lists the keys of a set, apart from its severities and policies.
func SetSettings() []Setting[Set] {
	return []Setting[Set]{
		text("name", "Name", Line, func(s *Set) *string { return &s.Name }),
		text("description", "Description", Paragraph, func(s *Set) *string { return &s.Description }),
		list("formats", "Accepted formats", Formats(), func(s *Set) *[]string { return &s.Formats }),
		list("transactions", "Accepted transactions", Transactions(), func(s *Set) *[]string { return &s.Transactions }),
		single("valid_days", "Days that a certificate is valid", Number, func(s *Set) *int { return &s.ValidDays }, strconv.Itoa, parseDays),
		list("onboarding_documents", "Documents required for onboarding", DocumentTypes(), func(s *Set) *[]string { return &s.OnboardingDocuments }),
	}
}

// PolicySettings lists the keys of a policy, apart from its condition.
func PolicySettings() []Setting[Policy] {
	severity := single("severity", "Severity", Line, func(p *Policy) *rule.Severity { return &p.Severity }, rule.Severity.String, parseSeverity)
	severity.Choices = severityChoices()
	return slices.Concat(
		[]Setting[Policy]{
			text("name", "Name", Line, func(p *Policy) *string { return &p.Name }),
			text("field", "Field", Line, func(p *Policy) *string { return &p.Field }),
			text("language", "Only texts in this language", Line, func(p *Policy) *string { return &p.Language }),
		},
		productSettings(),
		valueSettings(),
		[]Setting[Policy]{severity, text("help", "Explanation for suppliers", Paragraph, func(p *Policy) *string { return &p.Help })},
	)
}

// productSettings are the checks of all of a product's values together.
func productSettings() []Setting[Policy] {
	return []Setting[Policy]{
		flag("required", "Required", func(p *Policy) *bool { return &p.Required }),
		flag("forbidden", "Forbidden", func(p *Policy) *bool { return &p.Forbidden }),
		count("min_count", "Least number of values", func(p *Policy) **int { return &p.MinCount }),
		count("max_count", "Greatest number of values", func(p *Policy) **int { return &p.MaxCount }),
		list("includes", "Must include", nil, func(p *Policy) *[]string { return &p.Includes }),
		flag("unique", "Unique in the catalog", func(p *Policy) *bool { return &p.Unique }),
		text("min_share", "Least share of products, in percent", Number, func(p *Policy) *string { return &p.MinShare }),
	}
}

// valueSettings are the checks of each value by itself.
func valueSettings() []Setting[Policy] {
	return append(matchSettings(func(p *Policy) *Match { return &p.Match }),
		count("min_length", "Least length", func(p *Policy) **int { return &p.MinLength }),
		count("max_length", "Greatest length", func(p *Policy) **int { return &p.MaxLength }),
		count("min_decimals", "Least decimal places", func(p *Policy) **int { return &p.MinDecimals }),
		count("max_decimals", "Most decimal places", func(p *Policy) **int { return &p.MaxDecimals }),
		list("html_tags", "Allowed HTML tags", nil, func(p *Policy) *[]string { return &p.HTMLTags }),
		flag("no_html", "No HTML", func(p *Policy) *bool { return &p.NoHTML }),
	)
}

// ConditionSettings lists the keys of a policy's condition.
func ConditionSettings() []Setting[Condition] {
	return append([]Setting[Condition]{
		text("field", "Field", Line, func(c *Condition) *string { return &c.Field }),
		flag("missing", "Has no value", func(c *Condition) *bool { return &c.Missing }),
	}, matchSettings(func(c *Condition) *Match { return &c.Match })...)
}

func matchSettings[T any](match func(*T) *Match) []Setting[T] {
	return []Setting[T]{
		list("one_of", "One of", nil, func(t *T) *[]string { return &match(t).OneOf }),
		list("none_of", "None of", nil, func(t *T) *[]string { return &match(t).NoneOf }),
		text("pattern", "Pattern", Line, func(t *T) *string { return &match(t).Pattern }),
		text("min", "Minimum", Number, func(t *T) *string { return &match(t).Min }),
		text("max", "Maximum", Number, func(t *T) *string { return &match(t).Max }),
	}
}

// single makes a setting of one value, which is not set while it is zero.
func single[T any, V comparable](key string, label i18n.Text, kind Kind, value func(*T) *V, show func(V) string, parse func(string) (V, i18n.Message)) Setting[T] {
	var zero V
	return Setting[T]{
		Key: key, Label: label, Kind: kind,
		Get: func(t *T) []string {
			if *value(t) == zero {
				return nil
			}
			return []string{show(*value(t))}
		},
		set: func(t *T, texts []string) (fault i18n.Message) {
			if *value(t) = zero; len(texts) > 0 {
				*value(t), fault = parse(texts[0])
			}
			return fault
		},
	}
}

func text[T any](key string, label i18n.Text, kind Kind, value func(*T) *string) Setting[T] {
	return single(key, label, kind, value, strings.Clone, func(text string) (string, i18n.Message) { return text, i18n.Message{} })
}

func flag[T any](key string, label i18n.Text, value func(*T) *bool) Setting[T] {
	return single(key, label, Flag, value, strconv.FormatBool, parseFlag)
}

func count[T any](key string, label i18n.Text, value func(*T) **int) Setting[T] {
	return single(key, label, Number, value, func(n *int) string { return strconv.Itoa(*n) }, parseCount)
}

func list[T any](key string, label i18n.Text, choices []Choice, value func(*T) *[]string) Setting[T] {
	return Setting[T]{
		Key: key, Label: label, Kind: List, Choices: choices,
		Get: func(t *T) []string { return *value(t) },
		set: func(t *T, texts []string) i18n.Message {
			*value(t) = texts
			return i18n.Message{}
		},
	}
}

func parseFlag(text string) (bool, i18n.Message) {
	switch strings.ToLower(text) {
	case "true", "yes", "on":
		return true, i18n.Message{}
	case "false", "no", "off":
		return false, i18n.Message{}
	default:
		return false, i18n.M("{0} is neither true nor false.", text)
	}
}

func parseCount(text string) (*int, i18n.Message) {
	n, err := strconv.Atoi(text)
	if err != nil {
		return nil, i18n.M("{0} is not a whole number.", text)
	}
	return &n, i18n.Message{}
}

// parseDays refuses 0, which would silently stand for the default.
func parseDays(text string) (int, i18n.Message) {
	if days, err := strconv.Atoi(text); err == nil && days != 0 {
		return days, i18n.Message{}
	}
	return 0, daysOutOfRange()
}

func parseSeverity(text string) (rule.Severity, i18n.Message) {
	severity, err := rule.ParseSeverity(strings.ToLower(text))
	if err != nil {
		return 0, i18n.M("{0} is not a severity. Use error, warning, info or off.", text)
	}
	return severity, i18n.Message{}
}

func keysOf[T any](settings []Setting[T]) (keys []string) {
	for _, setting := range settings {
		keys = append(keys, setting.Key)
	}
	return keys
}

// keysInUse returns the keys of the settings that have a value.
func keysInUse[T any](settings []Setting[T], target *T) []string {
	return keysOf(slices.DeleteFunc(settings, func(s Setting[T]) bool { return len(s.Get(target)) == 0 }))
}
