package checks

import (
	"bytes"
	"net/http"
	"time"

	"github.com/a-h/templ"
	"github.com/labstack/echo/v4"

	"catseal/examples"
	"catseal/internal/apperr"
	"catseal/internal/catalogs"
	view "catseal/templates/checks"
	"catseal/templates/ui"
	"catseal/web/page"
)

// verdictPatience lets most files go straight to their report.
const verdictPatience = time.Second

func (h handlers) homeView(c echo.Context) (view.HomeView, error) {
	allowance, err := h.catalogs.Allowance(page.Context(c), page.Actor(c))
	if err != nil {
		return view.HomeView{}, err
	}
	ruleSets, err := h.catalogs.RuleSetChoices(page.Context(c), page.Actor(c))
	if err != nil {
		return view.HomeView{}, err
	}
	published, err := h.catalogs.CatalogsToMatch(page.Context(c), page.Actor(c))
	return view.HomeView{
		Allowance: allowance, RuleSets: ruleSets, Catalogs: published,
		Visitor: page.Actor(c).IsVisitor(), Form: ui.FormState{Values: c.QueryParams()},
	}, err
}

func (h handlers) home(c echo.Context) error {
	home, err := h.homeView(c)
	if err != nil {
		return err
	}
	return page.Render(c, view.Home(home))
}

func (h handlers) upload(c echo.Context) error {
	file, err := page.ReceiveFile(c, view.FileField)
	if err != nil {
		return h.refuse(c, err)
	}
	return h.submit(c, catalogs.Upload{
		FileName: file.Name, Content: file.Content, RuleSet: file.Fields.Get("rule_set"),
		Catalog: file.Fields.Get(view.CatalogField), LeastSize: page.LeastFileSize(c),
	})
}

// checkExample always makes a trial: nobody is certified for our catalog.
func (h handlers) checkExample(c echo.Context) error {
	content, err := example(c)
	if err != nil {
		return err
	}
	return h.submit(c, catalogs.Upload{FileName: c.Param("name"), Content: bytes.NewReader(content), Trial: true})
}

func (h handlers) submit(c echo.Context, upload catalogs.Upload) error {
	ctx, actor := page.Context(c), page.Actor(c)
	submission, err := h.catalogs.Submit(ctx, actor, upload)
	if err != nil {
		return h.refuse(c, err)
	}
	// The file is safe whatever this says, and the next page asks again.
	_, _ = h.catalogs.Await(ctx, actor, submission.ID, verdictPatience)
	return page.Redirect(c, view.SubmissionPath(submission.ID))
}

func (h handlers) refuse(c echo.Context, refusal error) error {
	home, err := h.homeView(c)
	if err != nil {
		return err
	}
	return page.Refused(c, refusal, func(form ui.FormState) templ.Component {
		home.Form = form
		return view.Home(home)
	})
}

func example(c echo.Context) ([]byte, error) {
	content, err := examples.Files.ReadFile(c.Param("name"))
	if err != nil {
		return nil, apperr.Missing()
	}
	return content, nil
}

func downloadExample(c echo.Context) error {
	content, err := example(c)
	if err != nil {
		return err
	}
	page.Attachment(c, c.Param("name"), echo.MIMEApplicationXML)
	return c.Blob(http.StatusOK, echo.MIMEApplicationXML, content)
}
