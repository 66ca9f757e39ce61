package rulesets_test

import (
	"bytes"
	"testing"

	"catseal/internal/accounts"
	"catseal/internal/accounts/accountstest"
	"catseal/internal/apperr"
	"catseal/internal/catalogs"
	"catseal/internal/catalogs/catalogstest"
	"catseal/internal/jobs/jobstest"
	"catseal/internal/rulesets"
)

func (f *fixture) chosen(actor accounts.Actor, requested string) string {
	return must(f.Load(f.ctx, must(f.Choose(f.ctx, actor, requested)))).Set.Name
}

func TestASetIsChosenByIDOrName(t *testing.T) {
	f := newFixture(t)
	id := f.offered("name: Größe 2\n")
	for requested, want := range map[string]string{"": "Standard", "Strict XSD": "Strict XSD", "strict-xsd": "Strict XSD", " GRÖßE 2": "Größe 2", string(id): "Größe 2"} {
		same(t, []string{f.chosen(f.supplier, requested), f.chosen(accounts.Actor{}, requested)}, want, want)
	}
}

func TestWhatIsNotOnOfferCannotBeChosenOrRead(t *testing.T) {
	f := newFixture(t)
	draft, private := f.imported("name: Draft\n"), f.publish(f.imported("name: Private\n"))
	f.ok(f.SetAvailability(f.ctx, f.admin, "marketplace", rulesets.Retired))
	for _, id := range []rulesets.ID{draft, private, "marketplace", "unknown"} {
		f.refused(errorOf(f.Choose(f.ctx, f.supplier, string(id))), apperr.Invalid, "rule_set: ", "Choose from: Standard, Strict XSD.")
		f.refused(errorOf(f.InForce(f.ctx, f.supplier, id)), apperr.NotFound)
	}
	same(t, choiceNames(t, f.Service, f.admin), "Standard", "Private", "Strict XSD")
	if _, err := f.Load(f.ctx, "marketplace/1"); err != nil {
		t.Errorf("a check queued before the set was retired cannot run: %v", err)
	}
	if _, err := f.Load(f.ctx, "standard/0"); err == nil {
		t.Error("a draft can judge a submission")
	}
}

func TestAnAssignedSetCannotBeDodged(t *testing.T) {
	f := newFixture(t)
	earlier := f.await(f.submit(catalogstest.Clean()), catalogs.Passed)
	id := f.publish(f.imported(shortNumbers))
	f.ok(f.Assign(f.ctx, f.admin, "marketplace", f.supplier.CompanyID))
	f.ok(f.Assign(f.ctx, f.admin, id, f.supplier.CompanyID))

	same(t, choiceNames(t, f.Service, f.supplier), "Short")
	f.refused(errorOf(f.Choose(f.ctx, f.supplier, "standard")), apperr.Invalid, "“Short”, and no other")
	f.refused(errorOf(f.publishing.Publish(f.ctx, f.supplier, earlier.ID, nil)), apperr.Conflict, "another rule set than “Short”")
	now := f.await(f.submit(catalogstest.Clean()), catalogs.Failed)
	f.ok(f.Admits(f.ctx, f.supplier.CompanyID, now.RuleSetID))
	f.await(must(f.publishing.Recheck(f.ctx, f.supplier, earlier.ID)).ID, catalogs.Failed)
	same(t, []string{f.chosen(accountstest.Supplier(t, f.Accounts, "Example Rival").Actor, "")}, "Standard")

	f.ok(f.Release(f.ctx, f.admin, "marketplace", f.supplier.CompanyID))
	same(t, []string{f.chosen(f.supplier, "")}, "Short")
	f.ok(f.Release(f.ctx, f.admin, id, f.supplier.CompanyID))
	same(t, []string{f.chosen(f.supplier, "")}, "Standard")
}

func TestThereIsAlwaysOneDefault(t *testing.T) {
	f := newFixture(t)
	f.refused(f.SetAvailability(f.ctx, f.admin, "standard", rulesets.Retired), apperr.Conflict, "There must be a default.")
	f.refused(f.SetAvailability(f.ctx, f.admin, "marketplace", "sometimes"), apperr.Invalid)
	id := f.imported(shortNumbers)
	f.refused(f.SetAvailability(f.ctx, f.admin, id, rulesets.Default), apperr.Conflict, "Publish")
	f.ok(f.SetAvailability(f.ctx, f.admin, f.publish(id), rulesets.Default))
	same(t, choiceNames(t, f.Service, f.supplier), "Short", "Marketplace", "Standard", "Strict XSD")
}

func TestOnlySetsInUseAreAssignedAndOnlyToSuppliers(t *testing.T) {
	f := newFixture(t)
	company := f.supplier.CompanyID
	f.refused(f.Assign(f.ctx, f.admin, f.imported(shortNumbers), company), apperr.Conflict)
	f.refused(f.Assign(f.ctx, f.admin, "standard", accountstest.Buyer(t, f.Accounts, "Example Buyer").Actor.CompanyID), apperr.Invalid, "supplier: ")
	f.refused(f.Assign(f.ctx, f.admin, "standard", ""), apperr.Invalid, "supplier: ")
	f.ok(f.Assign(f.ctx, f.admin, "marketplace", company))
	same(t, must(f.Suppliers(f.ctx, f.admin)), rulesets.Supplier{ID: company, Name: "Example Tools", RuleSetID: "marketplace", RuleSetName: "Marketplace"})

	f.refused(f.SetAvailability(f.ctx, f.admin, "marketplace", rulesets.Retired), apperr.Conflict, "still assigned")
	f.ok(f.Release(f.ctx, f.admin, "marketplace", company))
	f.ok(f.SetAvailability(f.ctx, f.admin, "marketplace", rulesets.Retired))
	f.refused(f.Assign(f.ctx, f.admin, "marketplace", company), apperr.Conflict)
}

func TestAMendedFileKeepsItsSetThroughARename(t *testing.T) {
	f := newFixture(t)
	id := f.offered(shortNumbers)
	upload := catalogs.Upload{FileName: "catalog.xml", Content: bytes.NewReader(catalogstest.WithWrongUnits(1)), RuleSet: "Short"}
	original := f.await(must(f.catalogs.Submit(f.ctx, f.supplier, upload)).ID, catalogs.Failed).ID
	f.ok(f.catalogs.Mend(f.ctx, f.supplier, original, nil))
	jobstest.Wait(t, f.Jobs)
	setOfMended := func() string { return must(f.catalogs.SubmitMended(f.ctx, f.supplier, original)).RuleSetID }

	f.rename(id, "Brief")
	renamed := setOfMended()
	f.ok(f.SetAvailability(f.ctx, f.admin, id, rulesets.Retired))
	same(t, []string{renamed, setOfMended()}, string(id)+"/2", "standard/1")
}
