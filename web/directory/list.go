package directory

import (
	"time"

	"github.com/labstack/echo/v4"

	"catseal/internal/accounts"
	"catseal/internal/apperr"
	"catseal/internal/publishing"
	view "catseal/templates/directory"
	"catseal/templates/ui"
	"catseal/web/page"
)

// readFilter leaves out what it cannot read, and says what that was.
func readFilter(c echo.Context) (publishing.Filter, apperr.Fields) {
	filter := publishing.Filter{
		Query:    accounts.Query{Search: c.QueryParam(view.SearchParameter), Page: page.Number(c)},
		Supplier: accounts.CompanyID(c.QueryParam(view.SupplierParameter)), Facets: map[publishing.Facet]string{},
	}
	for _, facet := range publishing.Facets() {
		filter.Facets[facet] = c.QueryParam(string(facet))
	}
	faults := apperr.Fields{}
	if day := c.QueryParam(view.ValidOnParameter); day != "" {
		var err error
		if filter.ValidOn, err = time.Parse(time.DateOnly, day); err != nil {
			faults.Add(view.ValidOnParameter, "Write the day as year, month and day, such as 2030-12-31.")
		}
	}
	return filter, faults
}

func (h handlers) list(c echo.Context) error {
	ctx, actor := page.Context(c), page.Actor(c)
	filter, faults := readFilter(c)
	listing, err := h.publishing.Catalogs(ctx, actor, filter)
	if err != nil {
		return err
	}
	choices, err := h.publishing.Choices(ctx, actor)
	if err != nil {
		return err
	}
	return page.Render(c, view.List(view.ListView{
		Catalogs: listing.Rows, Choices: choices, Pager: page.PagerOf(c, listing),
		Filter: ui.FormState{Values: c.QueryParams(), Errors: faults}, ForSupplier: actor.IsSupplier(),
	}))
}

func (h handlers) supplier(c echo.Context) error {
	supplier, err := h.publishing.Supplier(page.Context(c), page.Actor(c), accounts.CompanyID(c.Param("id")))
	if err != nil {
		return err
	}
	return page.Render(c, view.Supplier(supplier))
}
