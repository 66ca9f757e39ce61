package account

import (
	"github.com/a-h/templ"
	"github.com/labstack/echo/v4"

	"catseal/internal/accounts"
	view "catseal/templates/account"
	"catseal/templates/ui"
	"catseal/web/page"
)

const colleaguesPath = "/company/colleagues"

func (h handlers) ownTeam(c echo.Context) (accounts.Team, error) {
	company, err := h.accounts.OwnCompany(page.Context(c), page.Actor(c))
	if err != nil {
		return accounts.Team{}, err
	}
	return h.accounts.Team(page.Context(c), page.Actor(c), company.ID)
}

func (h handlers) showColleagues(c echo.Context) error {
	team, err := h.ownTeam(c)
	if err != nil {
		return err
	}
	return page.Render(c, view.Colleagues(team, page.Actor(c), ui.FormState{}))
}

func (h handlers) inviteColleague(c echo.Context) error {
	team, err := h.ownTeam(c)
	if err != nil {
		return err
	}
	actor := page.Actor(c)
	link, err := h.accounts.InviteColleague(page.Context(c), actor, actor.CompanyID, c.FormValue("email"))
	if err != nil {
		return page.Refused(c, err, func(form ui.FormState) templ.Component { return view.Colleagues(team, actor, form) })
	}
	if h.accounts.SendsMail() {
		return page.Done(c, colleaguesPath, "The invitation is on its way to {0}.", link.Email)
	}
	return page.Done(c, colleaguesPath, "{0} is invited. This portal sends no mail by itself, so an administrator will pass the link on.", link.Email)
}

// back is the list from which a user or an invitation is being removed.
func back(c echo.Context) string {
	if page.Actor(c).IsAdmin() {
		return page.LocalPath(c.FormValue("back"), "/admin/users")
	}
	return colleaguesPath
}

func (h handlers) showRemoveUser(c echo.Context) error {
	user, err := h.accounts.User(page.Context(c), page.Actor(c), accounts.UserID(c.Param("id")))
	if err != nil {
		return err
	}
	return page.Render(c, view.RemoveUser(user, back(c)))
}

func (h handlers) removeUser(c echo.Context) error {
	if err := h.accounts.RemoveUser(page.Context(c), page.Actor(c), accounts.UserID(c.Param("id"))); err != nil {
		return err
	}
	return page.Done(c, back(c), "The account is removed.")
}

func (h handlers) withdrawInvitation(c echo.Context) error {
	if err := h.accounts.WithdrawInvitation(page.Context(c), page.Actor(c), accounts.LinkID(c.Param("id"))); err != nil {
		return err
	}
	return page.Done(c, back(c), "The invitation is withdrawn.")
}
