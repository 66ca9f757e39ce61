package accounts_test

import (
	"strings"
	"testing"

	"catseal/internal/accounts"
	"catseal/internal/accounts/accountstest"
	"catseal/internal/apperr"
)

func TestFirstStartMakesOneAdministrator(t *testing.T) {
	f := newFixture(t)
	first, second := must(f.Start(t.Context())), must(f.Start(t.Context()))
	if !strings.HasPrefix(first, baseURL+"/setup?token=") {
		t.Fatalf("got %q", first)
	}
	session := must(f.Join(t.Context(), accounts.Setup, accountstest.Secret(t, first), newcomer))
	if !session.Actor.IsAdmin() || session.Actor.Email != newcomer.Email {
		t.Errorf("got %+v", session.Actor)
	}
	refuses(t, apperr.NotFound, errOf(f.Link(t.Context(), accounts.Setup, accountstest.Secret(t, second))))
	if again := must(f.Start(t.Context())); again != "" {
		t.Errorf("a later start offers %s", again)
	}
}

func TestInvitationDecidesAddressRoleAndStatus(t *testing.T) {
	f := newFixture(t)
	for role, status := range map[accounts.Role]accounts.Status{accounts.Supplier: accounts.Onboarding, accounts.Buyer: accounts.Approved, accounts.Admin: ""} {
		email := "invited." + string(role) + "@example.com"
		must(f.Invite(t.Context(), f.admin(), accounts.Invitee{Email: email, Role: role, Company: "Example Tools"}))
		if actor := must(f.join(email)).Actor; actor.Email != email || actor.Role != role || actor.CompanyStatus != status {
			t.Errorf("%s: got %+v", role, actor)
		}
	}
	faults(t, errOf(f.Invite(t.Context(), f.admin(), accounts.Invitee{Email: "invited.buyer@example.com", Role: "king"})), "company", "email", "role")
}

func TestColleaguesInviteAndRemoveEachOther(t *testing.T) {
	f := newFixture(t)
	founder, stranger := f.supplier("Example Tools"), f.supplier("Example Rival").Actor
	company := founder.Actor.CompanyID
	must(f.InviteColleague(t.Context(), founder.Actor, company, "second@example.com"))
	colleague := must(f.join("second@example.com")).Actor
	if !colleague.WorksFor(company) {
		t.Fatalf("got %+v", colleague)
	}
	token := must(f.CreateToken(t.Context(), founder.Actor, "script"))
	must(f.InviteColleague(t.Context(), founder.Actor, company, "back-door@example.com"))

	refuses(t, apperr.NotFound, f.RemoveUser(t.Context(), stranger, founder.Actor.UserID))
	refuses(t, apperr.NotFound, f.RemoveUser(t.Context(), stranger, f.admin().UserID))
	refuses(t, apperr.Conflict, f.RemoveUser(t.Context(), colleague, colleague.UserID))
	succeeds(t, f.RemoveUser(t.Context(), colleague, founder.Actor.UserID))
	refuses(t, apperr.NotFound, f.RemoveUser(t.Context(), founder.Actor, colleague.UserID))

	refuses(t, apperr.Unauthenticated, errOf(f.TokenActor(t.Context(), token)))
	if team := must(f.Team(t.Context(), colleague, company)); f.isSignedIn(founder) || len(team.Users) != 1 || len(team.Invitations) != 0 {
		t.Errorf("the removed user left traces: %+v", team)
	}
}

func TestInvitingAColleagueDoesNotTellWhoHasAnAccount(t *testing.T) {
	f := newFixture(t)
	inviter, stranger := f.supplier("Example Tools").Actor, f.supplier("Example Rival").Actor
	faults(t, errOf(f.InviteColleague(t.Context(), inviter, inviter.CompanyID, inviter.Email)), "email")
	must(f.InviteColleague(t.Context(), inviter, inviter.CompanyID, stranger.Email))
	faults(t, errOf(f.join(stranger.Email)), "email")
}

func TestOnlyConfirmedUsersInvite(t *testing.T) {
	f := newFixture(t)
	actor := f.applicant("Example Tools").Actor
	refuses(t, apperr.Conflict, errOf(f.InviteColleague(t.Context(), actor, actor.CompanyID, "second@example.com")))
}

func TestWithdrawnInvitationIsDead(t *testing.T) {
	f := newFixture(t)
	inviter := f.supplier("Example Tools").Actor
	link := must(f.InviteColleague(t.Context(), inviter, inviter.CompanyID, "second@example.com"))
	secret := f.copiedSecret(accounts.Invitation, link.Email)
	succeeds(t, f.WithdrawInvitation(t.Context(), inviter, link.ID))
	refuses(t, apperr.NotFound, errOf(f.Join(t.Context(), accounts.Invitation, secret, newcomer)))
}
