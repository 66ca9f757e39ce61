package ruleadmin

import (
	"github.com/a-h/templ"
	"github.com/labstack/echo/v4"

	"catseal/internal/rulesets"
	view "catseal/templates/ruleadmin"
	"catseal/templates/ui"
	"catseal/web/page"
)

func (h handlers) listClassifications(c echo.Context) error { return h.classifications(c, nil) }

func (h handlers) classifications(c echo.Context, refusal error) error {
	files, err := h.sets.Classifications(page.Context(c), page.Actor(c))
	if err != nil {
		return err
	}
	if refusal != nil {
		return page.Refused(c, refusal, func(form ui.FormState) templ.Component { return view.Classifications(files, form) })
	}
	return page.Render(c, view.Classifications(files, ui.FormState{}))
}

func (h handlers) addClassification(c echo.Context) error {
	upload, err := receiveFile(c)
	var file rulesets.ClassificationFile
	if err == nil {
		file, err = h.sets.AddClassification(page.Context(c), page.Actor(c), upload.Name, upload.Content)
	}
	if err != nil {
		return h.classifications(c, err)
	}
	return page.Done(c, view.ClassificationsPath, "{0} is uploaded. You can now attach it to a rule set.", file.FileName)
}

func (h handlers) deleteClassification(c echo.Context) error {
	if err := h.sets.DeleteClassification(page.Context(c), page.Actor(c), c.Param("id")); err != nil {
		return h.classifications(c, err)
	}
	return page.Done(c, view.ClassificationsPath, "The file is deleted.")
}
