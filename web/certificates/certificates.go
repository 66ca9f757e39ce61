// Package certificates serves a certificate's public page, its downloads, and the portal's key.
package certificates

import (
	"bytes"
	"io"
	"net/http"

	"github.com/a-h/templ"
	"github.com/labstack/echo/v4"

	"catseal/internal/catalogs"
	"catseal/internal/certificate"
	"catseal/internal/clock"
	"catseal/internal/i18n"
	view "catseal/templates/certificates"
	"catseal/templates/ui"
	"catseal/web/page"
)

type handlers struct {
	catalogs *catalogs.Service
	baseURL  string
	clock    clock.Clock
}

// Routes adds the area's routes.
func Routes(e *echo.Echo, service *catalogs.Service, baseURL string, clock clock.Clock) {
	h := handlers{catalogs: service, baseURL: baseURL, clock: clock}
	e.GET(certificate.KeyPath, h.key)
	e.GET("/certificates/:id", h.with(show))
	e.POST("/certificates/:id", h.with(testFile))
	e.GET("/certificates/:id/certificate.json", h.with(downloadRecord))
	e.GET("/certificates/:id/certificate.pdf", h.with(h.downloadPDF))
	e.GET("/certificates/:id/badge.svg", h.with(badge))
	e.POST("/certificates/:id/revoke", h.with(h.revoke))
}

// with loads the certificate that the address names.
func (h handlers) with(handle func(echo.Context, view.View) error) echo.HandlerFunc {
	return func(c echo.Context) error {
		actor := page.Actor(c)
		found, err := h.catalogs.Certificate(page.Context(c), actor, certificate.ID(c.Param("id")))
		if err != nil {
			return err
		}
		page.KeepFromSearchEngines(c)
		return handle(c, view.View{Certificate: found, Address: h.baseURL + found.Record.ID.Path(), MayRevoke: actor.IsAdmin()})
	}
}

func show(c echo.Context, v view.View) error { return page.Render(c, view.Certificate(v)) }

// testFile hashes a file as it arrives, and keeps nothing of it.
func testFile(c echo.Context, v view.View) error {
	test, err := receiveTest(c, v.Record)
	if err != nil {
		return page.Refused(c, err, func(form ui.FormState) templ.Component {
			v.TestForm = form
			return view.Certificate(v)
		})
	}
	v.Test = &test
	return show(c, v)
}

func receiveTest(c echo.Context, record certificate.Record) (view.FileTest, error) {
	// A browser shows no answer until it has sent all, so a longer file is read on, within reason.
	const mostExcess = 4 << 30
	file, err := page.ReceiveFile(c, view.FileField)
	if err != nil {
		return view.FileTest{}, err
	}
	matches, err := record.Covers(file.Content)
	if err == nil {
		_, err = io.Copy(io.Discard, io.LimitReader(file.Content, mostExcess))
	}
	return view.FileTest{Name: file.Name, Matches: matches}, err
}

func downloadRecord(c echo.Context, v view.View) error {
	return download(c, v, "json", echo.MIMEApplicationJSON, v.Signed.File())
}

func (h handlers) downloadPDF(c echo.Context, v view.View) error {
	var pdf bytes.Buffer
	if err := v.WritePDF(&pdf, i18n.From(page.Context(c)), v.Address, h.clock.Now()); err != nil {
		return err
	}
	return download(c, v, "pdf", "application/pdf", pdf.Bytes())
}

func download(c echo.Context, v view.View, extension, contentType string, content []byte) error {
	page.Attachment(c, "certificate-"+string(v.Record.ID)+"."+extension, contentType)
	return c.Blob(http.StatusOK, contentType, content)
}

func badge(c echo.Context, v view.View) error {
	// Other sites show it, so a short while in a cache is worth a revocation's delay.
	c.Response().Header().Set(echo.HeaderCacheControl, "private, max-age=300")
	return c.Blob(http.StatusOK, "image/svg+xml", v.Badge(i18n.From(page.Context(c))))
}

func (h handlers) revoke(c echo.Context, v view.View) error {
	if err := h.catalogs.Revoke(page.Context(c), page.Actor(c), v.Record.ID, c.FormValue("reason")); err != nil {
		return page.Refused(c, err, func(form ui.FormState) templ.Component {
			v.RevokeForm = form
			return view.Certificate(v)
		})
	}
	return page.Done(c, v.Record.ID.Path(), "The certificate has been revoked.")
}

func (h handlers) key(c echo.Context) error {
	key, err := h.catalogs.PublicKey(page.Context(c))
	if err != nil {
		return err
	}
	file, err := certificate.EncodeKey(key)
	if err != nil {
		return err
	}
	return c.Blob(http.StatusOK, "application/x-pem-file", file)
}
