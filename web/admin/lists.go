package admin

import (
	"github.com/labstack/echo/v4"

	"catseal/internal/accounts"
	view "catseal/templates/admin"
	"catseal/web/page"
)

func (h handlers) showWaiting(c echo.Context) error {
	ctx, actor := page.Context(c), page.Actor(c)
	companies, err := h.accounts.Companies(ctx, actor, accounts.CompanyFilter{Query: query(c), Status: accounts.Submitted})
	if err != nil {
		return err
	}
	var links accounts.Listing[accounts.Link]
	if !h.accounts.SendsMail() {
		if links, err = h.accounts.UnsentLinks(ctx, actor); err != nil {
			return err
		}
	}
	return page.Render(c, view.Waiting(listOf(c, companies), links))
}

func (h handlers) listCompanies(c echo.Context) error {
	filter := accounts.CompanyFilter{Query: query(c), Role: accounts.Role(c.QueryParam("role")), Status: accounts.Status(c.QueryParam("status"))}
	companies, err := h.accounts.Companies(page.Context(c), page.Actor(c), filter)
	if err != nil {
		return err
	}
	return page.Render(c, view.Companies(listOf(c, companies)))
}

func (h handlers) listUsers(c echo.Context) error {
	filter := accounts.UserFilter{Query: query(c), Role: accounts.Role(c.QueryParam("role"))}
	users, err := h.accounts.Users(page.Context(c), page.Actor(c), filter)
	if err != nil {
		return err
	}
	return page.Render(c, view.Users(listOf(c, users), page.Actor(c)))
}

func (h handlers) listLinks(c echo.Context) error {
	links, err := h.accounts.OpenLinks(page.Context(c), page.Actor(c), query(c))
	if err != nil {
		return err
	}
	return page.Render(c, view.Links(listOf(c, links)))
}

func (h handlers) showAuditLog(c echo.Context) error {
	filter := accounts.AuditFilter{Query: query(c), Company: accounts.CompanyID(c.QueryParam("company"))}
	entries, err := h.accounts.AuditLog(page.Context(c), page.Actor(c), filter)
	if err != nil {
		return err
	}
	return page.Render(c, view.AuditLog(listOf(c, entries)))
}
