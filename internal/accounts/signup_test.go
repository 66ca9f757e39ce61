package accounts_test

import (
	"strings"
	"testing"

	"catseal/internal/accounts"
	"catseal/internal/accounts/accountstest"
	"catseal/internal/apperr"
)

func registration() accounts.Registration {
	return accounts.Registration{Company: " Example\tTools\x00 ", Name: "Example Clerk", Email: " Clerk@Example.COM\u200b", Password: accountstest.Password}
}

func TestSignUpTidiesAndSignsIn(t *testing.T) {
	f := newFixture(t)
	session := must(f.SignUp(t.Context(), client, registration()))
	actor := must(f.SessionActor(t.Context(), session.Secret))
	if actor != session.Actor || actor.Email != "clerk@example.com" || actor.CompanyName != "Example Tools" || !actor.IsSupplier() || actor.IsApproved() {
		t.Errorf("got %+v", actor)
	}
	succeeds(t, f.signIn(client, "CLERK@example.com ", accountstest.Password))
}

func TestSignUpNamesEachFault(t *testing.T) {
	f := newFixture(t)
	bad := accounts.Registration{Role: accounts.Admin, Name: strings.Repeat("x", 151), Email: "a@example.com, b@example.com", Password: "short"}
	faults(t, errOf(f.SignUp(t.Context(), client, bad)), "company", "email", "name", "password", "role")
	for _, weak := range []string{"1234567890", "aaaaaaaaaaaa", "Clerk@example.com"} {
		form := registration()
		form.Password = weak
		faults(t, errOf(f.SignUp(t.Context(), client, form)), "password")
	}
}

func TestSignUpWithATakenAddressLeavesNoCompany(t *testing.T) {
	f := newFixture(t)
	must(f.SignUp(t.Context(), client, registration()))
	faults(t, errOf(f.SignUp(t.Context(), client, registration())), "email")
	if got := must(f.Companies(t.Context(), f.admin(), accounts.CompanyFilter{})).Total; got != 1 {
		t.Errorf("%d companies", got)
	}
}

func TestClosedRegistrationLeavesInvitations(t *testing.T) {
	f := newFixture(t)
	admin := f.admin()
	succeeds(t, f.UpdateSettings(t.Context(), admin, accounts.Settings{VisitorChecks: true}))
	refuses(t, apperr.Forbidden, errOf(f.SignUp(t.Context(), client, registration())))
	must(f.Invite(t.Context(), admin, accounts.Invitee{Email: "new@example.com", Role: accounts.Supplier, Company: "Example Tools"}))
	must(f.join("new@example.com"))
	log := must(f.AuditLog(t.Context(), admin, accounts.AuditFilter{Query: accounts.Query{Search: "closed REGISTRATION"}}))
	if log.Total != 1 || log.Rows[0].ActorEmail != admin.Email {
		t.Errorf("audit log: %+v", log)
	}
}

func TestCorrectingTheAddressEndsLinksToTheOldOne(t *testing.T) {
	f := newFixture(t)
	actor := f.applicant("Example Tools").Actor
	succeeds(t, f.RequestReset(t.Context(), client, actor.Email))
	confirmation, reset := f.copiedSecret(accounts.Confirmation, actor.Email), f.copiedSecret(accounts.PasswordReset, actor.Email)
	succeeds(t, f.ResendConfirmation(t.Context(), actor, "right@example.com"))
	refuses(t, apperr.NotFound, f.Confirm(t.Context(), confirmation))
	refuses(t, apperr.NotFound, errOf(f.ResetPassword(t.Context(), reset, otherPassword)))

	succeeds(t, f.Confirm(t.Context(), f.copiedSecret(accounts.Confirmation, "right@example.com")))
	if me := must(f.Me(t.Context(), actor)); !me.IsConfirmed() || me.Email != "right@example.com" {
		t.Errorf("got %+v", me)
	}
	refuses(t, apperr.Conflict, f.ResendConfirmation(t.Context(), actor, "third@example.com"))
}
