package directory

import (
	"net/http"
	"strconv"
	"strings"

	"github.com/labstack/echo/v4"

	"catseal/internal/accounts"
	"catseal/internal/apperr"
	"catseal/internal/certify/variant"
	"catseal/internal/publishing"
	"catseal/internal/publishing/product"
	view "catseal/templates/directory"
	"catseal/web/page"
)

func searchQuery(c echo.Context) accounts.Query {
	return accounts.Query{Search: strings.TrimSpace(c.QueryParam(view.SearchParameter)), Page: page.Number(c)}
}

func (h handlers) catalog(c echo.Context) error {
	ctx, actor := page.Context(c), page.Actor(c)
	catalog, err := h.publishing.Catalog(ctx, actor, catalogID(c))
	if err != nil {
		return err
	}
	query := publishing.ProductQuery{Query: searchQuery(c), Group: c.QueryParam(view.GroupParameter)}
	groupPage, _ := strconv.Atoi(c.QueryParam(view.GroupPageParameter)) // Anything else means the first.
	branch, err := h.publishing.Branch(ctx, actor, catalog.ID, query.Group, groupPage)
	if err != nil {
		return err
	}
	hits, err := h.publishing.Products(ctx, actor, catalog.ID, query)
	if err != nil {
		return err
	}
	return page.Render(c, view.Catalog(view.CatalogView{
		Reading: reading(c, catalog), Search: query.Search, Group: query.Group, Branch: branch,
		Hits: hits, Pager: page.PagerOf(c, hits.Listing), Today: h.today(),
	}))
}

func (h handlers) search(c echo.Context) error {
	query := searchQuery(c)
	found, err := h.publishing.Search(page.Context(c), page.Actor(c), query)
	if err != nil {
		return err
	}
	return page.Render(c, view.Search(view.SearchView{Search: query.Search, Found: found, Pager: page.PagerOf(c, found.Listing), Today: h.today()}))
}

func productRef(c echo.Context) publishing.ProductRef {
	return publishing.ProductRef{Number: c.QueryParam(view.NumberParameter), Supplier: c.QueryParam(view.SupplierParameter)}
}

func (h handlers) product(c echo.Context) error {
	catalog, p, err := h.publishing.Product(page.Context(c), page.Actor(c), catalogID(c), productRef(c))
	if err != nil {
		return err
	}
	return page.Render(c, view.Product(view.ProductView{Reading: reading(c, catalog), Product: p, Variant: chosenVariant(c, p), Today: h.today()}))
}

// chosenVariant reads an order number, or else an option for each dimension. What fits no variant chooses none.
func chosenVariant(c echo.Context, p *product.Product) product.Variant {
	if chosen, found := p.Resolve(c.QueryParam(view.VariantParameter)); found {
		return chosen
	}
	var choice variant.Choice
	for _, option := range c.QueryParams()[view.OptionParameter] {
		if index, err := strconv.Atoi(option); err == nil {
			choice = append(choice, index)
		}
	}
	chosen, _ := p.Variant(choice)
	return chosen
}

func (h handlers) picture(c echo.Context) error {
	index, err := strconv.Atoi(c.Param("index"))
	if err != nil {
		return apperr.Missing()
	}
	picture, err := h.publishing.Picture(page.Context(c), page.Actor(c), catalogID(c), productRef(c), c.QueryParam(view.LanguageParameter), index)
	if err != nil {
		return err
	}
	defer picture.Close()
	// Should a browser take the file for a document after all, it has no origin and runs nothing.
	c.Response().Header().Add(echo.HeaderContentSecurityPolicy, "sandbox")
	c.Response().Header().Set("Cross-Origin-Resource-Policy", "same-origin")
	return c.Stream(http.StatusOK, picture.ContentType, picture)
}
