package account

import (
	"github.com/a-h/templ"
	"github.com/labstack/echo/v4"

	"catseal/internal/accounts"
	"catseal/internal/apperr"
	view "catseal/templates/account"
	"catseal/templates/ui"
	"catseal/web/page"
)

// withLink runs next if the request holds a link that still works. Opening a
// link never uses it up, since mail scanners open them too: its form does.
func (h handlers) withLink(c echo.Context, purpose accounts.Purpose, next func(view.OpenedLink) error) error {
	secret := c.FormValue("token")
	link, err := h.accounts.Link(page.Context(c), purpose, secret)
	if apperr.Is(err, apperr.NotFound) {
		return page.RenderStatus(c, apperr.NotFound.Status(), view.DeadLink(purpose))
	}
	if err != nil {
		return err
	}
	return next(view.OpenedLink{Link: link, Secret: secret})
}

func (h handlers) showJoin(purpose accounts.Purpose) echo.HandlerFunc {
	return func(c echo.Context) error {
		return h.withLink(c, purpose, func(link view.OpenedLink) error {
			return page.Render(c, view.Join(link, link.Form()))
		})
	}
}

func (h handlers) join(purpose accounts.Purpose) echo.HandlerFunc {
	return func(c echo.Context) error {
		return h.withLink(c, purpose, func(link view.OpenedLink) error {
			newcomer := accounts.Newcomer{Name: c.FormValue("name"), Email: c.FormValue("email"), Password: c.FormValue("password")}
			session, err := h.accounts.Join(page.Context(c), purpose, link.Secret, newcomer)
			if err != nil {
				return page.Refused(c, err, func(form ui.FormState) templ.Component { return view.Join(link, form) })
			}
			return h.welcome(c, session)
		})
	}
}

func (h handlers) showConfirm(c echo.Context) error {
	return h.withLink(c, accounts.Confirmation, func(link view.OpenedLink) error { return page.Render(c, view.Confirm(link)) })
}

func (h handlers) confirm(c echo.Context) error {
	return h.withLink(c, accounts.Confirmation, func(link view.OpenedLink) error {
		if err := h.accounts.Confirm(page.Context(c), link.Secret); err != nil {
			return err
		}
		next := "/sign-in"
		if actor := page.Actor(c); !actor.IsVisitor() {
			next = home(actor)
		}
		return page.Done(c, next, "The address {0} is confirmed.", link.Email)
	})
}
