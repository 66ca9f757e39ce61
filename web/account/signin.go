package account

import (
	"github.com/labstack/echo/v4"

	"catseal/internal/accounts"
	view "catseal/templates/account"
	"catseal/templates/ui"
	"catseal/web/page"
)

func showSignIn(c echo.Context) error {
	if actor := page.Actor(c); !actor.IsVisitor() {
		return page.Redirect(c, page.LocalPath(c.QueryParam("next"), home(actor)))
	}
	return page.Render(c, view.SignIn(ui.FormState{Values: c.QueryParams()}))
}

func (h handlers) signIn(c echo.Context) error {
	credentials := accounts.Credentials{Email: c.FormValue("email"), Password: c.FormValue("password")}
	session, err := h.accounts.SignIn(page.Context(c), c.RealIP(), credentials)
	if err != nil {
		return page.Refused(c, err, view.SignIn)
	}
	return h.enter(c, session, page.LocalPath(c.FormValue("next"), home(session.Actor)))
}

func (h handlers) signOut(c echo.Context) error {
	if err := h.accounts.SignOut(page.Context(c), page.Cookie(c, sessionCookie)); err != nil {
		return err
	}
	page.DeleteCookie(c, sessionCookie)
	return page.Done(c, "/sign-in", "You are signed out.")
}
