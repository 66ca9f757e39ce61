// Package api serves the JSON API, on the same services as the pages.
// Scripts are written against its names: add to them, never rename, and keep
// openapi.yaml in step.
package api

import (
	"net/http"
	"strconv"

	"github.com/labstack/echo/v4"

	"catseal/internal/accounts"
	"catseal/internal/app"
	"catseal/internal/apperr"
	"catseal/internal/catalogs"
	"catseal/internal/publishing"
	"catseal/web/page"
)

const prefix = "/api/v1"

type handlers struct {
	catalogs   *catalogs.Service
	publishing *publishing.Service
	baseURL    string
}

// Routes adds the API's routes.
func Routes(e *echo.Echo, portal *app.App) {
	h := handlers{catalogs: portal.Catalogs, publishing: portal.Publishing, baseURL: portal.BaseURL}
	e.GET(prefix+"/openapi.json", describe)
	e.GET(prefix+"/certificates/:id", h.certificate)

	e.GET(prefix+"/rule-sets", h.ruleSets, requireToken)
	e.POST(prefix+"/submissions", h.submit, requireToken)
	e.GET(prefix+"/submissions", h.submissions, requireToken)
	e.GET(prefix+"/submissions/:id", h.submission, requireToken)
	for _, extension := range reportExtensions {
		e.GET(prefix+"/submissions/:id/report."+extension, h.report(extension), requireToken)
	}
	e.POST(prefix+"/submissions/:id/publish", h.publish, requireToken)
	e.GET(prefix+"/buyers", h.buyers, requireToken)
	e.GET(prefix+"/catalogs", h.listCatalogs, requireToken)
	e.GET(prefix+"/catalogs/:id", h.catalog, requireToken)
	e.GET(prefix+"/catalogs/:id/products", h.products, requireToken)
}

// requireToken also keeps a script that lost its token from making trials unawares.
func requireToken(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) error {
		if page.Actor(c).IsVisitor() {
			return apperr.New(apperr.Unauthenticated, "Send an API token in the header “Authorization: Bearer TOKEN”.")
		}
		return next(c)
	}
}

// number reads a whole number from the query, or gives least if it is absent.
func number(c echo.Context, name string, least, most int) (int, error) {
	text := c.QueryParam(name)
	if text == "" {
		return least, nil
	}
	n, err := strconv.Atoi(text)
	if err != nil || n < least || n > most {
		return 0, apperr.Field(name, "Use a whole number from {0:n} to {1:n}.", strconv.Itoa(least), strconv.Itoa(most))
	}
	return n, nil
}

// whole is a list that is short enough to need no pages.
type whole[Item any] struct {
	Items []Item `json:"items"`
}

// list is one page of anything.
type list[Item any] struct {
	Items   []Item `json:"items"`
	Page    int    `json:"page"`
	PerPage int    `json:"per_page"`
	Total   int    `json:"total"`
	// Next is the following page's address, and is left out on the last.
	Next string `json:"next,omitempty"`
}

func (h handlers) pageAddress(c echo.Context, number int) string {
	query := c.Request().URL.Query()
	query.Set("page", strconv.Itoa(number))
	return h.baseURL + c.Request().URL.Path + "?" + query.Encode()
}

func listQuery(c echo.Context) (accounts.Query, error) {
	const lastPage = 10_000_000
	wanted, err := number(c, "page", 1, lastPage)
	return accounts.Query{Search: c.QueryParam("q"), Page: wanted}, err
}

// sendList leaves a page beyond the last empty. The services give the nearest
// one, which would keep a script that counts pages going for ever.
func sendList[Row, Item any](h handlers, c echo.Context, query accounts.Query, rows accounts.Listing[Row], convert func(Row) Item) error {
	answer := list[Item]{Items: []Item{}, Page: query.Page, PerPage: accounts.PageSize, Total: rows.Total}
	if rows.Page == query.Page {
		for _, row := range rows.Rows {
			answer.Items = append(answer.Items, convert(row))
		}
	}
	if query.Page*answer.PerPage < rows.Total {
		answer.Next = h.pageAddress(c, query.Page+1)
	}
	return c.JSON(http.StatusOK, answer)
}
