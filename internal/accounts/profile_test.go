package accounts_test

import (
	"testing"

	"catseal/internal/accounts"
	"catseal/internal/accounts/accountstest"
)

func TestProfileForgivesSpacesAndLetterCase(t *testing.T) {
	f := newFixture(t)
	actor := f.applicant("Example Tools").Actor
	want := accountstest.Profile("Example Tools")
	want.DUNS, want.ContactPhone = "123456789", "+49 (0)30 123-4567"
	typed := want
	typed.Country, typed.VATID, typed.GLN, typed.DUNS = " de", "de 123 456 789", "40 12345 00000 9", "12–345–6789"
	typed.ContactEmail, typed.City = "Contact@Example.com ", " Berlin "
	succeeds(t, f.UpdateProfile(t.Context(), actor, actor.CompanyID, typed))
	if got := must(f.OwnCompany(t.Context(), actor)).Profile; got != want {
		t.Errorf("got %+v", got)
	}
}

func TestProfileNamesEachFault(t *testing.T) {
	f := newFixture(t)
	actor := f.applicant("Example Tools").Actor
	update := func(profile accounts.Profile) error {
		return f.UpdateProfile(t.Context(), actor, actor.CompanyID, profile)
	}
	faults(t, update(accounts.Profile{}), "city", "contact_email", "contact_name", "country", "gln", "name", "street")
	bad := accountstest.Profile("Example Tools")
	bad.VATID, bad.GLN, bad.DUNS, bad.ContactPhone = "DE1", "4012345000008", "12345678", "ask me"
	faults(t, update(bad), "contact_phone", "duns", "gln", "vat_id")
}

func TestBuyerNeedsNoNumbers(t *testing.T) {
	f := newFixture(t)
	actor := accountstest.Applicant(t, f.Service, accounts.Buyer, "Example City").Actor
	profile := accountstest.Profile("Example City")
	profile.VATID, profile.GLN = "", ""
	succeeds(t, f.UpdateProfile(t.Context(), actor, actor.CompanyID, profile))
}

func TestApprovedCompanyCannotBecomeAnother(t *testing.T) {
	f := newFixture(t)
	actor, admin := f.supplier("Example Tools").Actor, f.admin()
	profile := accountstest.Profile("Example Tools")
	succeeds(t, f.UpdateProfile(t.Context(), actor, actor.CompanyID, profile))
	profile.Street = "Example Street 2"
	succeeds(t, f.UpdateProfile(t.Context(), actor, actor.CompanyID, profile))
	profile.Name, profile.VATID = "Example Rival", "DE987654321"
	faults(t, f.UpdateProfile(t.Context(), actor, actor.CompanyID, profile), "name", "vat_id")
	succeeds(t, f.UpdateProfile(t.Context(), admin, actor.CompanyID, profile))

	entry := must(f.AuditLog(t.Context(), admin, accounts.AuditFilter{Company: actor.CompanyID})).Rows[0]
	if want := "Changed “VAT id” of Example Rival from “DE123456789” to “DE987654321”."; entry.Event.String() != want || entry.ActorEmail != admin.Email {
		t.Errorf("got %+v", entry)
	}
}
