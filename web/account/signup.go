package account

import (
	"net/url"

	"github.com/labstack/echo/v4"

	"catseal/internal/accounts"
	view "catseal/templates/account"
	"catseal/templates/ui"
	"catseal/web/page"
)

func (h handlers) showSignUp(c echo.Context) error {
	if actor := page.Actor(c); !actor.IsVisitor() {
		return page.Redirect(c, home(actor))
	}
	settings, err := h.accounts.Settings(page.Context(c))
	if err != nil {
		return err
	}
	if !settings.OpenRegistration {
		return page.Render(c, view.ByInvitationOnly())
	}
	return page.Render(c, view.SignUp(ui.FormState{Values: url.Values{"role": {string(accounts.Supplier)}}}))
}

func (h handlers) signUp(c echo.Context) error {
	session, err := h.accounts.SignUp(page.Context(c), c.RealIP(), accounts.Registration{
		Role:     accounts.Role(c.FormValue("role")),
		Company:  c.FormValue("company"),
		Name:     c.FormValue("name"),
		Email:    c.FormValue("email"),
		Password: c.FormValue("password"),
	})
	if err != nil {
		return page.Refused(c, err, view.SignUp)
	}
	return h.welcome(c, session)
}

func (h handlers) welcome(c echo.Context, session accounts.Session) error {
	page.Flash(c, ui.Success, "Welcome! Your account is ready.")
	return h.enter(c, session, home(session.Actor))
}
