package rulesets_test

import (
	"errors"
	"maps"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"

	"catseal/internal/apperr"
	"catseal/internal/certify/rule"
	"catseal/internal/rulesets"
)

const everyKindOfSetting = `name: All
description: "Two\nlines"
formats: [bmecat-1.2, oex-3.1]
onboarding_documents: [oex-orders]
severities: {code.unit: warning}
policies:
  - {name: a, field: product.keyword, language: eng, required: true, min_count: 0, includes: ["nuts, bolts", saws], html_tags: [b, i]}
  - {name: b, field: UDX.EX.SHELF/ROW, pattern: '[A-Z]\d+', severity: info, help: "Why:\nbecause", when: {field: UDX.EX.STORED}}
  - {name: c, field: price.amount, min: 0.5, max_decimals: 2, when: {field: price.currency, none_of: [EUR, NOK]}}
  - {name: d, field: product.gtin, forbidden: true, when: {field: product.manufacturer, missing: true}}
`

func TestSavingFormsUnchangedChangesNothing(t *testing.T) {
	f := newFixture(t)
	for _, id := range []rulesets.ID{"marketplace", f.imported(everyKindOfSetting)} {
		before := f.draft(id)
		f.ok(f.saveSettings(id))
		f.ok(f.SaveSeverities(f.ctx, f.admin, id, before.SeveritiesForm()))
		for _, policy := range before.Rules.Policies {
			f.ok(f.savePolicy(id, policy.Name))
		}
		if after := f.draft(id); after.File != before.File || after.Set.Revision != 0 {
			t.Errorf("revision %d is\n%s\nand was\n%s", after.Set.Revision, after.File, before.File)
		}
	}
}

func TestAPolicyIsReadAsABrowserSendsIt(t *testing.T) {
	f := newFixture(t)
	f.ok(f.savePolicy("standard", "", "name", " rows ", "extension", "UDX.EX.ROW", "one_of", "A, B\r\n\r\n C \r\n",
		"when.field", "order.unit", "when.none_of", "C62", "severity", "warning"))
	policy := f.draft("standard").Rules.Policies[0]
	same(t, policy.OneOf, "A, B", "C")
	same(t, []string{policy.Name, policy.Field, policy.When.Field, policy.When.NoneOf[0], policy.Severity.String()}, "rows", "UDX.EX.ROW", "order.unit", "C62", "warning")
}

func TestAChangeIsKeptEvenIfItReadsTheSame(t *testing.T) {
	f := newFixture(t)
	id := f.publish(f.imported("name: Lists\npolicies:\n  - {name: a, field: product.keyword, none_of: ['nuts, bolts']}\n"))
	f.ok(f.savePolicy(id, "a", "none_of", "nuts\nbolts"))
	draft := f.draft(id)
	same(t, draft.Rules.Policies[0].NoneOf, "nuts", "bolts")
	same(t, changeKeys(must(f.PendingChanges(f.ctx, f.admin, draft))), "policy.a")

	f.ok(f.savePolicy(id, "a", "field", "", "extension", "UDX.EX.ROW"))
	f.ok(f.savePolicy(id, "a", "extension", "catalog.UDX.EX.ROW"))
	same(t, []string{f.draft(id).Rules.Policies[0].Field}, "catalog.UDX.EX.ROW")
}

func TestABadPolicyNamesTheFieldAndTheCause(t *testing.T) {
	f := newFixture(t)
	for cause, entries := range map[string][]string{
		"max_length: many is not a whole number.":           {"max_length", "many"},
		"max_length: The maximum is below the minimum.":     {"min_length", "20"},
		"name: Another policy is already called euro-only.": {"name", "euro-only"},
		"pattern: This is not a valid regular expression":   {"pattern", "[a-"},
		"one_of: EURO": {"field", "price.currency", "one_of", "EURO"},
		"max_length: This check cannot be used with the field": {"field", "image.width"},
		"extension: Either choose":                             {"extension", "UDX.EX.ROW"},
		"extension: EX.ROW is not the path":                    {"field", "", "extension", "EX.ROW"},
		"when.field: ":                                         {"when.one_of", "C62"},
		"This policy checks nothing.":                          {"max_length", ""},
		"could not be exported":                                {"none_of", strings.Repeat("a-long-value\n", 80_000)},
	} {
		err := f.savePolicy("marketplace", "short-number", entries...)
		f.refused(err, apperr.Invalid, cause)
		if fields := apperr.From(err).Fields; len(fields) > 1 {
			t.Errorf("one fault marks several fields: %v", err)
		}
	}
	if f.draft("marketplace").Set.Revision != 0 {
		t.Error("a refused form changed the draft")
	}
}

