package ruleadmin

import (
	"github.com/a-h/templ"
	"github.com/labstack/echo/v4"

	"catseal/internal/rulesets"
	view "catseal/templates/ruleadmin"
	"catseal/templates/ui"
	"catseal/web/page"
)

func (h handlers) list(c echo.Context) error {
	sets, err := h.sets.Sets(page.Context(c), page.Actor(c))
	if err != nil {
		return err
	}
	return page.Render(c, view.List(sets))
}

func (h handlers) showNew(c echo.Context) error {
	sets, err := h.sets.Sets(page.Context(c), page.Actor(c))
	if err != nil {
		return err
	}
	return page.Render(c, view.New(sets, ui.FormState{Values: c.QueryParams()}))
}

func (h handlers) create(c echo.Context) error {
	id, refusal := h.sets.Create(page.Context(c), page.Actor(c), c.FormValue("name"), rulesets.ID(c.FormValue("original")))
	if refusal == nil {
		return page.Done(c, view.Path(id)+"/settings", "The draft is created.")
	}
	sets, err := h.sets.Sets(page.Context(c), page.Actor(c))
	if err != nil {
		return err
	}
	return page.Refused(c, refusal, func(form ui.FormState) templ.Component { return view.New(sets, form) })
}

func showImport(c echo.Context) error {
	if err := page.Actor(c).RequireAdmin(); err != nil {
		return err
	}
	return page.Render(c, view.Import(ui.FormState{}))
}

func (h handlers) importSet(c echo.Context) error {
	file, err := receiveFile(c)
	var id rulesets.ID
	if err == nil {
		id, err = h.sets.Import(page.Context(c), page.Actor(c), file.Fields.Get("name"), file.Content)
	}
	if err != nil {
		return page.Refused(c, err, view.Import)
	}
	return page.Done(c, view.Path(id), "The file is imported as a draft.")
}

// receiveFile asks for permission first, since a refusal of the upload itself shows an administrator's page.
func receiveFile(c echo.Context) (page.Upload, error) {
	if err := page.Actor(c).RequireAdmin(); err != nil {
		return page.Upload{}, err
	}
	return page.ReceiveFile(c, rulesets.FileField)
}
