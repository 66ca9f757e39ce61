package admin

import (
	"net/url"

	"github.com/labstack/echo/v4"

	"catseal/internal/accounts"
	"catseal/internal/i18n"
	view "catseal/templates/admin"
	"catseal/templates/ui"
	"catseal/web/page"
)

func showInvite(c echo.Context) error {
	if err := page.Actor(c).RequireAdmin(); err != nil {
		return err
	}
	defaults := url.Values{"role": {string(accounts.Supplier)}, "lang": {string(i18n.From(page.Context(c)))}}
	return page.Render(c, view.Invite(ui.FormState{Values: defaults}))
}

func (h handlers) invite(c echo.Context) error {
	link, err := h.accounts.Invite(page.Context(c), page.Actor(c), accounts.Invitee{
		Email:   c.FormValue("email"),
		Role:    accounts.Role(c.FormValue("role")),
		Company: c.FormValue("company"),
		Lang:    i18n.Lang(c.FormValue("lang")),
	})
	if err != nil {
		return page.Refused(c, err, view.Invite)
	}
	return h.invited(c, link, "/admin/links")
}

// invited shows the link at once if no mail will carry it.
func (h handlers) invited(c echo.Context, link accounts.Link, next string) error {
	if h.accounts.SendsMail() {
		return page.Done(c, next, "The invitation is on its way to {0}.", link.Email)
	}
	handover, err := h.accounts.CopyLink(page.Context(c), page.Actor(c), link.ID)
	return showHandover(c, handover, err)
}

func (h handlers) copyLink(c echo.Context) error {
	handover, err := h.accounts.CopyLink(page.Context(c), page.Actor(c), accounts.LinkID(c.Param("id")))
	return showHandover(c, handover, err)
}

func (h handlers) passwordLink(c echo.Context) error {
	handover, err := h.accounts.PasswordLink(page.Context(c), page.Actor(c), accounts.UserID(c.Param("id")))
	return showHandover(c, handover, err)
}

func showHandover(c echo.Context, handover accounts.Handover, err error) error {
	if err != nil {
		return err
	}
	return page.Render(c, view.Handover(handover))
}
