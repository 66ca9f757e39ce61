package page

import (
	"net/http"
	"path"
	"strings"
	"time"

	"github.com/labstack/echo/v4"

	"catseal/internal/apperr"
	"catseal/internal/catalogs"
	"catseal/internal/i18n"
	"catseal/internal/reports"
	"catseal/internal/store"
)

// SendUpload answers with a supplier's file. Whatever it holds, no browser may run it as part of this site.
func SendUpload(c echo.Context, name string, modified time.Time, file store.File) {
	Attachment(c, name, echo.MIMEOctetStream)
	http.ServeContent(c.Response(), c.Request(), "", modified, store.Reader(file))
}

// SendReport answers with a report in the format that an extension names.
func SendReport(c echo.Context, export *catalogs.Export, extension string) error {
	format, known := reports.ByExtension(extension)
	if !known {
		return apperr.Missing()
	}
	name := export.Submission.FileName
	Attachment(c, strings.TrimSuffix(name, path.Ext(name))+"-report."+format.Extension(), format.ContentType())
	return reports.Write(c.Response(), format, export.Result, i18n.From(Context(c)), export.Findings())
}
