// Package directory serves the pages of published catalogs: the buyers' and the supplier's.
package directory

import (
	"github.com/labstack/echo/v4"

	"catseal/internal/certify/datatype"
	"catseal/internal/clock"
	"catseal/internal/publishing"
	view "catseal/templates/directory"
	"catseal/web/page"
)

type handlers struct {
	publishing *publishing.Service
	clock      clock.Clock
}

// Routes adds the area's routes.
func Routes(e *echo.Echo, service *publishing.Service, clock clock.Clock) {
	h := handlers{publishing: service, clock: clock}
	e.GET("/submissions/:id/publish", h.publishForm)
	e.POST("/submissions/:id/publish", h.publish)
	e.POST("/submissions/:id/recheck", h.recheck)
	e.GET("/catalogs/:id/audience", h.audienceForm)
	e.POST("/catalogs/:id/audience", h.setAudience)
	e.POST("/catalogs/:id/withdraw", h.withdraw)

	e.GET("/catalogs", h.list)
	e.GET("/catalogs/export", h.export)
	e.GET("/suppliers/:id", h.supplier)
	e.GET("/products", h.search)
	e.GET("/catalogs/:id", h.catalog)
	e.GET("/catalogs/:id/product", h.product)
	e.GET("/catalogs/:id/pictures/:index", h.picture)
	e.GET("/catalogs/:id/versions", h.versions)
	e.GET("/catalogs/:id/versions/:revision", h.revision)
	e.GET("/catalogs/:id/versions/:revision/file", h.downloadFile)
	e.GET("/catalogs/:id/versions/:revision/report/:extension", h.downloadReport)
}

func catalogID(c echo.Context) publishing.ID { return publishing.ID(c.Param("id")) }

func reading(c echo.Context, catalog publishing.Catalog) view.Reading {
	return view.Reading{Catalog: catalog, Language: c.QueryParam(view.LanguageParameter), IsOwn: page.Actor(c).WorksFor(catalog.CompanyID)}
}

func (h handlers) today() datatype.Day { return datatype.DayOf(h.clock.Now()) }
