// Package admin holds the administrators' pages on companies, users and the
// portal's switches, and the layout that all their pages share.
package admin

import (
	"context"
	"net/url"

	"catseal/internal/accounts"
	"catseal/internal/i18n"
	"catseal/templates/ui"
)

// tabs marks the tab with the given address.
func tabs(current string) []ui.Link {
	links := []ui.Link{
		{Label: "Waiting", URL: "/admin"},
		{Label: "Companies", URL: "/admin/companies"},
		{Label: "Users", URL: "/admin/users"},
		{Label: "Open links", URL: "/admin/links"},
		{Label: "Submissions", URL: "/submissions"},
		{Label: "Frequent faults", URL: "/admin/faults"},
		{Label: "Rule sets", URL: "/admin/rule-sets"},
		{Label: "Audit log", URL: "/admin/audit"},
		{Label: "Settings", URL: "/admin/settings"},
	}
	for i := range links {
		links[i].Current = links[i].URL == current
	}
	return links
}

// List is one page of rows. The pager's address holds the filters.
type List[Row any] struct {
	Rows  []Row
	Pager ui.Pager
}

func (l List[Row]) filters() ui.FormState { return ui.FormState{Values: l.Pager.URL.Query()} }

// CompanyForms are the forms on a company's page.
type CompanyForms struct{ Decision, Invitation ui.FormState }

// CompanyPath is the address of a company's page.
func CompanyPath(id accounts.CompanyID) string { return "/admin/companies/" + string(id) }

type labelled interface {
	~string
	Label() i18n.Text
}

func options[Value labelled](ctx context.Context, values []Value) []ui.Option {
	var list []ui.Option
	for _, value := range values {
		list = append(list, ui.Option{Value: string(value), Label: i18n.T(ctx, value.Label())})
	}
	return list
}

func filterOptions[Value labelled](ctx context.Context, values []Value) []ui.Option {
	return append([]ui.Option{{Label: i18n.T(ctx, "All")}}, options(ctx, values)...)
}

var decisionLabels = map[accounts.Status]i18n.Text{
	accounts.Approved:         "Approve",
	accounts.ChangesRequested: "Ask for changes",
	accounts.Rejected:         "Reject",
	accounts.Suspended:        "Suspend",
}

var decisionStyles = map[accounts.Status]ui.Style{
	accounts.Approved:  ui.Primary,
	accounts.Rejected:  ui.Destructive,
	accounts.Suspended: ui.Destructive,
}

func settingsState(settings accounts.Settings) ui.FormState {
	values := url.Values{}
	if settings.OpenRegistration {
		values.Set("open_registration", "on")
	}
	if settings.VisitorChecks {
		values.Set("visitor_checks", "on")
	}
	return ui.FormState{Values: values}
}
