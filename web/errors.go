package web

import (
	"errors"
	"net/http"
	"net/url"

	"github.com/labstack/echo/v4"

	"catseal/internal/apperr"
	"catseal/internal/i18n"
	"catseal/internal/store"
	"catseal/templates/ui"
	"catseal/web/page"
)

var errorTitles = map[apperr.Code]i18n.Text{
	apperr.Internal:        "Something went wrong",
	apperr.Invalid:         "That did not work",
	apperr.Unauthenticated: "Please sign in",
	apperr.Forbidden:       "Not allowed",
	apperr.NotFound:        "Page not found",
	apperr.Conflict:        "That is not possible now",
	apperr.TooLarge:        "Too large",
	apperr.RateLimited:     "Too many attempts",
	apperr.Unavailable:     "Not available at the moment",
}

// handleError turns every error into an answer: a page, or a problem document for the API.
func (s *Server) handleError(err error, c echo.Context) {
	if c.Response().Committed {
		return
	}
	refusal, status := classify(err)
	// The handler may have prepared a download.
	c.Response().Header().Del(echo.HeaderContentDisposition)
	c.Response().Header().Del(echo.HeaderContentType)
	page.SetRetryAfter(c, refusal)
	switch {
	case page.IsAPI(c.Request()):
		err = writeProblem(c, refusal, status)
	case refusal.Code == apperr.Unauthenticated:
		err = page.Redirect(c, signInPath(c.Request()))
	default:
		err = writeErrorPage(c, refusal, status)
	}
	if err != nil {
		s.app.Log.Debug("the error could not be sent", "error", err)
	}
}

func classify(err error) (refusal *apperr.Error, status int) {
	routing, ok := errors.AsType[*echo.HTTPError](err)
	switch {
	case !ok || routing.Code >= http.StatusInternalServerError:
		refusal = explainOutage(apperr.From(err))
		return refusal, refusal.Code.Status()
	case routing.Code == http.StatusNotFound:
		return apperr.Missing(), routing.Code
	default:
		return apperr.New(apperr.Invalid, "This address cannot be used in that way."), routing.Code
	}
}

// explainOutage names the internal faults that are no bug, and will pass.
func explainOutage(refusal *apperr.Error) *apperr.Error {
	switch {
	case refusal.Code != apperr.Internal:
		return refusal
	case store.IsFull(refusal.Cause):
		return apperr.New(apperr.Unavailable, "The portal has run out of storage space, so nothing was saved. Please try again later.")
	case store.IsUnavailable(refusal.Cause):
		return apperr.New(apperr.Unavailable, "The portal's database or file storage is busy or out of reach. Please try again in a moment.")
	default:
		return refusal
	}
}

func signInPath(r *http.Request) string {
	if r.Method != http.MethodGet {
		return "/sign-in"
	}
	return "/sign-in?next=" + url.QueryEscape(r.URL.RequestURI())
}

func writeErrorPage(c echo.Context, refusal *apperr.Error, status int) error {
	reference := ""
	if status >= http.StatusInternalServerError {
		reference = c.Response().Header().Get(echo.HeaderXRequestID)
	}
	message := refusal.Message
	// With no form to mark, a single field's fault says more than the summary.
	if len(refusal.Fields) == 1 {
		for _, fault := range refusal.Fields {
			message = fault
		}
	}
	return page.RenderStatus(c, status, ui.ErrorPage(errorTitles[refusal.Code], message.In(i18n.From(page.Context(c))), reference))
}

// problem is a problem document of RFC 9457.
type problem struct {
	Type      string            `json:"type"`
	Title     string            `json:"title"`
	Status    int               `json:"status"`
	Detail    string            `json:"detail"`
	Code      apperr.Code       `json:"code"`
	Fields    map[string]string `json:"fields,omitempty"`
	RequestID string            `json:"request_id"`
}

func writeProblem(c echo.Context, refusal *apperr.Error, status int) error {
	lang, header := i18n.From(page.Context(c)), c.Response().Header()
	document := problem{
		Type: "about:blank", Title: http.StatusText(status), Status: status, Detail: refusal.Message.In(lang),
		Code: refusal.Code, Fields: map[string]string{}, RequestID: header.Get(echo.HeaderXRequestID),
	}
	for name, fault := range refusal.Fields {
		document.Fields[name] = fault.In(lang)
	}
	if refusal.Code == apperr.Unauthenticated {
		header.Set(echo.HeaderWWWAuthenticate, "Bearer")
	}
	header.Set(echo.HeaderContentType, "application/problem+json")
	return c.JSON(status, document)
}
