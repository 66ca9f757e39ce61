package checks

import (
	"net/http"
	"path"
	"strings"

	"github.com/labstack/echo/v4"

	"catseal/internal/apperr"
	"catseal/internal/catalogs"
	"catseal/internal/i18n"
	"catseal/internal/reports"
	"catseal/internal/store"
	"catseal/web/page"
)

func (h handlers) downloadReport(c echo.Context) error {
	return SendReport(c, h.catalogs, submissionID(c), c.Param("extension"))
}

// SendReport answers with a submission's report, in the format that has the extension.
func SendReport(c echo.Context, service *catalogs.Service, id catalogs.SubmissionID, extension string) error {
	ctx := page.Context(c)
	format, known := reports.ByExtension(extension)
	if !known {
		return apperr.Missing()
	}
	export, err := service.Export(ctx, page.Actor(c), id)
	if err != nil {
		return err
	}
	defer export.Close()
	name := export.Submission.FileName
	page.Attachment(c, strings.TrimSuffix(name, path.Ext(name))+"-report."+format.Extension(), format.ContentType())
	return reports.Write(c.Response(), format, export.Result, i18n.From(ctx), export.Findings())
}

func (h handlers) downloadOriginal(c echo.Context) error {
	submission, file, err := h.catalogs.Original(page.Context(c), page.Actor(c), submissionID(c))
	if err != nil {
		return err
	}
	defer file.Close()
	// Whatever the file holds, no browser may run it as part of this site.
	page.Attachment(c, submission.FileName, echo.MIMEOctetStream)
	http.ServeContent(c.Response(), c.Request(), "", submission.CreatedAt, store.Reader(file))
	return nil
}
