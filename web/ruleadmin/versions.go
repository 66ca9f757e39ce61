package ruleadmin

import (
	"github.com/labstack/echo/v4"

	"catseal/internal/rulesets"
	view "catseal/templates/ruleadmin"
	"catseal/web/guidelines"
	"catseal/web/page"
)

func (h handlers) edition(c echo.Context, version string) (rulesets.Edition, error) {
	number, err := versionNumber(version)
	if err != nil {
		return rulesets.Edition{}, err
	}
	return h.sets.Edition(page.Context(c), page.Actor(c), setID(c), number)
}

func (h handlers) showVersion(c echo.Context) error {
	edition, err := h.edition(c, c.Param("number"))
	if err != nil {
		return err
	}
	return page.Render(c, view.Version(edition))
}

func (h handlers) exportVersion(c echo.Context) error {
	edition, err := h.edition(c, c.Param("number"))
	if err != nil {
		return err
	}
	return guidelines.Download(c, edition.Version)
}

func (h handlers) restore(c echo.Context) error {
	number, err := versionNumber(c.Param("number"))
	if err == nil {
		err = h.sets.Restore(page.Context(c), page.Actor(c), setID(c), revision(c), number)
	}
	return h.backToOverview(c, err, "The draft is now the same as version {0}.", number.String())
}

func (h handlers) compare(c echo.Context) error {
	from, err := h.edition(c, c.QueryParam("from"))
	if err != nil {
		return err
	}
	to, err := h.edition(c, c.QueryParam("to"))
	if err != nil {
		return err
	}
	return page.Render(c, view.Comparison(to.Set, from.Number, to.Number, rulesets.Diff(from.Content, to.Content)))
}
