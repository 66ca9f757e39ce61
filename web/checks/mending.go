package checks

import (
	"net/http"
	"time"

	"github.com/labstack/echo/v4"

	"catseal/internal/catalogs"
	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
	"catseal/internal/reports"
	view "catseal/templates/checks"
	"catseal/web/page"
)

func (h handlers) mendingRoutes(e *echo.Echo) {
	e.POST("/submissions/:id/mend", h.mend)
	e.GET("/submissions/:id/mend", h.mending)
	e.GET("/submissions/:id/mend/progress", h.mendingProgress)
	e.GET("/submissions/:id/mend/file", h.downloadMended)
	e.GET("/submissions/:id/mend/changes", h.downloadChanges)
	e.POST("/submissions/:id/mend/check", h.checkMended)
}

// mend leaves out the kinds that the form listed and that were not ticked.
func (h handlers) mend(c echo.Context) error {
	ctx, actor, id := page.Context(c), page.Actor(c), submissionID(c)
	form, err := c.FormParams()
	if err != nil {
		return err
	}
	var leftOut []rule.MendKind
	for _, kind := range form[view.ListedKindField] {
		if !form.Has(kind) {
			leftOut = append(leftOut, rule.MendKind(kind))
		}
	}
	if err := h.catalogs.Mend(ctx, actor, id, leftOut); err != nil {
		return err
	}
	_, _ = h.catalogs.AwaitMending(ctx, actor, id, verdictPatience) // The next page asks again.
	return page.Redirect(c, view.MendingPath(id))
}

// mending shows the progress, and at the same address later the changes.
func (h handlers) mending(c echo.Context) error {
	ctx := page.Context(c)
	page.KeepFromSearchEngines(c)
	mending, err := h.catalogs.Mending(ctx, page.Actor(c), submissionID(c))
	if err != nil {
		return err
	}
	switch mending.State {
	case catalogs.MendingPending:
		return page.Render(c, view.MendingProgress(mending))
	case catalogs.MendingBroken:
		return page.Render(c, view.MendingBreakdown(mending))
	case catalogs.MendingDone:
		outcome, err := h.catalogs.MendingOutcome(ctx, mending)
		if err != nil {
			return err
		}
		return page.Render(c, view.Mended(mending, outcome))
	default:
		return page.Redirect(c, view.SubmissionPath(mending.SubmissionID))
	}
}

func (h handlers) mendingProgress(c echo.Context) error {
	ctx := page.Context(c)
	mending, err := h.catalogs.Mending(ctx, page.Actor(c), submissionID(c))
	if err != nil {
		return err
	}
	return c.JSON(http.StatusOK, page.Progress{
		Pending: mending.State == catalogs.MendingPending, Percent: mending.Progress, Stage: i18n.T(ctx, view.MendingStage),
	})
}

func (h handlers) downloadMended(c echo.Context) error {
	mending, file, err := h.catalogs.MendedFile(page.Context(c), page.Actor(c), submissionID(c))
	if err != nil {
		return err
	}
	defer file.Close()
	// Another choice of kinds gives other bytes at this address.
	c.Response().Header().Set("ETag", `"`+mending.SHA256+`"`)
	page.SendUpload(c, mending.FileName(), time.Time{}, file)
	return nil
}

func (h handlers) downloadChanges(c echo.Context) error {
	ctx := page.Context(c)
	changes, err := h.catalogs.Changes(ctx, page.Actor(c), submissionID(c))
	if err != nil {
		return err
	}
	defer changes.Close()
	page.Attachment(c, changes.Mending.ChangesName(), reports.CSV.ContentType())
	list, err := reports.NewChangeList(c.Response(), i18n.From(ctx))
	if err != nil {
		return err
	}
	if err := changes.Each(list.Add); err != nil {
		return err
	}
	return list.Flush()
}

func (h handlers) checkMended(c echo.Context) error {
	ctx, actor := page.Context(c), page.Actor(c)
	submission, err := h.catalogs.SubmitMended(ctx, actor, submissionID(c))
	if err != nil {
		return err
	}
	_, _ = h.catalogs.Await(ctx, actor, submission.ID, verdictPatience) // The next page asks again.
	return page.Redirect(c, view.SubmissionPath(submission.ID))
}
