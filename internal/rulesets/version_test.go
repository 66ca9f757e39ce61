package rulesets_test

import (
	"testing"

	"catseal/internal/apperr"
	"catseal/internal/catalogs"
	"catseal/internal/catalogs/catalogstest"
	"catseal/internal/certify/ruleset"
	"catseal/internal/rulesets"
)

func changeKeys(changes []ruleset.Change) (keys []string) {
	for _, change := range changes {
		keys = append(keys, change.Key)
	}
	return keys
}

func TestASubmissionPinsTheVersionInForce(t *testing.T) {
	f := newFixture(t)
	f.ok(f.savePolicy("standard", "", "name", "short", "field", "product.id", "max_length", "7"))
	beforePublishing := f.submit(catalogstest.Clean())
	f.publish("standard")
	afterPublishing := f.submit(catalogstest.Clean())

	f.await(beforePublishing, catalogs.Passed)
	f.await(afterPublishing, catalogs.Failed)
	f.await(must(f.catalogs.Repeat(f.ctx, f.supplier, beforePublishing)).ID, catalogs.Failed)
}

func TestPublishedVersionsNeverChange(t *testing.T) {
	f := newFixture(t)
	first := must(f.Edition(f.ctx, f.admin, "marketplace", 1))
	f.ok(f.savePolicy("marketplace", "short-number", "max_length", "20"))
	f.ok(f.saveSettings("marketplace", "valid_days", "90", rulesets.ClassificationsField, f.addSystem("tools.xml", "SAWS").ID))
	changed := []string{"valid_days", "policy.short-number", "classifications"}
	same(t, changeKeys(must(f.PendingChanges(f.ctx, f.admin, f.draft("marketplace")))), changed...)
	f.publish("marketplace")

	again, second := must(f.Edition(f.ctx, f.admin, "marketplace", 1)), must(f.Edition(f.ctx, f.admin, "marketplace", 2))
	if again.File != first.File || len(again.Classifications) > 0 {
		t.Errorf("version 1 is now %+v", again)
	}
	same(t, changeKeys(rulesets.Diff(again.Content, second.Content)), changed...)
	if versions := must(f.Versions(f.ctx, f.admin, "marketplace")); len(versions) != 2 || versions[0].Number != 2 || versions[0].SavedBy != f.admin.Email {
		t.Errorf("the versions are %+v", versions)
	}
}

func TestOnlyAChangeThatWasSeenIsPublished(t *testing.T) {
	f := newFixture(t)
	publish := func(revision int) error { return errorOf(f.Publish(f.ctx, f.admin, "standard", revision)) }
	f.refused(publish(0), apperr.Conflict, "nothing to publish")
	f.ok(f.saveSettings("standard", "valid_days", "30"))
	f.ok(f.saveSettings("standard", "valid_days", "365"))
	f.refused(publish(2), apperr.Conflict, "nothing to publish")
	f.ok(f.saveSettings("standard", "valid_days", "60"))
	f.refused(publish(2), apperr.Conflict, "was changed after")
	f.refused(f.Restore(f.ctx, f.admin, "standard", 2, 1), apperr.Conflict, "was changed after")
	f.ok(publish(3))
	f.refused(publish(3), apperr.Conflict, "nothing to publish")
}
