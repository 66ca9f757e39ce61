package ruleset

import (
	"cmp"

	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

// Policy is an operator's own rule: one field, and what it must be like.
// Checks that are left at their zero value do not apply.
type Policy struct {
	Name string
	// Field is the name of one of [Fields], or the path of an extension element.
	Field string
	// Language limits a field of texts to one language, by its ISO 639-2 code.
	Language string
	// Severity is [rule.Error] unless it is set.
	Severity rule.Severity
	// Help is the operator's explanation to suppliers.
	Help string
	When *Condition

	Required, Forbidden bool
	// MinCount and MaxCount bound the number of a product's values, and
	// Includes lists those that must be among them.
	MinCount, MaxCount *int
	Includes           []string
	// Unique forbids two products to have the same value.
	Unique bool
	// MinShare is the least percentage of products that must have the field.
	MinShare string

	Match
	MinLength, MaxLength     *int
	MinDecimals, MaxDecimals *int
	// HTMLTags are the only tags allowed, and NoHTML allows none.
	HTMLTags []string
	NoHTML   bool
}

// Match holds the checks of a value that policies and conditions share.
type Match struct {
	OneOf, NoneOf []string
	// Pattern is a regular expression for the whole value.
	Pattern string
	// Min and Max are decimal numbers, and are themselves allowed.
	Min, Max string
}

// Condition limits a policy to where another field has certain values, or any value.
type Condition struct {
	Field string
	// Missing turns it round: the policy applies where the field has no value.
	Missing bool
	Match
}

// RuleID is the id that the policy's findings carry.
func (p *Policy) RuleID() string { return "policy." + p.Name }

// SeverityInForce is the stated severity, or else the default.
func (p *Policy) SeverityInForce() rule.Severity { return cmp.Or(p.Severity, rule.Error) }

func (p *Policy) newRule() *rule.Rule {
	return &rule.Rule{ID: p.RuleID(), Severity: p.SeverityInForce(), Title: i18n.Text(p.Name), Explanation: i18n.Text(p.Help)}
}
