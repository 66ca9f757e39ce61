package rulesets

import (
	"cmp"
	"context"
	"crypto/sha256"
	"fmt"
	"maps"
	"net/url"
	"slices"
	"strings"

	"catseal/internal/apperr"
	"catseal/internal/certify/rule"
	"catseal/internal/certify/ruleset"
	"catseal/internal/i18n"
)

// A draft is edited in parts, each a form whose fields have the keys of the
// rule-set file. These are the fields that a file does not have.
const (
	// SeenField holds a digest of the part as it was shown. So two people can edit
	// different parts at once, and neither overwrites the same part unawares.
	SeenField = "seen"
	// ClassificationsField holds the ids of the attached files.
	ClassificationsField = "classifications"
	// ExtensionField holds the path of an extension element, in place of a named field.
	ExtensionField = "extension"
	// ConditionPrefix stands before the fields of a policy's condition.
	ConditionPrefix = "when."
)

const ticked = "on"

// SeverityField names the field for a rule's severity.
func SeverityField(r *rule.Rule) string { return "severities." + r.ID }

// SettingsForm holds all but the severities and the policies.
func (c Content) SettingsForm() url.Values {
	form := url.Values{ClassificationsField: fileIDs(c.Classifications)}
	writeSettings(form, "", ruleset.SetSettings(), c.Rules)
	return withDigest(form)
}

// SeveritiesForm holds the severity of each rule that is not locked.
func (c Content) SeveritiesForm() url.Values {
	form := url.Values{}
	for _, r := range rule.All() {
		if !r.Locked {
			form.Set(SeverityField(r), c.Rules.SeverityOf(r).String())
		}
	}
	return withDigest(form)
}

// PolicyForm holds the policy of that name, and is blank if there is none.
func (c Content) PolicyForm(name string) url.Values {
	form := url.Values{}
	if at := c.policyIndex(name); at >= 0 {
		policy := &c.Rules.Policies[at]
		writeSettings(form, "", ruleset.PolicySettings(), policy)
		writeSettings(form, ConditionPrefix, ruleset.ConditionSettings(), cmp.Or(policy.When, &ruleset.Condition{}))
		form.Set("severity", policy.SeverityInForce().String())
		writeExtension(form, "")
		writeExtension(form, ConditionPrefix)
	}
	return withDigest(form)
}

func withDigest(form url.Values) url.Values {
	form.Set(SeenField, fmt.Sprintf("%.12x", sha256.Sum256([]byte(form.Encode()))))
	return form
}

// writeSettings puts a list without choices into one field, a value to a line.
func writeSettings[T any](form url.Values, prefix string, settings []ruleset.Setting[T], source *T) {
	for _, setting := range settings {
		values := setting.Get(source)
		switch {
		case len(values) == 0:
		case setting.Kind == ruleset.Flag:
			values = []string{ticked}
		case setting.Choices == nil:
			values = []string{strings.Join(values, "\n")}
		}
		form[prefix+setting.Key] = values
	}
}

func readSettings[T any](form url.Values, prefix string, settings []ruleset.Setting[T], target *T, faults apperr.Fields) {
	for _, setting := range settings {
		typed := form[prefix+setting.Key]
		if setting.Kind == ruleset.List {
			typed = strings.Split(strings.Join(typed, "\n"), "\n")
		}
		if fault := setting.Set(target, typed); !fault.IsZero() {
			faults[prefix+setting.Key] = fault
		}
	}
}

func writeExtension(form url.Values, prefix string) {
	name := form.Get(prefix + "field")
	if !slices.ContainsFunc(ruleset.Fields(), func(f *ruleset.Field) bool { return f.Name == name }) {
		form.Set(prefix+ExtensionField, name)
		form.Set(prefix+"field", "")
	}
}

