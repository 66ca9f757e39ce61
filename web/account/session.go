package account

import (
	"strings"

	"github.com/labstack/echo/v4"

	"catseal/internal/accounts"
	"catseal/web/page"
)

const sessionCookie = "session"

// Authenticate is middleware that finds out who makes a request: by a bearer
// token on the API, and else by the session cookie. A token opens no page, so
// a leaked one can neither make further tokens nor invite anyone.
func Authenticate(service *accounts.Service) echo.MiddlewareFunc {
	return func(next echo.HandlerFunc) echo.HandlerFunc {
		return func(c echo.Context) error {
			actor, err := identify(c, service)
			if err != nil {
				return err
			}
			page.SetContext(c, accounts.WithActor(page.Context(c), actor))
			return next(c)
		}
	}
}

func identify(c echo.Context, service *accounts.Service) (accounts.Actor, error) {
	scheme, token, _ := strings.Cut(c.Request().Header.Get(echo.HeaderAuthorization), " ")
	if page.IsAPI(c.Request()) && strings.EqualFold(scheme, "Bearer") {
		return service.TokenActor(page.Context(c), strings.TrimSpace(token))
	}
	// The error page needs its stylesheet even when the database is away.
	if secret := page.Cookie(c, sessionCookie); secret != "" && !strings.HasPrefix(c.Path(), "/static/") {
		return service.SessionActor(page.Context(c), secret)
	}
	return accounts.Actor{}, nil
}

// enter gives the browser a new session in place of any that it had.
func (h handlers) enter(c echo.Context, session accounts.Session, path string) error {
	if old := page.Cookie(c, sessionCookie); old != "" {
		if err := h.accounts.SignOut(page.Context(c), old); err != nil {
			return err
		}
	}
	page.SetCookie(c, sessionCookie, session.Secret, accounts.SessionLifetime)
	return page.Redirect(c, path)
}

// home is where an actor's next step is most likely to be.
func home(actor accounts.Actor) string {
	switch {
	case actor.IsAdmin():
		return "/admin"
	case !actor.IsApproved():
		return "/onboarding"
	case actor.IsSupplier():
		return "/submissions"
	default:
		return "/"
	}
}
