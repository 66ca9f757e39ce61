// Package ruleadmin holds the pages on which administrators write and publish rule sets.
package ruleadmin

import (
	"context"
	"net/url"
	"strconv"

	"catseal/internal/certify/ruleset"
	"catseal/internal/i18n"
	"catseal/internal/rulesets"
	"catseal/templates/ui"
)

// The addresses of the lists.
const (
	ListPath            = "/admin/rule-sets"
	ClassificationsPath = "/admin/classifications"
)

// RevisionField says which state of the draft a step is meant for.
const RevisionField = "revision"

// Path is the address of a set's overview. Its other pages lie below it.
func Path(id rulesets.ID) string { return ListPath + "/" + string(id) }

// policyQuery keeps the name out of the path, where one such as ".." would not survive.
func policyQuery(name string) string { return "?" + url.Values{"policy": {name}}.Encode() }

func versionPath(id rulesets.ID, number rulesets.Number) string {
	return Path(id) + "/versions/" + number.String()
}

func comparePath(id rulesets.ID, from, to rulesets.Number) string {
	return Path(id) + "/compare?from=" + from.String() + "&to=" + to.String()
}

func tabs(id rulesets.ID, current string) []ui.Link {
	links := []ui.Link{
		{Label: "Overview", URL: ""},
		{Label: "General", URL: "/settings"},
		{Label: "Severities", URL: "/severities"},
		{Label: "Policies", URL: "/policies"},
		{Label: "Review and publish", URL: "/publish"},
	}
	for i, link := range links {
		links[i].URL, links[i].Current = Path(id)+link.URL, link.URL == current
	}
	return links
}

func versionName(ctx context.Context, number rulesets.Number) string {
	if number == rulesets.Draft {
		return i18n.T(ctx, "Draft")
	}
	return i18n.T(ctx, "Version {0}", number.String())
}

func standing(ctx context.Context, set rulesets.Set) string {
	switch {
	case !set.IsPublished():
		return i18n.T(ctx, "This is a draft. No file is checked by it until you publish it.")
	case set.Unpublished:
		return i18n.T(ctx, "The latest version is {0}. The draft has changes that are not published yet.", set.Latest.String())
	default:
		return i18n.T(ctx, "The latest version is {0}. Your changes go into a draft until you publish them.", set.Latest.String())
	}
}

func revision(set rulesets.Set) string { return strconv.Itoa(set.Revision) }

func choiceOptions(ctx context.Context, choices []ruleset.Choice) (options []ui.Option) {
	for _, choice := range choices {
		options = append(options, ui.Option{Value: choice.Value, Label: choice.Label.In(i18n.From(ctx))})
	}
	return options
}

// withoutProblem is for a form whose page shows the refusal at its top.
func withoutProblem(form ui.FormState) ui.FormState {
	return ui.FormState{Values: form.Values, Errors: form.Errors}
}