func TestBadSettingsAreAllNamedAtOnce(t *testing.T) {
	f := newFixture(t)
	f.refused(f.saveSettings("marketplace", "name", "", "valid_days", "soon", "onboarding_documents", "oex-orders", rulesets.ClassificationsField, "gone"),
		apperr.Invalid, "name: A name is required.", "valid_days: Give a whole number", "onboarding_documents: No supplier could pass", "classifications: A file")
}

func TestSeveritiesKeepOnlyWhatDiffers(t *testing.T) {
	f := newFixture(t)
	id := f.imported("name: Loose\nseverities: {code.currency: 'off'}\npolicies:\n  - {name: old, field: price.currency, one_of: [EURO]}\n")
	save := func(entries ...string) error {
		return f.SaveSeverities(f.ctx, f.admin, id, typed(f.draft(id).SeveritiesForm(), entries...))
	}
	f.refused(save("severities.xml.malformed", "off"), apperr.Invalid, "severities.xml.malformed: ")
	f.refused(save("severities.code.unit", "fatal"), apperr.Invalid, "severities.code.unit: Choose")
	f.refused(save("severities.code.currency", "error"), apperr.Invalid, "Change the policy old first")
	f.ok(save("severities.code.currency", "error", "severities.code.unit", "info"))
	if got := f.draft(id).Rules.Severities; !maps.Equal(got, map[string]rule.Severity{"code.unit": rule.Info}) {
		t.Errorf("the severities are %v", got)
	}
}

func TestEditorsOfOnePartAreToldOfEachOther(t *testing.T) {
	f := newFixture(t)
	const id = "marketplace"
	opened := f.draft(id)
	f.ok(f.saveSettings(id, "valid_days", "90"))
	f.ok(f.savePolicy(id, "short-number", "max_length", "12"))
	f.ok(f.RemovePolicy(f.ctx, f.admin, id, "eclass", opened.PolicyForm("eclass")))
	f.ok(f.SaveSeverities(f.ctx, f.admin, id, typed(opened.SeveritiesForm(), "severities.code.unit", "off")))
	f.ok(f.SavePolicy(f.ctx, f.admin, id, "euro-only", typed(opened.PolicyForm("euro-only"), "name", "euros")))
	saved := f.draft(id).File

	f.refused(f.SaveSettings(f.ctx, f.admin, id, opened.SettingsForm()), apperr.Conflict, f.admin.Email, "valid_days: The draft has: 90")
	f.refused(f.SaveSeverities(f.ctx, f.admin, id, opened.SeveritiesForm()), apperr.Conflict, "severities.code.unit: The draft has: off")
	f.refused(f.SavePolicy(f.ctx, f.admin, id, "short-number", opened.PolicyForm("short-number")), apperr.Conflict, "max_length: The draft has: 12")
	f.refused(f.SavePolicy(f.ctx, f.admin, id, "eclass", opened.PolicyForm("eclass")), apperr.Conflict, "removed or renamed")
	f.refused(f.RemovePolicy(f.ctx, f.admin, id, "short-number", opened.PolicyForm("short-number")), apperr.Conflict)
	f.refused(f.RemovePolicy(f.ctx, f.admin, id, "euro-only", opened.PolicyForm("euro-only")), apperr.Conflict, "removed or renamed")
	if f.draft(id).File != saved {
		t.Error("a refused form changed the draft")
	}
}

func TestEditsAtTheSameMomentAreAllKeptOrRefused(t *testing.T) {
	f := newFixture(t)
	const editors = 6
	opened := f.draft("standard")
	added, saved := make([]error, editors), make([]error, editors)
	var all sync.WaitGroup
	for i := range editors {
		n := strconv.Itoa(i + 1)
		all.Go(func() { added[i] = f.savePolicy("standard", "", "name", "p"+n, "field", "product.id", "max_length", n) })
		all.Go(func() {
			saved[i] = f.SaveSettings(f.ctx, f.admin, "standard", typed(opened.SettingsForm(), "valid_days", n))
		})
	}
	all.Wait()
	f.ok(errors.Join(added...))
	rules, winner := f.draft("standard").Rules, slices.Index(saved, nil)
	if len(rules.Policies) != editors || rules.ValidDays != winner+1 {
		t.Fatalf("editor %d saved first, and the draft is %+v", winner+1, rules)
	}
	for _, err := range slices.Delete(saved, winner, winner+1) {
		f.refused(err, apperr.Conflict)
	}
}
