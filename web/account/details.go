package account

import (
	"github.com/a-h/templ"
	"github.com/labstack/echo/v4"

	"catseal/internal/accounts"
	"catseal/internal/i18n"
	view "catseal/templates/account"
	"catseal/templates/ui"
	"catseal/web/page"
)

func (h handlers) overview(c echo.Context) (view.Overview, error) {
	user, err := h.accounts.Me(page.Context(c), page.Actor(c))
	return view.NewOverview(user, h.accounts.SendsMail()), err
}

func (h handlers) showAccount(c echo.Context) error {
	v, err := h.overview(c)
	if err != nil {
		return err
	}
	return page.Render(c, view.Account(v))
}

// refuseOnAccount shows the page again, with the refusal in one of its forms.
func (h handlers) refuseOnAccount(c echo.Context, refusal error, formOf func(*view.Overview) *ui.FormState) error {
	v, err := h.overview(c)
	if err != nil {
		return err
	}
	return page.Refused(c, refusal, func(form ui.FormState) templ.Component {
		*formOf(&v) = form
		return view.Account(v)
	})
}

func (h handlers) updateDetails(c echo.Context) error {
	details := accounts.Details{Name: c.FormValue("name"), Lang: i18n.Lang(c.FormValue("lang"))}
	if err := h.accounts.UpdateDetails(page.Context(c), page.Actor(c), details); err != nil {
		return h.refuseOnAccount(c, err, func(v *view.Overview) *ui.FormState { return &v.Details })
	}
	return page.Done(c, "/account", "Your details are saved.")
}

func (h handlers) resendConfirmation(c echo.Context) error {
	if err := h.accounts.ResendConfirmation(page.Context(c), page.Actor(c), c.FormValue("email")); err != nil {
		return h.refuseOnAccount(c, err, func(v *view.Overview) *ui.FormState { return &v.Confirmation })
	}
	if h.accounts.SendsMail() {
		return page.Done(c, "/account", "A new link is on its way.")
	}
	return page.Done(c, "/account", "An administrator can now pass a new link on to you.")
}
