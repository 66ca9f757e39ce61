package api

import (
	"net/http"
	"time"

	"github.com/labstack/echo/v4"

	"catseal/internal/accounts"
	"catseal/internal/apperr"
	"catseal/internal/catalogs"
	"catseal/internal/certify/model"
	"catseal/internal/publishing"
	"catseal/internal/publishing/shelf"
	"catseal/web/page"
)

type company struct {
	ID   accounts.CompanyID `json:"id"`
	Name string             `json:"name"`
}

type catalog struct {
	ID        publishing.ID     `json:"id"`
	CatalogID string            `json:"catalog_id"`
	Version   string            `json:"version"`
	Name      string            `json:"name"`
	Supplier  company           `json:"supplier"`
	Status    publishing.Status `json:"status"`

	Format          model.Format        `json:"format"`
	Currency        string              `json:"currency,omitempty"`
	Languages       []string            `json:"languages,omitempty"`
	Territories     []string            `json:"territories,omitempty"`
	Classifications []string            `json:"classifications,omitempty"`
	Products        int                 `json:"products"`
	Completeness    *model.Completeness `json:"completeness,omitempty"`

	RuleSet     string    `json:"rule_set"`
	PublishedAt time.Time `json:"published_at"`
	ValidUntil  time.Time `json:"valid_until"`
	// Files is left out in lists.
	Files []publishedFile `json:"files,omitempty"`
}

type publishedFile struct {
	FileName    string                 `json:"file_name"`
	Version     string                 `json:"version"`
	Effect      shelf.Effect           `json:"effect"`
	Stage       publishing.Stage       `json:"stage"`
	Certificate catalogs.CertificateID `json:"certificate"`
	PublishedAt time.Time              `json:"published_at"`
}

func describeCatalog(c publishing.Catalog) catalog {
	identity := c.Summary.Catalog
	return catalog{
		ID: c.ID, CatalogID: c.CatalogID, Version: c.Version(), Name: c.Name(), Supplier: company{c.CompanyID, c.SupplierName}, Status: c.Status,
		Format: c.Summary.Format, Currency: identity.Currency, Languages: identity.Languages, Territories: identity.Territories,
		Classifications: identity.Classifications, Products: c.Summary.Products, Completeness: c.Summary.Completeness,
		RuleSet: c.RuleSet, PublishedAt: c.PublishedAt.UTC(), ValidUntil: c.ValidUntil.UTC(),
	}
}

func catalogID(c echo.Context) publishing.ID { return publishing.ID(c.Param("id")) }

func (h handlers) catalog(c echo.Context) error { return h.sendCatalog(c, http.StatusOK, catalogID(c)) }

func (h handlers) sendCatalog(c echo.Context, status int, id publishing.ID) error {
	found, revisions, err := h.publishing.Revisions(page.Context(c), page.Actor(c), id, 1)
	if err != nil {
		return err
	}
	answer := describeCatalog(found)
	for _, r := range revisions.Rows {
		answer.Files = append(answer.Files, publishedFile{
			FileName: r.FileName, Version: r.Version, Effect: r.Effect, Stage: r.Stage, Certificate: r.CertificateID, PublishedAt: r.PublishedAt.UTC(),
		})
	}
	return c.JSON(status, answer)
}

func (h handlers) listCatalogs(c echo.Context) error {
	filter, err := catalogFilter(c)
	if err != nil {
		return err
	}
	rows, err := h.publishing.Catalogs(page.Context(c), page.Actor(c), filter)
	if err != nil {
		return err
	}
	return sendList(h, c, filter.Query, rows, describeCatalog)
}

func catalogFilter(c echo.Context) (filter publishing.Filter, err error) {
	if filter.Query, err = listQuery(c); err != nil {
		return filter, err
	}
	filter.Supplier, filter.Facets = accounts.CompanyID(c.QueryParam("supplier")), map[publishing.Facet]string{}
	for _, facet := range publishing.Facets() {
		filter.Facets[facet] = c.QueryParam(string(facet))
	}
	if day := c.QueryParam("valid_on"); day != "" {
		if filter.ValidOn, err = time.Parse(time.DateOnly, day); err != nil {
			return filter, apperr.Field("valid_on", "Write the day as in 2026-11-30.")
		}
	}
	return filter, nil
}
