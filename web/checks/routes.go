// Package checks serves the pages on a file's way: upload, progress and report.
package checks

import (
	"github.com/labstack/echo/v4"

	"catseal/internal/catalogs"
)

type handlers struct{ catalogs *catalogs.Service }

// Routes adds the area's routes.
func Routes(e *echo.Echo, service *catalogs.Service) {
	h := handlers{catalogs: service}
	e.GET("/", h.home)
	e.GET("/examples/:name", downloadExample)
	e.POST("/examples/:name", h.checkExample)
	e.POST("/submissions", h.upload)
	e.GET("/submissions", h.dashboard)
	e.GET("/submissions/:id", h.submission)
	e.GET("/submissions/:id/progress", h.progress)
	e.GET("/submissions/:id/report/:extension", h.downloadReport)
	e.GET("/submissions/:id/original", h.downloadOriginal)
	e.POST("/submissions/:id/delete", h.delete)
	e.GET("/admin/faults", h.faults)
	h.mendingRoutes(e)
}

func submissionID(c echo.Context) catalogs.SubmissionID { return catalogs.SubmissionID(c.Param("id")) }
