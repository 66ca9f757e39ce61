package page

import (
	"errors"
	"io"
	"math"
	"net/http"
	"net/url"
	"strings"
	"time"
	"unicode/utf8"

	"github.com/labstack/echo/v4"

	"catseal/internal/apperr"
)

const (
	bodyKey = "page.body"
	// formLimit bounds every body that a handler does not take as an upload.
	formLimit = 1 << 20
)

// GuardBody is middleware that bounds a request's size and drops a connection
// that makes no progress for the stall time. There is no limit on the total
// time, so a large transfer on a slow line can finish.
func GuardBody(stall time.Duration) echo.MiddlewareFunc {
	return func(next echo.HandlerFunc) echo.HandlerFunc {
		return func(c echo.Context) error {
			r, response := c.Request(), c.Response()
			pace := pace{control: http.NewResponseController(response.Writer), stall: stall}
			response.Writer = pacedWriter{ResponseWriter: response.Writer, pace: pace}
			body := &guardedBody{ReadCloser: r.Body, pace: pace, left: formLimit}
			if r.ContentLength != 0 {
				// Also covers the server's own draining of a body that nobody reads.
				_ = pace.control.SetReadDeadline(pace.deadline())
			}
			r.Body = body
			c.Set(bodyKey, body)
			return next(c)
		}
	}
}

// LargeBody lifts the size limit, for a handler that enforces its own.
func LargeBody(c echo.Context) io.Reader {
	if body, ok := c.Get(bodyKey).(*guardedBody); ok {
		body.left = math.MaxInt64
	}
	return c.Request().Body
}

// pace sets deadlines. That fails only on a closed connection, which the read
// or write that follows reports anyway.
type pace struct {
	control *http.ResponseController
	stall   time.Duration
}

func (p pace) deadline() time.Time { return time.Now().Add(p.stall) }

type guardedBody struct {
	io.ReadCloser
	pace
	left int64
}

func (b *guardedBody) Read(p []byte) (int, error) {
	_ = b.control.SetReadDeadline(b.deadline())
	n, err := b.ReadCloser.Read(p)
	if b.left -= int64(n); b.left < 0 {
		return 0, apperr.New(apperr.TooLarge, "The form holds more text than can be accepted.")
	}
	if errors.Is(err, io.EOF) {
		// From here on a deadline would cancel the request while it is worked on.
		_ = b.control.SetReadDeadline(time.Time{})
	} else if err != nil {
		err = apperr.New(apperr.Invalid, "The transfer broke off before its end, and nothing was kept. Please try again.").Because(err)
	}
	return n, err
}

type pacedWriter struct {
	http.ResponseWriter
	pace
}

func (w pacedWriter) Write(p []byte) (int, error) {
	_ = w.control.SetWriteDeadline(w.deadline())
	return w.ResponseWriter.Write(p)
}

func (w pacedWriter) Unwrap() http.ResponseWriter { return w.ResponseWriter }

// ParseInput is middleware that reads the query and any plain form, and lets
// only proper text through: databases refuse or mangle anything else.
func ParseInput(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) error {
		r := c.Request()
		input, err := r.URL.Query(), error(nil)
		// A file sent to the API may well claim to be a form.
		if !IsAPI(r) {
			err = r.ParseForm()
			input = r.Form
		}
		if apperr.Is(err, apperr.TooLarge) {
			return err
		}
		if err != nil || !isText(r.URL.Path) || !allText(input) {
			return unreadable(err)
		}
		return next(c)
	}
}

func unreadable(cause error) error {
	return apperr.New(apperr.Invalid, "The request is damaged and could not be read. Reload the page and try again.").Because(cause)
}

func isText(value string) bool { return utf8.ValidString(value) && !strings.ContainsRune(value, 0) }

func allText(input url.Values) bool {
	for _, values := range input {
		for _, value := range values {
			if !isText(value) {
				return false
			}
		}
	}
	return true
}
