package directory

import (
	"time"

	"github.com/a-h/templ"
	"github.com/labstack/echo/v4"

	"catseal/internal/accounts"
	"catseal/internal/apperr"
	"catseal/internal/catalogs"
	"catseal/internal/publishing"
	"catseal/templates/checks"
	view "catseal/templates/directory"
	"catseal/templates/ui"
	"catseal/web/page"
)

func submissionID(c echo.Context) catalogs.SubmissionID { return catalogs.SubmissionID(c.Param("id")) }

func readAudience(c echo.Context) publishing.Audience {
	audience := publishing.Audience{AllBuyers: c.FormValue(view.AudienceField) == view.AllBuyers}
	for _, buyer := range c.Request().PostForm[view.BuyersField] {
		audience.Buyers = append(audience.Buyers, accounts.CompanyID(buyer))
	}
	return audience
}

// showForm shows a form as it starts, or, after a refusal, as it was sent.
func (h handlers) showForm(c echo.Context, refusal error, audience publishing.Audience, form func([]publishing.Buyer, ui.FormState) templ.Component) error {
	buyers, err := h.publishing.Buyers(page.Context(c), page.Actor(c))
	if err != nil {
		return err
	}
	if refusal == nil {
		return page.Render(c, form(buyers, view.AudienceForm(audience)))
	}
	return page.Refused(c, refusal, func(state ui.FormState) templ.Component { return form(buyers, state) })
}

func (h handlers) publishForm(c echo.Context) error { return h.showProposal(c, nil) }

func (h handlers) showProposal(c echo.Context, refusal error) error {
	proposal, err := h.publishing.Propose(page.Context(c), page.Actor(c), submissionID(c))
	if err != nil {
		return err
	}
	if refusal == nil && proposal.Published && proposal.Obstacle.IsZero() {
		return page.Done(c, view.CatalogPath(proposal.Catalog.ID), "This file is part of the catalog already.")
	}
	return h.showForm(c, refusal, proposal.Audience, func(buyers []publishing.Buyer, state ui.FormState) templ.Component {
		return view.Publish(proposal, buyers, state)
	})
}

func (h handlers) publish(c echo.Context) error {
	ctx, actor := page.Context(c), page.Actor(c)
	catalog, err := h.publishing.Publish(ctx, actor, submissionID(c), new(readAudience(c)))
	if apperr.Is(err, apperr.Invalid) || apperr.Is(err, apperr.Conflict) {
		return h.showProposal(c, err)
	}
	if err == nil {
		// Most catalogs are ready in a moment, and then the next page can show them.
		const patience = 2 * time.Second
		catalog, err = h.publishing.Await(ctx, actor, catalog.ID, patience)
	}
	if err != nil {
		return err
	}
	return page.Done(c, view.CatalogPath(catalog.ID), "The file has been published.")
}

func (h handlers) recheck(c echo.Context) error {
	submission, err := h.publishing.Recheck(page.Context(c), page.Actor(c), submissionID(c))
	if err != nil {
		return err
	}
	return page.Redirect(c, checks.SubmissionPath(submission.ID))
}

func (h handlers) audienceForm(c echo.Context) error { return h.showAudience(c, nil) }

func (h handlers) showAudience(c echo.Context, refusal error) error {
	catalog, audience, err := h.publishing.Audience(page.Context(c), page.Actor(c), catalogID(c))
	if err != nil {
		return err
	}
	return h.showForm(c, refusal, audience, func(buyers []publishing.Buyer, state ui.FormState) templ.Component {
		return view.Audience(reading(c, catalog), buyers, state)
	})
}

func (h handlers) setAudience(c echo.Context) error {
	if err := h.publishing.SetAudience(page.Context(c), page.Actor(c), catalogID(c), readAudience(c)); err != nil {
		return h.showAudience(c, err)
	}
	return page.Done(c, view.CatalogPath(catalogID(c))+"/audience", "Your choice of buyers has been saved.")
}

func (h handlers) withdraw(c echo.Context) error {
	if err := h.publishing.Withdraw(page.Context(c), page.Actor(c), catalogID(c)); err != nil {
		return err
	}
	return page.Redirect(c, view.CatalogPath(catalogID(c))+"/audience")
}
