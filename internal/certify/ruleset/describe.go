package ruleset

import (
	"strconv"
	"strings"

	"catseal/internal/i18n"
)

// sentences collects statements about one field, whose label is their argument 0.
type sentences struct {
	label string
	list  []i18n.Message
}

func about(fieldName string) *sentences {
	if field, ok := LookupField(fieldName); ok {
		return &sentences{label: string(field.Label)}
	}
	return &sentences{label: fieldName}
}

func (s *sentences) sayIf(applies bool, text i18n.Text, args ...string) {
	if applies {
		s.list = append(s.list, i18n.M(text, append([]string{s.label}, args...)...))
	}
}

func (s *sentences) sayText(value string, text i18n.Text) { s.sayIf(value != "", text, value) }

func (s *sentences) sayList(values []string, text i18n.Text) {
	s.sayText(listed(values), text)
}

// listed quotes a value that would otherwise read as two.
func listed(values []string) string {
	shown := make([]string, len(values))
	for i, value := range values {
		if shown[i] = value; strings.Contains(value, ",") {
			shown[i] = "“" + value + "”"
		}
	}
	return strings.Join(shown, ", ")
}

func (s *sentences) sayCount(count *int, text i18n.Text) {
	if count != nil {
		s.sayText(strconv.Itoa(*count), text)
	}
}

// Describe says what the policy demands, for a guideline page: a sentence for
// each check, and then for each limit to where it applies.
func (p *Policy) Describe() []i18n.Message {
	s := about(p.Field)
	s.sayIf(p.Required, "“{0:t}” is required.")
	s.sayIf(p.Forbidden, "“{0:t}” must be left out.")
	s.sayText(p.MinShare, "At least {1:n} % of the products must have “{0:t}”.")
	s.sayCount(p.MinCount, "The number of values for “{0:t}” must be at least {1:n}.")
	s.sayCount(p.MaxCount, "The number of values for “{0:t}” may be at most {1:n}.")
	s.sayList(p.Includes, "“{0:t}” must include {1}.")
	s.sayIf(p.Unique, "“{0:t}” must be unique within the catalog.")
	s.sayCount(p.MinLength, "“{0:t}” must have at least {1:n} characters.")
	s.sayCount(p.MaxLength, "“{0:t}” may have at most {1:n} characters.")
	s.sayIf(len(p.OneOf) == 1, "“{0:t}” must be {1}.", p.OneOf...)
	s.sayIf(len(p.OneOf) > 1, "“{0:t}” must be one of {1}.", listed(p.OneOf))
	s.sayList(p.NoneOf, "“{0:t}” must not be {1}.")
	s.sayText(p.Pattern, "“{0:t}” must fit the pattern {1}.")
	s.sayText(p.Min, "“{0:t}” must be at least {1:n}.")
	s.sayText(p.Max, "“{0:t}” may be at most {1:n}.")
	s.sayCount(p.MinDecimals, "“{0:t}” must have {1} or more decimal places.")
	s.sayCount(p.MaxDecimals, "The decimal places of “{0:t}” are limited to {1}.")
	s.sayList(p.HTMLTags, "“{0:t}” may hold only these HTML tags: {1}.")
	s.sayIf(p.NoHTML, "“{0:t}” must not hold HTML.")
	s.sayText(p.Language, "This applies to texts in the language {1}.")
	return append(s.list, p.When.describe()...)
}

func (c *Condition) describe() []i18n.Message {
	if c == nil {
		return nil
	}
	s := about(c.Field)
	s.sayIf(c.Missing, "This applies only where “{0:t}” is missing.")
	s.sayIf(len(c.OneOf) == 1, "This applies only where “{0:t}” is {1}.", c.OneOf...)
	s.sayIf(len(c.OneOf) > 1, "This applies only where “{0:t}” is one of {1}.", listed(c.OneOf))
	s.sayList(c.NoneOf, "This applies only where “{0:t}” is something other than {1}.")
	s.sayText(c.Pattern, "This applies only where “{0:t}” fits the pattern {1}.")
	s.sayText(c.Min, "This applies only where “{0:t}” is at least {1:n}.")
	s.sayText(c.Max, "This applies only where “{0:t}” is at most {1:n}.")
	s.sayIf(len(s.list) == 0, "This applies only where “{0:t}” is given.")
	return s.list
}