func readExtension(form url.Values, prefix string, field *string, faults apperr.Fields) {
	path := strings.TrimSpace(form.Get(prefix + ExtensionField))
	_, known := ruleset.LookupField(path)
	switch {
	case path == "":
	case *field != "":
		faults.Add(prefix+ExtensionField, "Either choose a field or name an extension element, not both.")
	case !known:
		faults.Add(prefix+ExtensionField, "{0} is not the path of an extension element. Such a path starts with UDX, as in UDX.EX.SHELF/ROW.", path)
		faults[prefix+"field"] = i18n.Message{} // That no field is chosen is no second fault.
	default:
		*field = path
	}
}

func readPolicy(form url.Values, faults apperr.Fields) (policy ruleset.Policy) {
	readSettings(form, "", ruleset.PolicySettings(), &policy, faults)
	readExtension(form, "", &policy.Field, faults)
	condition := &ruleset.Condition{}
	readSettings(form, ConditionPrefix, ruleset.ConditionSettings(), condition, faults)
	readExtension(form, ConditionPrefix, &condition.Field, faults)
	if slices.ContainsFunc(ruleset.ConditionSettings(), func(s ruleset.Setting[ruleset.Condition]) bool { return len(s.Get(condition)) > 0 }) {
		policy.When = condition
	}
	return policy
}

// requireSeen refuses a form whose part has been changed since it was shown,
// and says of each entry that differs what it is now.
func (v Version) requireSeen(typed, stored url.Values) error {
	if typed.Get(SeenField) == stored.Get(SeenField) {
		return nil
	}
	conflict := apperr.New(apperr.Conflict, "This was changed after you opened it, so your entries are not saved yet. The draft was last edited by {0}. Compare the marked entries, and save again to keep yours.", v.SavedBy)
	conflict.Fields = apperr.Fields{}
	inOneLine := func(values []string) string { return strings.Join(strings.Fields(strings.Join(values, " ")), " ") }
	for field, values := range stored {
		switch now := inOneLine(values); {
		case field == SeenField || now == inOneLine(typed[field]):
		case now == "":
			conflict.Fields.Add(field, "In the draft, this is not set.")
		case now == ticked || field == ClassificationsField:
			conflict.Fields.Add(field, "The draft has other ticks here.")
		default:
			conflict.Fields.Add(field, "The draft has: {0}", now)
		}
	}
	return conflict
}

// refusal adds the set's faults to those of the form that edits one of its
// policies, counted from 1, or with 0 something else. It is nil if there are none.
func refusal(ctx context.Context, fields apperr.Fields, rules *ruleset.Set, policy int) error {
	lang, unread := i18n.From(ctx), len(fields) > 0
	summary := i18n.M("Please correct the marked entries.")
	faults := rules.Validate()
	for _, fault := range faults {
		message := verbatim(strings.TrimSpace(fault.Message.In(lang) + " " + fault.Hint.In(lang)))
		switch {
		case fault.Policy != policy && fault.Policy > 0:
			summary = i18n.M("Change the policy {0} first: it would no longer work with these entries.", rules.Policies[fault.Policy-1].Name)
		case fault.Policy != policy:
			summary = message
		case fault.Key != "":
			fields.Add(fault.Key, message.Text, message.Args...)
		case !unread: // Otherwise the check that is missed may be one that could not be read.
			summary = message
		}
	}
	if !unread && len(faults) == 0 {
		return nil
	}
	maps.DeleteFunc(fields, func(_ string, fault i18n.Message) bool { return fault.IsZero() })
	return &apperr.Error{Code: apperr.Invalid, Message: summary, Fields: fields}
}

// invalid refuses one field, in words that also do where no form is shown.
func invalid(field string, text i18n.Text, args ...string) error {
	refused := apperr.New(apperr.Invalid, text, args...)
	refused.Fields = apperr.Fields{field: refused.Message}
	return refused
}

// verbatim wraps a text that is in the reader's language already.
func verbatim(text string) i18n.Message { return i18n.M("{0}", text) }
