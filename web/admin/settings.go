package admin

import (
	"github.com/labstack/echo/v4"

	"catseal/internal/accounts"
	view "catseal/templates/admin"
	"catseal/web/page"
)

func (h handlers) showSettings(c echo.Context) error {
	// The service tells the switches to anyone, but this page is no use to others.
	if err := page.Actor(c).RequireAdmin(); err != nil {
		return err
	}
	settings, err := h.accounts.Settings(page.Context(c))
	if err != nil {
		return err
	}
	return page.Render(c, view.Settings(settings, h.accounts.SendsMail()))
}

func (h handlers) updateSettings(c echo.Context) error {
	settings := accounts.Settings{OpenRegistration: c.FormValue("open_registration") != "", VisitorChecks: c.FormValue("visitor_checks") != ""}
	if err := h.accounts.UpdateSettings(page.Context(c), page.Actor(c), settings); err != nil {
		return err
	}
	return page.Done(c, "/admin/settings", "The settings are saved.")
}
