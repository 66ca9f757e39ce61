package web

import (
	"slices"
	"time"

	"github.com/labstack/echo/v4"
	"golang.org/x/text/language"

	"catseal/internal/i18n"
	"catseal/web/page"
)

const (
	languageCookie   = "language"
	languageLifetime = 365 * 24 * time.Hour
)

func isSpoken(lang i18n.Lang) bool { return slices.Contains(i18n.Languages(), lang) }

// chooseLanguage follows the reader's own choice, and else the browser's.
func chooseLanguage(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) error {
		lang := i18n.Lang(page.Cookie(c, languageCookie))
		if !isSpoken(lang) {
			lang = browserLanguage(c.Request().Header.Get("Accept-Language"))
		}
		page.SetContext(c, i18n.WithLang(page.Context(c), lang))
		return next(c)
	}
}

func browserLanguage(header string) i18n.Lang {
	const longestUseful = 256
	wanted, _, _ := language.ParseAcceptLanguage(header[:min(len(header), longestUseful)]) // A damaged header wants nothing.
	for _, tag := range wanted {
		if base, _ := tag.Base(); isSpoken(i18n.Lang(base.String())) {
			return i18n.Lang(base.String())
		}
	}
	return i18n.English
}

func switchLanguage(c echo.Context) error {
	if lang := i18n.Lang(c.FormValue("language")); isSpoken(lang) {
		page.SetCookie(c, languageCookie, string(lang), languageLifetime)
	}
	return page.Redirect(c, page.LocalPath(c.FormValue("back"), "/"))
}
