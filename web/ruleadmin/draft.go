package ruleadmin

import (
	"net/url"

	"github.com/a-h/templ"
	"github.com/labstack/echo/v4"

	"catseal/internal/apperr"
	"catseal/internal/certify/rule"
	"catseal/internal/reports"
	"catseal/internal/rulesets"
	view "catseal/templates/ruleadmin"
	"catseal/templates/ui"
	"catseal/web/page"
)

// showPart shows the form of a part of the draft: as it is stored or, after a refusal, as it was typed.
func showPart(c echo.Context, stored url.Values, refusal error, part func(ui.FormState) templ.Component) error {
	if refusal == nil {
		return page.Render(c, part(ui.FormState{Values: stored}))
	}
	if apperr.Is(refusal, apperr.Conflict) {
		// The page tells of the other change, so sending it again overwrites nothing unseen.
		c.Request().PostForm.Set(rulesets.SeenField, stored.Get(rulesets.SeenField))
	}
	return page.Refused(c, refusal, part)
}

func saved(c echo.Context, tab string) error {
	return page.Done(c, view.Path(setID(c))+tab, "The draft is saved. It applies once you publish it.")
}

func (h handlers) showSettings(c echo.Context) error { return h.settings(c, nil) }

func (h handlers) saveSettings(c echo.Context) error {
	if err := h.sets.SaveSettings(page.Context(c), page.Actor(c), setID(c), c.Request().PostForm); err != nil {
		return h.settings(c, err)
	}
	return saved(c, "/settings")
}

func (h handlers) settings(c echo.Context, refusal error) error {
	draft, err := h.draft(c)
	if err != nil {
		return err
	}
	files, err := h.sets.Classifications(page.Context(c), page.Actor(c))
	if err != nil {
		return err
	}
	return showPart(c, draft.SettingsForm(), refusal, func(form ui.FormState) templ.Component { return view.Settings(draft.Set, files, form) })
}

func (h handlers) showSeverities(c echo.Context) error { return h.severities(c, nil) }

func (h handlers) saveSeverities(c echo.Context) error {
	if err := h.sets.SaveSeverities(page.Context(c), page.Actor(c), setID(c), c.Request().PostForm); err != nil {
		return h.severities(c, err)
	}
	return saved(c, "/severities")
}

func (h handlers) severities(c echo.Context, refusal error) error {
	draft, err := h.draft(c)
	if err != nil {
		return err
	}
	return showPart(c, draft.SeveritiesForm(), refusal, func(form ui.FormState) templ.Component {
		return view.Severities(draft.Set, reports.Chapters(rule.All()), form)
	})
}

func (h handlers) listPolicies(c echo.Context) error { return h.policies(c, nil) }

func (h handlers) policies(c echo.Context, refusal error) error {
	draft, err := h.draft(c)
	if err != nil {
		return err
	}
	return showPart(c, nil, refusal, func(form ui.FormState) templ.Component { return view.Policies(draft, form) })
}

func policyName(c echo.Context) string { return c.QueryParam("policy") }

func (h handlers) showPolicy(c echo.Context) error { return h.policy(c, nil) }

func (h handlers) savePolicy(c echo.Context) error {
	if err := h.sets.SavePolicy(page.Context(c), page.Actor(c), setID(c), policyName(c), c.Request().PostForm); err != nil {
		return h.policy(c, err)
	}
	return saved(c, "/policies")
}

func (h handlers) policy(c echo.Context, refusal error) error {
	draft, err := h.draft(c)
	if err != nil {
		return err
	}
	name := policyName(c)
	if refusal == nil && name != "" && !draft.HasPolicy(name) {
		return apperr.Missing()
	}
	return showPart(c, draft.PolicyForm(name), refusal, func(form ui.FormState) templ.Component { return view.Policy(draft.Set, name, form) })
}

func (h handlers) removePolicy(c echo.Context) error {
	if err := h.sets.RemovePolicy(page.Context(c), page.Actor(c), setID(c), policyName(c), c.Request().PostForm); err != nil {
		return h.policies(c, err)
	}
	return saved(c, "/policies")
}
