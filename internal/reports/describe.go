package reports

import (
	"strings"

	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

// Description tells a reader what a rule is about.
type Description struct {
	Title       string
	Explanation string
	Fix         string
	// Source cites the standards. A policy has none.
	Source string
}

// Describe explains the rule behind an outcome, be it built in or an operator's policy.
func Describe(outcome rule.Outcome, lang i18n.Lang) Description {
	if r, ok := rule.Lookup(outcome.ID); ok {
		return Description{Title: lang.T(r.Title), Explanation: lang.T(r.Explanation), Fix: lang.T(r.Fix), Source: lang.T(r.Source)}
	}
	name, isPolicy := strings.CutPrefix(outcome.ID, "policy.")
	if !isPolicy {
		// A stored result may name a rule that this version no longer has.
		return Description{Title: outcome.ID, Explanation: outcome.Help}
	}
	description := Description{
		Title:       lang.T("Buyer's requirement: {0}", name),
		Explanation: outcome.Help,
		Fix:         lang.T("Change the data as each finding says. If you cannot, ask the buyer."),
	}
	if description.Explanation == "" {
		description.Explanation = lang.T("The rule set asks for this in addition to the standard.")
	}
	return description
}
