package api

import (
	"bufio"
	"cmp"
	"errors"
	"io"
	"mime"
	"net/http"
	"slices"
	"time"

	"github.com/labstack/echo/v4"

	"catseal/internal/apperr"
	"catseal/internal/catalogs"
	"catseal/internal/certify/model"
	"catseal/internal/certify/rule"
	"catseal/web/page"
)

const longestWaitSeconds = 50

var reportExtensions = []string{"json", "csv", "xlsx", "pdf", "html"}

type submission struct {
	ID       catalogs.SubmissionID `json:"id"`
	Status   catalogs.Status       `json:"status"`
	Progress int                   `json:"progress"`
	URL      string                `json:"url"`
	FileName string                `json:"file_name"`
	Size     int64                 `json:"size"`
	SHA256   string                `json:"sha256"`
	*gist
	Certificate catalogs.CertificateID `json:"certificate,omitempty"`
	CreatedAt   time.Time              `json:"created_at"`
	FinishedAt  *time.Time             `json:"finished_at,omitempty"`
	ExpiresAt   *time.Time             `json:"expires_at,omitempty"`
}

// gist is there once the check has a verdict.
type gist struct {
	Format         model.Format `json:"format"`
	CatalogID      string       `json:"catalog_id,omitempty"`
	CatalogVersion string       `json:"catalog_version,omitempty"`
	Products       int          `json:"products"`
	Counts         rule.Counts  `json:"counts"`
}

func (h handlers) describeSubmission(s catalogs.Submission) submission {
	described := submission{
		ID: s.ID, Status: s.Status, Progress: s.Progress, URL: h.baseURL + "/submissions/" + string(s.ID),
		FileName: s.FileName, Size: s.Size, SHA256: s.SHA256, Certificate: s.CertificateID,
		CreatedAt: s.CreatedAt, FinishedAt: s.FinishedAt, ExpiresAt: s.ExpiresAt,
	}
	if s.Status.HasReport() {
		described.gist = &gist{Format: s.Format, CatalogID: s.CatalogID, CatalogVersion: s.CatalogVersion, Products: s.Products, Counts: s.Counts}
	}
	return described
}

func submissionID(c echo.Context) catalogs.SubmissionID { return catalogs.SubmissionID(c.Param("id")) }

func (h handlers) submit(c echo.Context) error {
	file, err := receive(c)
	if err != nil {
		return err
	}
	option := func(name string) string { return cmp.Or(c.QueryParam(name), file.Fields.Get(name)) }
	created, err := h.catalogs.Submit(page.Context(c), page.Actor(c), catalogs.Upload{
		FileName: cmp.Or(option("filename"), file.Name), Content: file.Content, LeastSize: page.LeastFileSize(c),
		RuleSet: option("rule_set"), Catalog: option("catalog"),
	})
	if err != nil {
		return err
	}
	c.Response().Header().Set(echo.HeaderLocation, prefix+"/submissions/"+string(created.ID))
	return c.JSON(http.StatusAccepted, h.describeSubmission(created))
}

// receive takes any body but a real multipart form for the file itself,
// whatever type it claims: curl calls it a form unless told otherwise.
func receive(c echo.Context) (page.Upload, error) {
	mediaType, parameters, _ := mime.ParseMediaType(c.Request().Header.Get(echo.HeaderContentType))
	if mediaType == echo.MIMEMultipartForm && parameters["boundary"] != "" {
		file, err := page.ReceiveFile(c, "file")
		if apperr.Is(err, apperr.Invalid) {
			err = apperr.New(apperr.Invalid, "The form is damaged, or has no file with a name in the field “file”.").Because(err)
		}
		return file, err
	}
	body := bufio.NewReader(page.LargeBody(c))
	_, err := body.Peek(1)
	if errors.Is(err, io.EOF) {
		err = apperr.New(apperr.Invalid, "The request has no body. Send the file as the body, or as the multipart field “file”.")
	}
	return page.Upload{Content: body}, err
}

func (h handlers) submission(c echo.Context) error {
	seconds, err := number(c, "wait", 0, longestWaitSeconds)
	if err != nil {
		return err
	}
	found, err := h.catalogs.Await(page.Context(c), page.Actor(c), submissionID(c), time.Duration(seconds)*time.Second)
	if err != nil {
		return err
	}
	return c.JSON(http.StatusOK, h.describeSubmission(found))
}

func (h handlers) submissions(c echo.Context) error {
	query, err := listQuery(c)
	if err != nil {
		return err
	}
	status := catalogs.Status(c.QueryParam("status"))
	if status != "" && !slices.Contains(catalogs.Statuses(), status) {
		return apperr.Field("status", "There is no status {0}.", string(status))
	}
	rows, err := h.catalogs.Submissions(page.Context(c), page.Actor(c), catalogs.SubmissionFilter{Query: query, Status: status})
	if err != nil {
		return err
	}
	return sendList(h, c, query, rows, h.describeSubmission)
}

func (h handlers) report(extension string) echo.HandlerFunc {
	return func(c echo.Context) error {
		export, err := h.catalogs.Export(page.Context(c), page.Actor(c), submissionID(c))
		if err != nil {
			return err
		}
		defer export.Close()
		return page.SendReport(c, export, extension)
	}
}

type ruleSet struct {
	ID      string `json:"id"`
	Name    string `json:"name"`
	Default bool   `json:"default"`
}

func (h handlers) ruleSets(c echo.Context) error {
	choices, err := h.catalogs.RuleSetChoices(page.Context(c), page.Actor(c))
	if err != nil {
		return err
	}
	sets := []ruleSet{}
	for i, choice := range choices {
		sets = append(sets, ruleSet{ID: choice.ID, Name: choice.Name, Default: i == 0})
	}
	return c.JSON(http.StatusOK, whole[ruleSet]{Items: sets})
}
