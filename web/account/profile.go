package account

import (
	"github.com/a-h/templ"
	"github.com/labstack/echo/v4"

	"catseal/internal/accounts"
	view "catseal/templates/account"
	"catseal/templates/ui"
	"catseal/web/page"
)

// TypedProfile reads the form that [view.ProfileForm] shows.
func TypedProfile(c echo.Context) accounts.Profile {
	return accounts.Profile{
		Name:         c.FormValue("name"),
		Street:       c.FormValue("street"),
		PostalCode:   c.FormValue("postal_code"),
		City:         c.FormValue("city"),
		Country:      c.FormValue("country"),
		VATID:        c.FormValue("vat_id"),
		GLN:          c.FormValue("gln"),
		DUNS:         c.FormValue("duns"),
		ContactName:  c.FormValue("contact_name"),
		ContactEmail: c.FormValue("contact_email"),
		ContactPhone: c.FormValue("contact_phone"),
	}
}

func (h handlers) showProfile(c echo.Context) error {
	actor := page.Actor(c)
	company, err := h.accounts.OwnCompany(page.Context(c), actor)
	if err != nil {
		return err
	}
	form := view.ProfileState(company.Profile)
	if company.ContactEmail == "" {
		form.Values.Set("contact_name", actor.Name)
		form.Values.Set("contact_email", actor.Email)
	}
	return page.Render(c, view.Profile(company, actor, form))
}

func (h handlers) updateProfile(c echo.Context) error {
	actor := page.Actor(c)
	company, err := h.accounts.OwnCompany(page.Context(c), actor)
	if err != nil {
		return err
	}
	if err := h.accounts.UpdateProfile(page.Context(c), actor, company.ID, TypedProfile(c)); err != nil {
		return page.Refused(c, err, func(form ui.FormState) templ.Component { return view.Profile(company, actor, form) })
	}
	next := "/onboarding"
	if actor.IsApproved() {
		next = "/company"
	}
	return page.Done(c, next, "The profile is saved.")
}
