// Package account holds the pages on which people sign up, sign in and look
// after their own account and company.
package account

import (
	"context"
	"net/url"

	"catseal/internal/accounts"
	"catseal/internal/certify/codes"
	"catseal/internal/i18n"
	"catseal/templates/ui"
)

// EmailField asks for someone else's address, which the browser must not fill in.
var EmailField = ui.Field{Name: "email", Label: "Email address", Type: "email", Autocomplete: "off", Required: true}

var (
	ownEmailField = ui.Field{Name: "email", Label: "Email address", Type: "email", Autocomplete: "username", Required: true}
	ownNameField  = ui.Field{Name: "name", Label: "Your name", Autocomplete: "name", Required: true}
)

func newPasswordField(label i18n.Text) ui.Field {
	return ui.Field{
		Name: "password", Label: label, Type: "password", Autocomplete: "new-password", Required: true,
		Hint: "At least 10 characters. A few unrelated words are easy to remember and hard to guess.",
	}
}

// OpenedLink is a link with the secret by which it was opened.
type OpenedLink struct {
	accounts.Link
	Secret string
}

// Form is the link's form before anything is typed.
func (l OpenedLink) Form() ui.FormState { return ui.FormState{Values: url.Values{"email": {l.Email}}} }

func (l OpenedLink) emailField() ui.Field {
	field := ownEmailField
	field.ReadOnly = l.Email != ""
	return field
}

// Overview is the account page with its three forms.
type Overview struct {
	User                            accounts.User
	SendsMail                       bool
	Details, Password, Confirmation ui.FormState
}

// NewOverview fills the forms from the user.
func NewOverview(user accounts.User, sendsMail bool) Overview {
	stored := ui.FormState{Values: url.Values{"name": {user.Name}, "lang": {string(user.Lang)}, "email": {user.Email}}}
	return Overview{User: user, SendsMail: sendsMail, Details: stored, Confirmation: stored}
}

// ProfileState is the profile form before anything is typed.
func ProfileState(profile accounts.Profile) ui.FormState {
	values := url.Values{}
	for _, field := range profile.Fields() {
		values.Set(field.Name, field.Value)
	}
	return ui.FormState{Values: values}
}

// profileFields completes the labels and locks that the company gives.
func profileFields(company accounts.Company, actor accounts.Actor) map[string]ui.Field {
	isBuyer := company.Role == accounts.Buyer
	fields := map[string]ui.Field{
		"name":          {Required: true, Autocomplete: "organization"},
		"street":        {Required: true, Autocomplete: "street-address"},
		"postal_code":   {Autocomplete: "postal-code"},
		"city":          {Required: true, Autocomplete: "address-level2"},
		"country":       {Required: true, Autocomplete: "country"},
		"vat_id":        {Optional: isBuyer, Hint: "Such as DE123456789. Spaces do not matter."},
		"gln":           {Optional: isBuyer, Hint: "13 digits, issued by GS1."},
		"duns":          {Optional: isBuyer, Hint: "9 digits, issued by Dun & Bradstreet."},
		"contact_name":  {Required: true},
		"contact_email": {Required: true, Type: "email"},
		"contact_phone": {Optional: true, Type: "tel"},
	}
	for _, entry := range company.Fields() {
		field := fields[entry.Name]
		field.Name, field.Label, field.ReadOnly = entry.Name, entry.Label, company.IsLocked(entry, actor)
		fields[entry.Name] = field
	}
	return fields
}

// countryOptions offers only the stored country if it is locked, since HTML
// knows no read-only select.
func countryOptions(ctx context.Context, field ui.Field, stored string) []ui.Option {
	lang := i18n.From(ctx)
	if field.ReadOnly {
		return []ui.Option{{Value: stored, Label: codes.CountryName(stored, lang)}}
	}
	options := []ui.Option{{Label: lang.T("Please choose")}}
	for _, country := range codes.Countries(lang) {
		options = append(options, ui.Option{Value: country.Code, Label: country.Name})
	}
	return options
}

// LanguageOptions offers the languages that mails can be written in.
func LanguageOptions() []ui.Option {
	var options []ui.Option
	for _, lang := range i18n.Languages() {
		options = append(options, ui.Option{Value: string(lang), Label: ui.LanguageName(lang)})
	}
	return options
}

var statusTones = map[accounts.Status]ui.Tone{
	accounts.Onboarding:       ui.Neutral,
	accounts.Submitted:        ui.Info,
	accounts.ChangesRequested: ui.Warning,
	accounts.Approved:         ui.Success,
	accounts.Rejected:         ui.Danger,
	accounts.Suspended:        ui.Danger,
}
