package account

import (
	"github.com/a-h/templ"
	"github.com/labstack/echo/v4"

	"catseal/internal/accounts"
	view "catseal/templates/account"
	"catseal/templates/ui"
	"catseal/web/page"
)

func (h handlers) showTokens(c echo.Context) error {
	tokens, err := h.accounts.Tokens(page.Context(c), page.Actor(c))
	if err != nil {
		return err
	}
	return page.Render(c, view.Tokens(tokens, "", ui.FormState{}))
}

// createToken answers with the page itself: a redirect would have to store the secret.
func (h handlers) createToken(c echo.Context) error {
	secret, refusal := h.accounts.CreateToken(page.Context(c), page.Actor(c), c.FormValue("name"))
	tokens, err := h.accounts.Tokens(page.Context(c), page.Actor(c))
	if err != nil {
		return err
	}
	if refusal != nil {
		return page.Refused(c, refusal, func(form ui.FormState) templ.Component { return view.Tokens(tokens, "", form) })
	}
	return page.Render(c, view.Tokens(tokens, secret, ui.FormState{}))
}

func (h handlers) revokeToken(c echo.Context) error {
	if err := h.accounts.RevokeToken(page.Context(c), page.Actor(c), accounts.TokenID(c.Param("id"))); err != nil {
		return err
	}
	return page.Done(c, "/account/tokens", "The token is revoked.")
}
