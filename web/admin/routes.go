// Package admin serves the administrators' pages on companies, users and the
// portal's switches. The accounts service refuses everyone else.
package admin

import (
	"github.com/labstack/echo/v4"

	"catseal/internal/accounts"
	view "catseal/templates/admin"
	"catseal/web/page"
)

type handlers struct{ accounts *accounts.Service }

// Routes registers the pages.
func Routes(e *echo.Echo, service *accounts.Service) {
	h := handlers{service}
	e.GET("/admin", h.showWaiting)

	e.GET("/admin/companies", h.listCompanies)
	e.GET("/admin/companies/:id", h.showCompany)
	e.POST("/admin/companies/:id/decision", h.decide)
	e.POST("/admin/companies/:id/invitations", h.inviteColleague)
	e.GET("/admin/companies/:id/profile", h.showProfile)
	e.POST("/admin/companies/:id/profile", h.updateProfile)

	e.GET("/admin/users", h.listUsers)
	e.POST("/admin/users/:id/password-link", h.passwordLink)
	e.GET("/admin/invite", showInvite)
	e.POST("/admin/invite", h.invite)
	e.GET("/admin/links", h.listLinks)
	e.POST("/admin/links/:id/copy", h.copyLink)

	e.GET("/admin/audit", h.showAuditLog)
	e.GET("/admin/settings", h.showSettings)
	e.POST("/admin/settings", h.updateSettings)
}

func query(c echo.Context) accounts.Query {
	return accounts.Query{Search: c.QueryParam("q"), Page: page.Number(c)}
}

func listOf[Row any](c echo.Context, listing accounts.Listing[Row]) view.List[Row] {
	return view.List[Row]{Rows: listing.Rows, Pager: page.PagerOf(c, listing)}
}
