package ruleset

import (
	"maps"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

const (
	maxValidDays     = 3650
	maxPolicies      = 500
	maxNameLength    = 80
	maxPassageLength = 2000
)

// Validate returns all that keeps the set from being used.
func (s *Set) Validate() Faults {
	v := &validator{judgesFaulty: s.toleratesFaults()}
	v.name(s.Name)
	v.length("description", s.Description, maxPassageLength)
	for _, setting := range SetSettings() {
		v.choices(setting.Key, setting.Get(s), setting.Choices)
	}
	if s.ValidDays < 0 || s.ValidDays > maxValidDays {
		v.add("valid_days", daysOutOfRange())
	}
	v.onboarding(s)
	for _, id := range slices.Sorted(maps.Keys(s.Severities)) {
		v.severity(id, s.Severities[id])
	}
	if len(s.Policies) > maxPolicies {
		v.add(keyPolicies, i18n.M("A rule set can have {0:n} policies at most.", strconv.Itoa(maxPolicies)))
		return v.faults
	}
	for i := range s.Policies {
		v.policyNumber = i + 1
		v.policy(&s.Policies[i], s.Policies[:i])
	}
	return v.faults
}

// toleratesFaults reports whether a value that fails its own check may still
// get a certificate under this set. Then policies must judge it too.
func (s *Set) toleratesFaults() bool {
	for id, severity := range s.Severities {
		if r, ok := rule.Lookup(id); ok && r.Severity == rule.Error && severity < rule.Error &&
			slices.Contains([]string{"xml", "schema", "code"}, r.Family()) {
			return true
		}
	}
	return false
}

func daysOutOfRange() i18n.Message {
	return i18n.M("Give a whole number of days from 1 to {0:n}.", strconv.Itoa(maxValidDays))
}

type validator struct {
	faults       Faults
	policyNumber int
	judgesFaulty bool
}

func (v *validator) add(key string, message i18n.Message) { v.hint(key, message, i18n.Message{}) }

// hint keeps only the first fault of each setting.
func (v *validator) hint(key string, message, hint i18n.Message) {
	where := Where{v.policyNumber, key}
	if !slices.ContainsFunc(v.faults, func(f Fault) bool { return f.Where == where }) {
		v.faults = append(v.faults, Fault{Where: where, Message: message, Hint: hint})
	}
}

func (v *validator) name(name string) {
	if strings.TrimSpace(name) == "" {
		v.add("name", i18n.M("A name is required."))
	} else if strings.ContainsFunc(name, unicode.IsControl) {
		v.add("name", i18n.M("The name must be a single line."))
	}
	v.length("name", name, maxNameLength)
}

func (v *validator) length(key, text string, most int) {
	if utf8.RuneCountInString(text) > most {
		v.add(key, i18n.M("This text may have {0:n} characters at most.", strconv.Itoa(most)))
	}
}

func (v *validator) choices(key string, values []string, choices []Choice) {
	var known []string
	for _, choice := range choices {
		known = append(known, choice.Value)
	}
	for _, value := range values {
		if known != nil && !slices.Contains(known, value) {
			v.hint(key, i18n.M("{0} is not one of the possible values.", value), nearMiss(value, known))
			return
		}
	}
}

func (v *validator) onboarding(s *Set) {
	for _, document := range s.OnboardingDocuments {
		standard, _, _ := strings.Cut(document, "-")
		if len(s.Formats) > 0 && !slices.ContainsFunc(s.Formats, func(format string) bool { return strings.HasPrefix(format, standard+"-") }) {
			v.add("onboarding_documents", i18n.M("No supplier could pass {0}, since its format is not among the accepted ones.", document))
			return
		}
	}
}

func (v *validator) severity(id string, severity rule.Severity) {
	key := keySeverities + "." + id
	r, known := rule.Lookup(id)
	switch {
	case !known && strings.HasPrefix(id, "policy."):
		v.add(key, i18n.M("A policy's severity is set in the policy itself."))
	case !known:
		var ids []string
		for _, r := range rule.All() {
			ids = append(ids, r.ID)
		}
		v.hint(key, i18n.M("There is no rule {0}.", id), nearMiss(id, ids))
	case severity < rule.Off || severity > rule.Error:
		v.add(key, i18n.M("Choose error, warning, info or off."))
	case r.Locked && severity != r.Severity:
		v.add(key, i18n.M("The rule {0} cannot be lowered: a file that fails it cannot be certified.", id))
	}
}
