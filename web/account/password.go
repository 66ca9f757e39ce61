package account

import (
	"github.com/a-h/templ"
	"github.com/labstack/echo/v4"

	"catseal/internal/accounts"
	view "catseal/templates/account"
	"catseal/templates/ui"
	"catseal/web/page"
)

func (h handlers) showForgotPassword(c echo.Context) error {
	return page.Render(c, view.ForgotPassword(h.accounts.SendsMail(), ui.FormState{}))
}

func (h handlers) requestReset(c echo.Context) error {
	sendsMail := h.accounts.SendsMail()
	if err := h.accounts.RequestReset(page.Context(c), c.RealIP(), c.FormValue("email")); err != nil {
		return page.Refused(c, err, func(form ui.FormState) templ.Component { return view.ForgotPassword(sendsMail, form) })
	}
	if sendsMail {
		return page.Done(c, "/sign-in", "If there is an account with that address, a link is on its way to it.")
	}
	return page.Done(c, "/sign-in", "If there is an account with that address, an administrator can now pass a link on to you.")
}

func (h handlers) showResetPassword(c echo.Context) error {
	return h.withLink(c, accounts.PasswordReset, func(link view.OpenedLink) error {
		return page.Render(c, view.ResetPassword(link, link.Form()))
	})
}

func (h handlers) resetPassword(c echo.Context) error {
	return h.withLink(c, accounts.PasswordReset, func(link view.OpenedLink) error {
		session, err := h.accounts.ResetPassword(page.Context(c), link.Secret, c.FormValue("password"))
		if err != nil {
			return page.Refused(c, err, func(form ui.FormState) templ.Component { return view.ResetPassword(link, form) })
		}
		page.Flash(c, ui.Success, "Your password is set.")
		return h.enter(c, session, home(session.Actor))
	})
}

func (h handlers) changePassword(c echo.Context) error {
	change := accounts.PasswordChange{Current: c.FormValue("current"), New: c.FormValue("password")}
	session, err := h.accounts.ChangePassword(page.Context(c), page.Actor(c), c.RealIP(), change)
	if err != nil {
		return h.refuseOnAccount(c, err, func(v *view.Overview) *ui.FormState { return &v.Password })
	}
	page.Flash(c, ui.Success, "Your password is changed, and you are signed out everywhere else.")
	return h.enter(c, session, "/account")
}
