package checks

import (
	"time"

	"github.com/labstack/echo/v4"

	"catseal/internal/accounts"
	"catseal/internal/catalogs"
	view "catseal/templates/checks"
	"catseal/web/page"
)

func (h handlers) dashboard(c echo.Context) error {
	actor := page.Actor(c)
	listing, err := h.catalogs.Submissions(page.Context(c), actor, catalogs.SubmissionFilter{
		Query:   accounts.Query{Search: c.QueryParam("q"), Page: page.Number(c)},
		Status:  catalogs.Status(c.QueryParam("status")),
		Company: accounts.CompanyID(c.QueryParam("company")),
	})
	if err != nil {
		return err
	}
	dashboard := view.DashboardView{Submissions: listing.Rows, Pager: page.PagerOf(c, listing), Query: c.QueryParams(), AllSuppliers: actor.IsAdmin()}
	if !actor.IsAdmin() {
		if dashboard.Storage, err = h.catalogs.Storage(page.Context(c), actor, actor.CompanyID); err != nil {
			return err
		}
	}
	return page.Render(c, view.Dashboard(dashboard))
}

func (h handlers) faults(c echo.Context) error {
	const days = 90
	statistics, err := h.catalogs.FrequentFaults(page.Context(c), page.Actor(c), days*24*time.Hour)
	if err != nil {
		return err
	}
	return page.Render(c, view.Faults(statistics, days))
}
