package web_test

import "catseal/internal/rulesets"

func init() {
	ownerAlone := access{hidden, allowed, hidden, hidden, allowed}
	accessTable = append(accessTable, []route{
		{"GET /rule-sets", anyone, nil},
		{"GET /rule-sets/:id", anyone, named("marketplace")},
		{"GET /rule-sets/:id", ownerAlone, ownersRuleSet},
		{"GET /rule-sets/:id/export", anyone, named("strict-xsd")},
		{"GET /rule-sets/:id/export", ownerAlone, ownersRuleSet},
	}...)
}

func ownersRuleSet(w *world) request {
	const id = "marketplace"
	w.must(w.App.RuleSets.SetAvailability(w.t.Context(), w.admin.Actor, id, rulesets.ByAssignment))
	w.must(w.App.RuleSets.Assign(w.t.Context(), w.admin.Actor, id, w.owner.Actor.CompanyID))
	return request{params: []string{id}}
}
