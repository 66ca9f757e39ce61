package page

import (
	"cmp"
	"net/http"
	"net/url"
	"strings"

	"github.com/labstack/echo/v4"

	"catseal/internal/accounts"
	"catseal/templates/ui"
)

func frame(c echo.Context) ui.Frame {
	actor := Actor(c)
	frame := ui.Frame{
		Address:    returnAddress(c.Request()),
		CSRFToken:  csrfToken(c),
		Navigation: markCurrent(navigation(actor), placeInNavigation(c.Request().URL.Path, actor)),
		Flash:      takeFlash(c),
	}
	if !actor.IsVisitor() {
		frame.User = &ui.User{Name: cmp.Or(actor.Name, actor.Email), Company: actor.CompanyName, Menu: userMenu(actor)}
	}
	return frame
}

func navigation(actor accounts.Actor) []ui.Link {
	var links []ui.Link
	offer := func(shown bool, link ui.Link) {
		if shown {
			links = append(links, link)
		}
	}
	inCompany := actor.CompanyID != ""
	offer(true, ui.Link{Label: "Check a file", URL: "/"})
	offer(actor.IsSupplier(), ui.Link{Label: "Submissions", URL: "/submissions"})
	offer(actor.IsApproved() || actor.IsAdmin(), ui.Link{Label: "Catalogs", URL: "/catalogs"})
	offer(actor.IsApproved() && actor.IsBuyer(), ui.Link{Label: "Products", URL: "/products"})
	offer(inCompany && !actor.IsApproved(), ui.Link{Label: "Onboarding", URL: "/onboarding"})
	offer(true, ui.Link{Label: "Rules", URL: "/rules"})
	offer(actor.IsAdmin(), ui.Link{Label: "Administration", URL: "/admin"})
	return links
}

func userMenu(actor accounts.Actor) []ui.Link {
	links := []ui.Link{{Label: "Your account", URL: "/account"}, {Label: "API tokens", URL: "/account/tokens"}}
	if actor.CompanyID != "" {
		links = append(links, ui.Link{Label: "Company profile", URL: "/company"}, ui.Link{Label: "Colleagues", URL: "/company/colleagues"})
	}
	return links
}

// placeInNavigation is the path itself, unless the page is reached through a link that it does not lie below.
func placeInNavigation(path string, actor accounts.Actor) string {
	switch area, _, _ := strings.Cut(strings.TrimPrefix(path, "/"), "/"); {
	case area == "rule-sets":
		return "/rules"
	case area == "suppliers", area == "products" && !actor.IsBuyer():
		return "/catalogs"
	case path == "/submissions" && actor.IsAdmin():
		return "/admin"
	default:
		return path
	}
}

// markCurrent marks the link that a path lies closest below.
func markCurrent(links []ui.Link, path string) []ui.Link {
	best := -1
	for i, link := range links {
		if (path == link.URL || strings.HasPrefix(path, link.URL+"/")) && (best < 0 || len(link.URL) > len(links[best].URL)) {
			best = i
		}
	}
	if best >= 0 {
		links[best].Current = true
	}
	return links
}

// returnAddress is the page itself or, since a post cannot be repeated by a
// redirect, the page that held the form.
func returnAddress(r *http.Request) string {
	if r.Method == http.MethodGet {
		return r.URL.RequestURI()
	}
	referrer, err := url.Parse(r.Referer())
	if err != nil {
		return "/"
	}
	return referrer.RequestURI()
}
