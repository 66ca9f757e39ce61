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
	actor, pager := page.Actor(c), page.Pager(c, accounts.PageSize)
	listing, err := h.catalogs.Submissions(page.Context(c), actor, catalogs.SubmissionFilter{
		Query:   accounts.Query{Search: c.QueryParam("q"), Page: pager.Page},
		Status:  catalogs.Status(c.QueryParam("status")),
		Company: accounts.CompanyID(c.QueryParam("company")),
	})
	if err != nil {
		return err
	}
	pager.Page, pager.Total = listing.Page, listing.Total
	dashboard := view.DashboardView{Submissions: listing.Rows, Pager: pager, Query: c.QueryParams(), AllSuppliers: actor.IsAdmin()}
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
