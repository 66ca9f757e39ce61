package ruleadmin

import (
	"context"
	"slices"
	"strings"

	"catseal/internal/certify/rule"
	"catseal/internal/certify/ruleset"
	"catseal/internal/i18n"
	"catseal/internal/rulesets"
	"catseal/templates/ui"
)

// input is a setting of a set, policy or condition, as a form shows it.
type input struct {
	ui.Field
	kind    ruleset.Kind
	choices []ruleset.Choice
}

type hints map[string]i18n.Text

// inputs picks settings by key, in the order given.
func inputs[T any](settings []ruleset.Setting[T], prefix string, hints hints, keys ...string) (list []input) {
	for _, key := range keys {
		setting := settings[slices.IndexFunc(settings, func(s ruleset.Setting[T]) bool { return s.Key == key })]
		field := ui.Field{Name: prefix + key, Label: setting.Label, Hint: hints[key], Autocomplete: "off"}
		list = append(list, input{Field: field, kind: setting.Kind, choices: setting.Choices})
	}
	return list
}

func setInputs(keys ...string) []input { return inputs(ruleset.SetSettings(), "", setHints, keys...) }

func policyInputs(keys ...string) []input {
	return inputs(ruleset.PolicySettings(), "", policyHints, keys...)
}

func conditionInputs(keys ...string) []input {
	return inputs(ruleset.ConditionSettings(), rulesets.ConditionPrefix, policyHints, keys...)
}

var setHints = hints{
	"description":          "Suppliers read this at the top of the guideline.",
	"valid_days":           "From 1 to 3,650. If left empty, 365.",
	"formats":              "Tick none to accept all.",
	"transactions":         "Tick none to accept all.",
	"onboarding_documents": "Before a supplier can ask for approval, one document of each ticked type must pass.",
}

var policyHints = hints{
	"name":         "Letters, digits and hyphens, such as short-number. Findings carry this name.",
	"severity":     "Only an error fails the check.",
	"help":         "Shown in the guideline and with each finding. Say why you need this.",
	"language":     "A code such as eng or deu. Leave it empty for all languages.",
	"required":     "The field must have a value.",
	"forbidden":    "The field must have no value.",
	"min_count":    "For each product.",
	"max_count":    "For each product.",
	"includes":     "One value a line. Each must be among the product's values.",
	"unique":       "No two products may have the same value.",
	"min_share":    "So many products must have a value.",
	"one_of":       "One value a line. Letter case matters.",
	"none_of":      "One value a line. Letter case matters.",
	"pattern":      "A regular expression for the whole value, such as [A-Z]\\d+.",
	"min_length":   "In characters.",
	"max_length":   "In characters.",
	"min":          "With a decimal point, such as 0.5.",
	"max":          "With a decimal point, such as 0.5.",
	"min_decimals": "As the number is written.",
	"max_decimals": "As the number is written.",
	"html_tags":    "One tag a line, without brackets, such as br.",
	"no_html":      "The text must hold no tags at all.",
}

// inUse reports whether any field that belongs holds something, or is at fault.
func inUse(form ui.FormState, belongs func(name string) bool) bool {
	for name, values := range form.Values {
		if belongs(name) && (strings.Join(values, "") != "" || !form.Errors[name].IsZero()) {
			return true
		}
	}
	return false
}

func ofCondition(name string) bool { return strings.HasPrefix(name, rulesets.ConditionPrefix) }

func fieldOptions(ctx context.Context) []ui.Option {
	options := []ui.Option{{Label: i18n.T(ctx, "None of these")}}
	for _, field := range ruleset.Fields() {
		options = append(options, ui.Option{Value: field.Name, Label: i18n.T(ctx, "{0:t} ({1})", string(field.Label), field.Name)})
	}
	return options
}

func severityOptions(ctx context.Context, r *rule.Rule) (options []ui.Option) {
	for _, severity := range []rule.Severity{rule.Error, rule.Warning, rule.Info, rule.Off} {
		label := i18n.T(ctx, severity.Label())
		if severity == r.Severity {
			label = i18n.T(ctx, "{0:t} (as usual)", string(severity.Label()))
		}
		options = append(options, ui.Option{Value: severity.String(), Label: label})
	}
	return options
}

func fileOptions(ctx context.Context, files []rulesets.ClassificationFile) (options []ui.Option) {
	for _, file := range files {
		options = append(options, ui.Option{Value: file.ID, Label: file.Label().In(i18n.From(ctx))})
	}
	return options
}
