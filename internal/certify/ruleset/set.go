// Package ruleset holds what an operator demands beyond the standards, and
// applies it to a catalog. docs/rule-sets.md describes the file format.
package ruleset

import (
	"cmp"

	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

// DefaultValidDays is the lifetime of a certificate under a set that names none.
const DefaultValidDays = 365

// Set is one rule set. Once it is in use, it must not change.
type Set struct {
	Name        string
	Description string
	// Formats are the accepted ones, by [model.Format.ID], and Transactions
	// the accepted kinds of catalog. An empty list accepts all.
	Formats      []string
	Transactions []string
	// ValidDays is a certificate's lifetime, or 0 for the default.
	ValidDays int
	// OnboardingDocuments are the business documents that a supplier must
	// pass besides a catalog, by [DocumentType].
	OnboardingDocuments []string
	// Severities replaces the default severities of built-in rules, by id.
	Severities map[string]rule.Severity
	Policies   []Policy
}

const standardDescription i18n.Text = "The standards as they are written, and nothing more."

// Standard returns the set that adds nothing to the standards.
func Standard() *Set {
	return &Set{Name: "Standard", Description: string(standardDescription), ValidDays: DefaultValidDays}
}

// DescriptionIn translates the built-in description. An administrator's own words stay as they are.
func (s *Set) DescriptionIn(lang i18n.Lang) string {
	if s.Description == string(standardDescription) {
		return lang.T(standardDescription)
	}
	return s.Description
}

// LifetimeDays is how long a certificate under this set is valid.
func (s *Set) LifetimeDays() int { return cmp.Or(s.ValidDays, DefaultValidDays) }

// SeverityOf returns the severity that a built-in rule has under this set.
func (s *Set) SeverityOf(r *rule.Rule) rule.Severity { return cmp.Or(s.Severities[r.ID], r.Severity) }
