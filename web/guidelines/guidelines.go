// Package guidelines serves the rule sets to those whose files they judge.
package guidelines

import (
	"io"

	"github.com/labstack/echo/v4"

	"catseal/internal/rulesets"
	view "catseal/templates/guidelines"
	"catseal/web/page"
)

type handlers struct{ sets *rulesets.Service }

// Routes adds the area's routes.
func Routes(e *echo.Echo, sets *rulesets.Service) {
	h := handlers{sets}
	e.GET("/rule-sets", h.list)
	e.GET("/rule-sets/:id", h.show)
	e.GET("/rule-sets/:id/export", h.export)
}

func (h handlers) list(c echo.Context) error {
	offer, err := h.sets.Offer(page.Context(c), page.Actor(c))
	if err != nil {
		return err
	}
	return page.Render(c, view.Index(offer))
}

func (h handlers) inForce(c echo.Context) (rulesets.Edition, error) {
	return h.sets.InForce(page.Context(c), page.Actor(c), rulesets.ID(c.Param("id")))
}

func (h handlers) show(c echo.Context) error {
	edition, err := h.inForce(c)
	if err != nil {
		return err
	}
	return page.Render(c, view.Guideline(edition))
}

func (h handlers) export(c echo.Context) error {
	edition, err := h.inForce(c)
	if err != nil {
		return err
	}
	return Download(c, edition.Version)
}

// Download answers with a version's rule-set file.
func Download(c echo.Context, version rulesets.Version) error {
	page.Attachment(c, view.FileName(version.Rules), "application/yaml")
	_, err := io.WriteString(c.Response(), version.File)
	return err
}
