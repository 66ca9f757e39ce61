package api

import (
	"encoding/json"

	"github.com/labstack/echo/v4"

	"catseal/internal/certificate"
	"catseal/web/page"
)

func (h handlers) certificate(c echo.Context) error {
	found, err := h.catalogs.Certificate(page.Context(c), page.Actor(c), certificate.ID(c.Param("id")))
	if err != nil {
		return err
	}
	page.KeepFromSearchEngines(c)
	c.Response().Header().Set(echo.HeaderContentType, echo.MIMEApplicationJSON)
	encoder := json.NewEncoder(c.Response())
	encoder.SetEscapeHTML(false) // The signed bytes go out as they are.
	return encoder.Encode(certificate.Document{Standing: &found.Standing, Signed: found.Signed})
}
