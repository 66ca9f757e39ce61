package admin

import (
	"github.com/a-h/templ"
	"github.com/labstack/echo/v4"

	"catseal/internal/accounts"
	accountview "catseal/templates/account"
	view "catseal/templates/admin"
	"catseal/templates/ui"
	"catseal/web/account"
	"catseal/web/page"
)

func (h handlers) review(c echo.Context) (accounts.Review, error) {
	return h.accounts.Review(page.Context(c), page.Actor(c), accounts.CompanyID(c.Param("id")))
}

func (h handlers) showCompany(c echo.Context) error {
	review, err := h.review(c)
	if err != nil {
		return err
	}
	return page.Render(c, view.Company(review, page.Actor(c), view.CompanyForms{}))
}

func (h handlers) decide(c echo.Context) error {
	decision := accounts.Decision{Status: accounts.Status(c.FormValue("status")), Reason: c.FormValue("reason"), Seen: c.FormValue("seen")}
	refusal := h.accounts.Decide(page.Context(c), page.Actor(c), accounts.CompanyID(c.Param("id")), decision)
	review, err := h.review(c)
	if err != nil {
		return err
	}
	if refusal != nil {
		return page.Refused(c, refusal, func(form ui.FormState) templ.Component {
			return view.Company(review, page.Actor(c), view.CompanyForms{Decision: form})
		})
	}
	return page.Done(c, view.CompanyPath(review.Company.ID), "The status is now “{0:t}”.", string(decision.Status.Label()))
}

func (h handlers) inviteColleague(c echo.Context) error {
	review, err := h.review(c)
	if err != nil {
		return err
	}
	link, err := h.accounts.InviteColleague(page.Context(c), page.Actor(c), review.Company.ID, c.FormValue("email"))
	if err != nil {
		return page.Refused(c, err, func(form ui.FormState) templ.Component {
			return view.Company(review, page.Actor(c), view.CompanyForms{Invitation: form})
		})
	}
	return h.invited(c, link, view.CompanyPath(review.Company.ID))
}

func (h handlers) showProfile(c echo.Context) error {
	review, err := h.review(c)
	if err != nil {
		return err
	}
	return page.Render(c, view.Profile(review.Company, page.Actor(c), accountview.ProfileState(review.Company.Profile)))
}

func (h handlers) updateProfile(c echo.Context) error {
	review, err := h.review(c)
	if err != nil {
		return err
	}
	company, actor := review.Company, page.Actor(c)
	if err := h.accounts.UpdateProfile(page.Context(c), actor, company.ID, account.TypedProfile(c)); err != nil {
		return page.Refused(c, err, func(form ui.FormState) templ.Component { return view.Profile(company, actor, form) })
	}
	return page.Done(c, view.CompanyPath(company.ID), "The profile is saved.")
}
