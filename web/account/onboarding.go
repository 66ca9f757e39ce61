package account

import (
	"github.com/labstack/echo/v4"

	view "catseal/templates/account"
	"catseal/web/page"
)

func (h handlers) showOnboarding(c echo.Context) error {
	checklist, err := h.accounts.Checklist(page.Context(c), page.Actor(c))
	if err != nil {
		return err
	}
	return page.Render(c, view.Onboarding(checklist))
}

func (h handlers) submitForApproval(c echo.Context) error {
	if err := h.accounts.Submit(page.Context(c), page.Actor(c)); err != nil {
		return err
	}
	return page.Redirect(c, "/onboarding")
}
