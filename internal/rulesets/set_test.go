package rulesets_test

import (
	"strings"
	"testing"

	"catseal/internal/apperr"
	"catseal/internal/rulesets"
)

func TestACopyHoldsAllOfTheOriginalAndGoesItsOwnWay(t *testing.T) {
	f := newFixture(t)
	f.ok(f.saveSettings("marketplace", rulesets.ClassificationsField, f.addSystem("tools.xml", "SAWS").ID))
	original := f.draft("marketplace")
	id := must(f.Create(f.ctx, f.admin, " Example Shop ", "marketplace"))
	same(t, changeKeys(rulesets.Diff(original.Content, f.draft(id).Content)), "name")

	f.ok(f.savePolicy(id, "short-number", "max_length", "5"))
	if f.draft("marketplace").File != original.File {
		t.Error("editing the copy changed the original")
	}
}

func TestNamesAreUniqueHoweverTheyAreWritten(t *testing.T) {
	f := newFixture(t)
	for _, name := range []string{"Strict XSD", "strict  xsd", "STRICT-XSD"} {
		f.refused(errorOf(f.Create(f.ctx, f.admin, name, "")), apperr.Invalid, "name: The name "+name+" is taken")
	}
	f.refused(errorOf(f.Create(f.ctx, f.admin, " ", "")), apperr.Invalid, "name: A name is required.")
	f.refused(errorOf(f.Create(f.ctx, f.admin, "Copy", "gone")), apperr.Invalid, "original: ")
	f.refused(f.saveSettings("standard", "name", "Marketplace"), apperr.Invalid, "name: ")

	// A published set's new name is its own only once that is published too.
	f.ok(f.saveSettings("marketplace", "name", "Shop"))
	rival := must(f.Create(f.ctx, f.admin, "Shop", ""))
	f.refused(errorOf(f.Publish(f.ctx, f.admin, "marketplace", 1)), apperr.Invalid, "Shop is taken")
	f.ok(f.Delete(f.ctx, f.admin, rival))
	f.publish("marketplace")
	f.refused(errorOf(f.Create(f.ctx, f.admin, "Marketplace", "")), apperr.Invalid, "taken by the rule set “Shop”")
}

func TestOnlyWhatWasNeverPublishedCanBeDeleted(t *testing.T) {
	f := newFixture(t)
	f.refused(f.Delete(f.ctx, f.admin, "marketplace"), apperr.Conflict)
	id := f.imported(shortNumbers)
	f.ok(f.previews.Start(f.ctx, f.admin, id))
	f.ok(f.Delete(f.ctx, f.admin, id))
	f.refused(errorOf(f.Edition(f.ctx, f.admin, id, rulesets.Draft)), apperr.NotFound)
}

func TestImportNamesEachFaultWithItsLine(t *testing.T) {
	f := newFixture(t)
	for file, cause := range map[string][]string{
		"name: Example\ncolour: red\nvalid_days: many\n": {"file: line 2", "colour", "line 3: valid_days"},
		strings.Repeat("# comment\n", 200_000):           {"file: The file is larger than 1 MiB"},
		"name: Standard\n":                               {"name: The name Standard is taken"},
	} {
		f.refused(errorOf(f.Import(f.ctx, f.admin, "", strings.NewReader(file))), apperr.Invalid, cause...)
	}
	exported := f.draft("marketplace")
	id := must(f.Import(f.ctx, f.admin, "Second", strings.NewReader(exported.File)))
	same(t, changeKeys(rulesets.Diff(exported.Content, f.draft(id).Content)), "name")

	f.refused(f.ImportDraft(f.ctx, f.admin, id, 7, strings.NewReader(shortNumbers)), apperr.Conflict)
	f.ok(f.ImportDraft(f.ctx, f.admin, id, 0, strings.NewReader(shortNumbers)))
	if rules := f.draft(id).Rules; rules.Name != "Second" || len(rules.Policies) != 1 {
		t.Errorf("the draft is %+v", rules)
	}
}

func TestEveryChangeIsAudited(t *testing.T) {
	f := newFixture(t)
	id := must(f.Create(f.ctx, f.admin, "Zeta", ""))
	f.ok(f.saveSettings(id))
	f.ok(f.saveSettings(id, "valid_days", "30"))
	f.ok(f.SaveSeverities(f.ctx, f.admin, id, typed(f.draft(id).SeveritiesForm(), "severities.code.unit", "off")))
	f.ok(f.savePolicy(id, "", "name", "gtin", "field", "product.gtin", "required", "on"))
	f.publish(id)
	f.ok(f.savePolicy(id, "gtin", "unique", "on"))
	f.ok(f.RemovePolicy(f.ctx, f.admin, id, "gtin", f.draft(id).PolicyForm("gtin")))
	f.ok(f.Restore(f.ctx, f.admin, id, f.draft(id).Set.Revision, 1))
	f.ok(f.Assign(f.ctx, f.admin, id, f.supplier.CompanyID))
	f.ok(f.Release(f.ctx, f.admin, id, f.supplier.CompanyID))
	f.ok(f.SetAvailability(f.ctx, f.admin, id, rulesets.Retired))
	same(t, f.audited("zeta"),
		"Created the rule set Zeta.", "Changed the settings in the draft of Zeta.", "Changed severities in the draft of Zeta.",
		"Added the policy gtin to the draft of Zeta.", "Published version 1 of the rule set Zeta.",
		"Changed the policy gtin in the draft of Zeta.", "Removed the policy gtin from the draft of Zeta.",
		"Reset the draft of Zeta to version 1.", "Assigned the rule set Zeta to Example Tools.",
		"Released Example Tools from the rule set Zeta.", "Set the rule set Zeta to “Retired”.")
}
