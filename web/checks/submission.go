package checks

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"catseal/internal/catalogs"
	"catseal/internal/catalogs/changes"
	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
	view "catseal/templates/checks"
	"catseal/web/page"
)

// submission shows the progress, and at the same address later the report.
func (h handlers) submission(c echo.Context) error {
	ctx, actor := page.Context(c), page.Actor(c)
	page.KeepFromSearchEngines(c)
	submission, err := h.catalogs.Submission(ctx, actor, submissionID(c))
	switch {
	case err != nil:
		return err
	case submission.Status.IsPending():
		return page.Render(c, view.Progress(submission))
	case !submission.Status.HasReport():
		return page.Render(c, view.Breakdown(submission))
	}
	severity, _ := rule.ParseSeverity(c.QueryParam(view.SeverityParameter)) // An unknown one filters nothing.
	filter := catalogs.FindingFilter{
		Severity: severity, Rule: c.QueryParam(view.RuleParameter), Product: c.QueryParam(view.ProductParameter),
		Change: changes.Kind(c.QueryParam(view.ChangeParameter)), Page: page.Pager(c, catalogs.FindingsPerPage).Page,
	}
	report, err := h.catalogs.Report(ctx, actor, submission.ID, filter)
	if err != nil {
		return err
	}
	mending, err := h.catalogs.Mending(ctx, actor, submission.ID)
	if err != nil {
		return err
	}
	return page.Render(c, view.Report(view.ReportView{Report: report, Filter: filter, Mending: mending}))
}

func (h handlers) progress(c echo.Context) error {
	ctx := page.Context(c)
	submission, err := h.catalogs.Submission(ctx, page.Actor(c), submissionID(c))
	if err != nil {
		return err
	}
	return c.JSON(http.StatusOK, page.Progress{Pending: submission.Status.IsPending(), Percent: submission.Progress, Stage: i18n.T(ctx, view.Stage(submission))})
}

func (h handlers) delete(c echo.Context) error {
	actor := page.Actor(c)
	if err := h.catalogs.Delete(page.Context(c), actor, submissionID(c)); err != nil {
		return err
	}
	next := "/"
	if actor.IsSupplier() || actor.IsAdmin() {
		next = "/submissions"
	}
	return page.Done(c, next, "The file and its report have been deleted.")
}
