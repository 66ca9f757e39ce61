package page

import (
	"bytes"
	"crypto/subtle"
	"io"
	"mime"
	"mime/multipart"
	"net/http"
	"strings"
	"time"

	"github.com/labstack/echo/v4"

	"catseal/internal/apperr"
	"catseal/internal/store"
	"catseal/templates/ui"
)

const (
	csrfCookie   = "csrf"
	csrfLifetime = 365 * 24 * time.Hour
	// csrfPrefix is how much of a multipart body is searched for the token.
	csrfPrefix = 4 << 10
)

// IsAPI reports whether a request is for the JSON API.
func IsAPI(r *http.Request) bool { return strings.HasPrefix(r.URL.Path, "/api/") }

// CSRF is middleware that refuses forged requests twice over: by the origin
// that the browser states, and by a token that form and cookie must share.
// The origin, which may be empty, is the site's address as browsers see it.
func CSRF(origin string) (echo.MiddlewareFunc, error) {
	origins := http.NewCrossOriginProtection()
	if origin != "" {
		if err := origins.AddTrustedOrigin(origin); err != nil {
			return nil, err
		}
	}
	return func(next echo.HandlerFunc) echo.HandlerFunc {
		return func(c echo.Context) error {
			r := c.Request()
			if needsToken(r) && (origins.Check(r) != nil || !hasToken(c)) {
				return apperr.New(apperr.Forbidden, "The form has expired or was not sent from this site, so nothing was changed. Allow cookies, reload the page and try again.")
			}
			return next(c)
		}
	}, nil
}

func needsToken(r *http.Request) bool {
	if r.Method == http.MethodGet || r.Method == http.MethodHead || r.Method == http.MethodOptions {
		return false
	}
	// Another site can neither add a bearer token nor gain anything without cookies.
	hasBearer := strings.HasPrefix(strings.ToLower(r.Header.Get(echo.HeaderAuthorization)), "bearer ")
	return !IsAPI(r) || !hasBearer && len(r.Cookies()) > 0
}

func hasToken(c echo.Context) bool {
	want := Cookie(c, csrfCookie)
	return store.IsID(want) && subtle.ConstantTimeCompare([]byte(want), []byte(sentToken(c.Request()))) == 1
}

// sentToken takes the token from the first part of a multipart body and puts
// back what it read, so that the handler can still stream the rest.
func sentToken(r *http.Request) string {
	mediaType, parameters, _ := mime.ParseMediaType(r.Header.Get(echo.HeaderContentType))
	if mediaType != echo.MIMEMultipartForm {
		return r.PostFormValue(ui.CSRFField)
	}
	var seen bytes.Buffer
	parts := multipart.NewReader(io.TeeReader(io.LimitReader(r.Body, csrfPrefix), &seen), parameters["boundary"])
	r.Body = struct {
		io.Reader
		io.Closer
	}{io.MultiReader(&seen, r.Body), r.Body}
	part, err := parts.NextPart()
	if err != nil || part.FormName() != ui.CSRFField {
		return ""
	}
	token, _ := io.ReadAll(part) // A token that is cut short does not match.
	return string(token)
}

// csrfToken returns the browser's token, and gives it one if it has none.
func csrfToken(c echo.Context) string {
	token := Cookie(c, csrfCookie)
	if !store.IsID(token) {
		token = store.NewID()
		SetCookie(c, csrfCookie, token, csrfLifetime)
	}
	return token
}
