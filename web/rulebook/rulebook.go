// Package rulebook serves the public pages that explain the rules.
package rulebook

import (
	"github.com/labstack/echo/v4"

	"catseal/internal/apperr"
	"catseal/internal/certify/rule"
	"catseal/internal/reports"
	view "catseal/templates/rulebook"
	"catseal/web/page"
)

// Routes adds the area's routes.
func Routes(e *echo.Echo) {
	e.GET("/rules", listRules)
	e.GET("/rules/:id", showRule)
}

func listRules(c echo.Context) error { return page.Render(c, view.Index(reports.Chapters(rule.All()))) }

func showRule(c echo.Context) error {
	found, ok := rule.Lookup(c.Param("id"))
	if !ok {
		return apperr.Missing()
	}
	return page.Render(c, view.Rule(found))
}
