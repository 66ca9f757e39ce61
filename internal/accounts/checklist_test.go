package accounts_test

import (
	"context"
	"strings"
	"testing"

	"catseal/internal/accounts"
	"catseal/internal/accounts/accountstest"
	"catseal/internal/apperr"
)

type switchedStep struct{ done bool }

func (s *switchedStep) OnboardingSteps(context.Context, accounts.CompanyID) ([]accounts.Step, error) {
	return []accounts.Step{{Done: s.done}}, nil
}

func TestOnboardingNeedsEveryStepAndADecision(t *testing.T) {
	f := newFixture(t)
	extra := &switchedStep{}
	f.Require(extra)
	actor, admin := f.applicant("Example Tools").Actor, f.admin()
	decide := func(status accounts.Status, reason string) error {
		return f.Decide(t.Context(), admin, actor.CompanyID, accounts.Decision{Status: status, Reason: reason})
	}
	for i, finish := range []func(){
		func() { succeeds(t, f.Confirm(t.Context(), f.copiedSecret(accounts.Confirmation, actor.Email))) },
		func() {
			succeeds(t, f.UpdateProfile(t.Context(), actor, actor.CompanyID, accountstest.Profile("Example Tools")))
		},
		func() { extra.done = true },
	} {
		refuses(t, apperr.Conflict, f.Submit(t.Context(), actor))
		if must(f.Checklist(t.Context(), actor)).Steps[i].Done {
			t.Fatalf("step %d is done too early", i)
		}
		finish()
	}
	succeeds(t, f.Submit(t.Context(), actor))
	refuses(t, apperr.Conflict, f.Submit(t.Context(), actor))

	faults(t, decide(accounts.ChangesRequested, " \r\n"), "reason")
	faults(t, decide(accounts.Onboarding, "why not"), "status")
	succeeds(t, decide(accounts.ChangesRequested, "First line. \r\nSecond line.\r\n"))
	if got := must(f.OwnCompany(t.Context(), actor)).StatusReason; got != "First line.\nSecond line." {
		t.Errorf("the supplier reads %q", got)
	}
	succeeds(t, f.Submit(t.Context(), actor))
	succeeds(t, decide(accounts.Rejected, "Not our range."))
	refuses(t, apperr.Conflict, f.Submit(t.Context(), actor))
	if must(f.CompanyStanding(t.Context(), actor.CompanyID)).IsVerified() {
		t.Error("verified without approval")
	}
	succeeds(t, decide(accounts.Approved, ""))
	refuses(t, apperr.Conflict, decide(accounts.Approved, ""))
	if !must(f.CompanyStanding(t.Context(), actor.CompanyID)).IsVerified() {
		t.Error("not verified after approval")
	}
}

func TestBuyerIsSparedSuppliersSteps(t *testing.T) {
	f := newFixture(t)
	f.Require(&switchedStep{})
	buyer := accountstest.Applicant(t, f.Service, accounts.Buyer, "Example City").Actor
	if steps := must(f.Checklist(t.Context(), buyer)).Steps; len(steps) != 2 || buyer.IsApproved() {
		t.Errorf("%+v has the steps %+v", buyer, steps)
	}
}

func TestSuspensionShutsEveryDoor(t *testing.T) {
	f := newFixture(t)
	session, bystander, admin := f.supplier("Example Tools"), f.supplier("Example Rival"), f.admin()
	actor := session.Actor
	token := must(f.CreateToken(t.Context(), actor, "script"))
	must(f.InviteColleague(t.Context(), actor, actor.CompanyID, "second@example.com"))
	succeeds(t, f.Decide(t.Context(), admin, actor.CompanyID, accounts.Decision{Status: accounts.Suspended, Reason: "Contract ended."}))

	err := f.signIn(client, actor.Email, accountstest.Password)
	refuses(t, apperr.Forbidden, err)
	if !strings.Contains(err.Error(), "Contract ended.") {
		t.Errorf("no reason in %q", err)
	}
	refuses(t, apperr.Invalid, f.signIn(client, actor.Email, "wrong"))
	refuses(t, apperr.Forbidden, errOf(f.TokenActor(t.Context(), token)))
	refuses(t, apperr.Forbidden, errOf(f.join("second@example.com")))

	succeeds(t, f.Decide(t.Context(), admin, actor.CompanyID, accounts.Decision{Status: accounts.Approved}))
	must(f.TokenActor(t.Context(), token))
	if f.isSignedIn(session) || !f.isSignedIn(bystander) {
		t.Error("a suspension must end the company's sessions for good, and no others")
	}
}
