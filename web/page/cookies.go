package page

import (
	"net/http"
	"net/url"
	"time"

	"github.com/labstack/echo/v4"

	"catseal/internal/i18n"
	"catseal/templates/ui"
)

const (
	secureKey   = "page.secure"
	flashCookie = "flash"
)

// SecureCookies is middleware for a site that is reached by HTTPS.
func SecureCookies(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) error {
		c.Set(secureKey, true)
		return next(c)
	}
}

func newCookie(c echo.Context, name string) *http.Cookie {
	cookie := &http.Cookie{Name: "catseal_" + name, Path: "/", HttpOnly: true, SameSite: http.SameSiteLaxMode}
	if c.Get(secureKey) != nil {
		// With this prefix, browsers let no other subdomain set the cookie.
		cookie.Name, cookie.Secure = "__Host-"+cookie.Name, true
	}
	return cookie
}

// Cookie returns what [SetCookie] stored, or "".
func Cookie(c echo.Context, name string) string {
	cookie, err := c.Cookie(newCookie(c, name).Name)
	if err != nil {
		return ""
	}
	return cookie.Value
}

// SetCookie stores a value that scripts cannot read. With no lifetime it ends with the browser.
func SetCookie(c echo.Context, name, value string, lifetime time.Duration) {
	cookie := newCookie(c, name)
	cookie.Value, cookie.MaxAge = value, int(lifetime.Seconds())
	c.SetCookie(cookie)
}

// DeleteCookie removes a cookie from the browser.
func DeleteCookie(c echo.Context, name string) { SetCookie(c, name, "", -time.Second) }

// Flash leaves a message for the next page that the browser shows.
func Flash(c echo.Context, tone ui.Tone, text i18n.Text, args ...string) {
	message := url.Values{"tone": {string(tone)}, "text": {i18n.T(Context(c), text, args...)}}
	SetCookie(c, flashCookie, message.Encode(), time.Minute)
}

// Done redirects to a page that then confirms what was done.
func Done(c echo.Context, path string, text i18n.Text, args ...string) error {
	Flash(c, ui.Success, text, args...)
	return Redirect(c, path)
}

func takeFlash(c echo.Context) ui.Flash {
	stored := Cookie(c, flashCookie)
	if stored == "" {
		return ui.Flash{}
	}
	DeleteCookie(c, flashCookie)
	message, _ := url.ParseQuery(stored) // A damaged cookie gives no message.
	return ui.Flash{Tone: ui.Tone(message.Get("tone")), Text: message.Get("text")}
}
