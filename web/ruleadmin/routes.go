// Package ruleadmin serves the pages on which administrators write and publish
// rule sets. The services refuse everyone else.
package ruleadmin

import (
	"strconv"

	"github.com/labstack/echo/v4"

	"catseal/internal/apperr"
	"catseal/internal/rulesets"
	view "catseal/templates/ruleadmin"
	"catseal/web/page"
)

type handlers struct {
	sets     *rulesets.Service
	previews *rulesets.Previews
}

// Routes adds the area's routes.
func Routes(e *echo.Echo, sets *rulesets.Service, previews *rulesets.Previews) {
	h := handlers{sets, previews}
	e.GET(view.ListPath, h.list)
	e.GET(view.ListPath+"/new", h.showNew)
	e.POST(view.ListPath, h.create)
	e.GET(view.ListPath+"/import", showImport)
	e.POST(view.ListPath+"/import", h.importSet)

	set := e.Group(view.ListPath + "/:id")
	set.GET("", h.showOverview)
	set.POST("/availability", h.setAvailability)
	set.POST("/assign", h.assign)
	set.POST("/release", h.release)
	set.POST("/import", h.importDraft)
	set.POST("/delete", h.delete)

	set.GET("/settings", h.showSettings)
	set.POST("/settings", h.saveSettings)
	set.GET("/severities", h.showSeverities)
	set.POST("/severities", h.saveSeverities)
	set.GET("/policies", h.listPolicies)
	set.GET("/policy", h.showPolicy)
	set.POST("/policy", h.savePolicy)
	set.POST("/policy/remove", h.removePolicy)

	set.GET("/publish", h.showPublish)
	set.POST("/publish", h.publish)
	set.GET("/preview", h.showPreview)
	set.POST("/preview", h.startPreview)
	set.GET("/preview/progress", h.previewProgress)

	set.GET("/versions/:number", h.showVersion)
	set.GET("/versions/:number/export", h.exportVersion)
	set.POST("/versions/:number/restore", h.restore)
	set.GET("/compare", h.compare)

	e.GET(view.ClassificationsPath, h.listClassifications)
	e.POST(view.ClassificationsPath, h.addClassification)
	e.POST(view.ClassificationsPath+"/:id/delete", h.deleteClassification)
}

func setID(c echo.Context) rulesets.ID { return rulesets.ID(c.Param("id")) }

func (h handlers) draft(c echo.Context) (rulesets.Edition, error) {
	return h.sets.Edition(page.Context(c), page.Actor(c), setID(c), rulesets.Draft)
}

func versionNumber(text string) (rulesets.Number, error) {
	number, err := strconv.ParseInt(text, 10, 32)
	if err != nil {
		return 0, apperr.Missing()
	}
	return rulesets.Number(number), nil
}

// revision reads what the form says of the draft. Without a number, it fits no state of it.
func revision(c echo.Context) int {
	number, err := strconv.Atoi(c.Request().PostForm.Get(view.RevisionField))
	if err != nil {
		return -1
	}
	return number
}
