package ruleadmin

import (
	"net/http"

	"github.com/a-h/templ"
	"github.com/labstack/echo/v4"

	"catseal/internal/i18n"
	view "catseal/templates/ruleadmin"
	"catseal/templates/ui"
	"catseal/web/page"
)

func (h handlers) review(c echo.Context) (review view.PublishView, err error) {
	draft, err := h.draft(c)
	if err != nil {
		return review, err
	}
	review.Set = draft.Set
	if review.Changes, err = h.sets.PendingChanges(page.Context(c), page.Actor(c), draft); err != nil {
		return review, err
	}
	review.Preview, err = h.previews.Latest(page.Context(c), page.Actor(c), setID(c))
	return review, err
}

func (h handlers) showPublish(c echo.Context) error {
	review, err := h.review(c)
	if err != nil {
		return err
	}
	return page.Render(c, view.Publish(review))
}

func (h handlers) publish(c echo.Context) error {
	number, refusal := h.sets.Publish(page.Context(c), page.Actor(c), setID(c), revision(c))
	if refusal == nil && number == 1 {
		return page.Done(c, view.Path(setID(c)), "Version 1 is published. Now decide who uses it.")
	}
	if refusal == nil {
		return page.Done(c, view.Path(setID(c)), "Version {0} is published.", number.String())
	}
	review, err := h.review(c)
	if err != nil {
		return err
	}
	return page.Refused(c, refusal, func(form ui.FormState) templ.Component {
		review.Form = form
		return view.Publish(review)
	})
}

func (h handlers) startPreview(c echo.Context) error {
	if err := h.previews.Start(page.Context(c), page.Actor(c), setID(c)); err != nil {
		return err
	}
	return page.Redirect(c, view.Path(setID(c))+"/preview")
}

func (h handlers) showPreview(c echo.Context) error {
	review, err := h.review(c)
	switch {
	case err != nil:
		return err
	case review.Preview == nil:
		return page.Redirect(c, view.Path(setID(c))+"/publish")
	case review.Preview.IsRunning():
		return page.Render(c, view.PreviewProgress(review.Set, *review.Preview))
	}
	verdicts, err := h.previews.Verdicts(page.Context(c), page.Actor(c), *review.Preview, page.Number(c))
	if err != nil {
		return err
	}
	return page.Render(c, view.PreviewResults(review.Set, *review.Preview, verdicts.Rows, page.PagerOf(c, verdicts)))
}

func (h handlers) previewProgress(c echo.Context) error {
	preview, err := h.previews.Latest(page.Context(c), page.Actor(c), setID(c))
	if err != nil {
		return err
	}
	var progress page.Progress
	if preview != nil {
		progress = page.Progress{Pending: preview.IsRunning(), Percent: preview.Percent, Stage: view.Stage(*preview).In(i18n.From(page.Context(c)))}
	}
	return c.JSON(http.StatusOK, progress)
}
