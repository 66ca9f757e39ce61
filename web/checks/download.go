package checks

import (
	"github.com/labstack/echo/v4"

	"catseal/web/page"
)

func (h handlers) downloadReport(c echo.Context) error {
	export, err := h.catalogs.Export(page.Context(c), page.Actor(c), submissionID(c))
	if err != nil {
		return err
	}
	defer export.Close()
	return page.SendReport(c, export, c.Param("extension"))
}

func (h handlers) downloadOriginal(c echo.Context) error {
	submission, file, err := h.catalogs.Original(page.Context(c), page.Actor(c), submissionID(c))
	if err != nil {
		return err
	}
	defer file.Close()
	page.SendUpload(c, submission.FileName, submission.CreatedAt, file)
	return nil
}
