// Package page is what handlers of every area share: rendering, redirects,
// forms, cookies and uploads.
package page

import (
	"bytes"
	"context"
	"mime"
	"net/http"
	"net/url"
	"strconv"
	"strings"

	"github.com/a-h/templ"
	"github.com/labstack/echo/v4"

	"catseal/internal/accounts"
	"catseal/internal/apperr"
	"catseal/templates/ui"
)

// Context returns the request's context.
func Context(c echo.Context) context.Context { return c.Request().Context() }

// SetContext replaces the request's context, for what follows in the chain.
func SetContext(c echo.Context, ctx context.Context) { //nolint:revive // As in every helper here, the request comes first.
	c.SetRequest(c.Request().WithContext(ctx))
}

// Actor returns whoever makes the request.
func Actor(c echo.Context) accounts.Actor { return accounts.ActorFrom(Context(c)) }

// Render answers with a page.
func Render(c echo.Context, view templ.Component) error { return RenderStatus(c, http.StatusOK, view) }

// RenderStatus renders into a buffer first, so that a fault never sends half a page.
func RenderStatus(c echo.Context, status int, view templ.Component) error {
	var html bytes.Buffer
	if err := view.Render(ui.WithFrame(Context(c), frame(c)), &html); err != nil {
		return err
	}
	return c.HTMLBlob(status, html.Bytes())
}

// Redirect sends the browser on to a path of this site.
func Redirect(c echo.Context, path string) error { return c.Redirect(http.StatusSeeOther, path) }

// LocalPath returns an address that a user supplied if it stays on this site, and else the fallback.
func LocalPath(address, fallback string) string {
	_, err := url.Parse(address)
	if err != nil || !strings.HasPrefix(address, "/") || strings.HasPrefix(address, "//") || strings.Contains(address, `\`) {
		return fallback
	}
	return address
}

// Refused shows a form again, with what was typed and why it was refused.
// An error that the user cannot mend in the form goes on to the error handler.
func Refused(c echo.Context, err error, view func(ui.FormState) templ.Component) error {
	refusal := apperr.From(err)
	switch refusal.Code {
	case apperr.Invalid, apperr.Conflict, apperr.TooLarge, apperr.RateLimited:
		SetRetryAfter(c, refusal)
		state := ui.FormState{Values: c.Request().PostForm, Problem: refusal.Message, Errors: refusal.Fields}
		return RenderStatus(c, refusal.Code.Status(), view(state))
	default:
		return err
	}
}

// SetRetryAfter tells the client how long to wait, if the refusal knows.
func SetRetryAfter(c echo.Context, refusal *apperr.Error) {
	if refusal.RetryAfter > 0 {
		c.Response().Header().Set(echo.HeaderRetryAfter, strconv.Itoa(int(refusal.RetryAfter.Seconds())+1))
	}
}

// lastPage keeps offsets far from overflowing.
const lastPage = 10_000_000

// Pager reads the page number from the address. The caller sets Total.
func Pager(c echo.Context, perPage int) ui.Pager {
	number, _ := strconv.Atoi(c.QueryParam(ui.PageParameter))
	address := c.Request().URL
	return ui.Pager{Page: min(max(number, 1), lastPage), PerPage: perPage, URL: url.URL{Path: address.Path, RawQuery: address.RawQuery}}
}

// Progress is what the script behind a progress bar asks for.
type Progress struct {
	Pending bool   `json:"pending"`
	Percent int    `json:"percent"`
	Stage   string `json:"stage"`
}

// Attachment makes the answer a download. Write the content to c.Response().
func Attachment(c echo.Context, fileName, contentType string) {
	header := c.Response().Header()
	header.Set(echo.HeaderContentType, contentType)
	header.Set(echo.HeaderContentDisposition, mime.FormatMediaType("attachment", map[string]string{"filename": fileName}))
}

// KeepFromSearchEngines is for a page that only its link protects.
func KeepFromSearchEngines(c echo.Context) { c.Response().Header().Set("X-Robots-Tag", "noindex") }

// Number is the page of a listing that the request asks for.
func Number(c echo.Context) int { return Pager(c, accounts.PageSize).Page }

// PagerOf leads to the other pages of a listing.
func PagerOf[Row any](c echo.Context, listing accounts.Listing[Row]) ui.Pager {
	pager := Pager(c, accounts.PageSize)
	pager.Page, pager.Total = listing.Page, listing.Total
	return pager
}
