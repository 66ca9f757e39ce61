package ruleadmin

import (
	"github.com/a-h/templ"
	"github.com/labstack/echo/v4"

	"catseal/internal/accounts"
	"catseal/internal/i18n"
	"catseal/internal/rulesets"
	view "catseal/templates/ruleadmin"
	"catseal/templates/ui"
	"catseal/web/page"
)

func (h handlers) overview(c echo.Context) (overview view.OverviewView, err error) {
	ctx, actor := page.Context(c), page.Actor(c)
	if overview.Draft, err = h.draft(c); err != nil {
		return overview, err
	}
	if overview.Versions, err = h.sets.Versions(ctx, actor, setID(c)); err != nil {
		return overview, err
	}
	overview.Suppliers, err = h.sets.Suppliers(ctx, actor)
	return overview, err
}

func (h handlers) showOverview(c echo.Context) error {
	overview, err := h.overview(c)
	if err != nil {
		return err
	}
	return page.Render(c, view.Overview(overview))
}

// backToOverview ends a step with its message, or with why it was refused.
func (h handlers) backToOverview(c echo.Context, refusal error, done i18n.Text, args ...string) error {
	if refusal == nil {
		return page.Done(c, view.Path(setID(c)), done, args...)
	}
	overview, err := h.overview(c)
	if err != nil {
		return err
	}
	return page.Refused(c, refusal, func(form ui.FormState) templ.Component {
		overview.Form = form
		return view.Overview(overview)
	})
}

func (h handlers) setAvailability(c echo.Context) error {
	availability := rulesets.Availability(c.FormValue("availability"))
	err := h.sets.SetAvailability(page.Context(c), page.Actor(c), setID(c), availability)
	return h.backToOverview(c, err, "The status is now “{0:t}”.", string(availability.Label()))
}

func (h handlers) assign(c echo.Context) error {
	err := h.sets.Assign(page.Context(c), page.Actor(c), setID(c), accounts.CompanyID(c.FormValue("supplier")))
	return h.backToOverview(c, err, "From now on, the supplier's files are checked by this rule set.")
}

func (h handlers) release(c echo.Context) error {
	err := h.sets.Release(page.Context(c), page.Actor(c), setID(c), accounts.CompanyID(c.FormValue("supplier")))
	return h.backToOverview(c, err, "The supplier is no longer bound to this rule set.")
}

func (h handlers) importDraft(c echo.Context) error {
	file, err := receiveFile(c)
	if err == nil {
		err = h.sets.ImportDraft(page.Context(c), page.Actor(c), setID(c), revision(c), file.Content)
	}
	return h.backToOverview(c, err, "The draft is replaced with the file.")
}

func (h handlers) delete(c echo.Context) error {
	if err := h.sets.Delete(page.Context(c), page.Actor(c), setID(c)); err != nil {
		return h.backToOverview(c, err, "")
	}
	return page.Done(c, view.ListPath, "The rule set is deleted.")
}
