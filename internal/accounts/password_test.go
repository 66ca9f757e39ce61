package accounts_test

import (
	"sync"
	"sync/atomic"
	"testing"

	"catseal/internal/accounts"
	"catseal/internal/accounts/accountstest"
	"catseal/internal/apperr"
)

func TestChangePassword(t *testing.T) {
	f := newFixture(t)
	old := f.supplier("Example Tools")
	change := func(current, next string) (accounts.Session, error) {
		return f.ChangePassword(t.Context(), old.Actor, client, accounts.PasswordChange{Current: current, New: next})
	}
	succeeds(t, f.RequestReset(t.Context(), client, old.Actor.Email))
	reset := f.copiedSecret(accounts.PasswordReset, old.Actor.Email)
	faults(t, errOf(change("wrong", otherPassword)), "current")
	faults(t, errOf(change(accountstest.Password, "short")), "password")
	if fresh := must(change(accountstest.Password, otherPassword)); f.isSignedIn(old) || !f.isSignedIn(fresh) {
		t.Error("only the new session may live")
	}
	refuses(t, apperr.Invalid, f.signIn(client, old.Actor.Email, accountstest.Password))
	refuses(t, apperr.NotFound, errOf(f.ResetPassword(t.Context(), reset, accountstest.Password)))
}

func TestResetLinkWorksOnce(t *testing.T) {
	f := newFixture(t)
	old := f.supplier("Example Tools")
	succeeds(t, f.RequestReset(t.Context(), client, old.Actor.Email))
	secret := f.copiedSecret(accounts.PasswordReset, old.Actor.Email)

	// None of these may use the link up.
	must(f.Link(t.Context(), accounts.PasswordReset, secret))
	succeeds(t, f.RequestReset(t.Context(), client, old.Actor.Email))
	faults(t, errOf(f.ResetPassword(t.Context(), secret, "short")), "password")
	refuses(t, apperr.NotFound, f.Confirm(t.Context(), secret))
	refuses(t, apperr.NotFound, errOf(f.Join(t.Context(), accounts.PasswordReset, secret, newcomer)))

	var used atomic.Int32
	var uses sync.WaitGroup
	for range 4 {
		uses.Go(func() {
			if _, err := f.ResetPassword(t.Context(), secret, otherPassword); err == nil {
				used.Add(1)
			}
		})
	}
	uses.Wait()
	if used.Load() != 1 || f.isSignedIn(old) {
		t.Errorf("used %d times; old session lives: %v", used.Load(), f.isSignedIn(old))
	}
	succeeds(t, f.signIn(client, old.Actor.Email, otherPassword))
}

func TestResetLinkExpires(t *testing.T) {
	f := newFixture(t)
	handover := must(f.PasswordLink(t.Context(), f.admin(), f.supplier("Example Tools").Actor.UserID))
	f.clock.Advance(3 * day)
	refuses(t, apperr.NotFound, errOf(f.ResetPassword(t.Context(), accountstest.Secret(t, handover.URL), otherPassword)))
}

func TestResetRequestsAreLimitedAlikeForAllAddresses(t *testing.T) {
	f := newFixture(t)
	for _, email := range []string{f.supplier("Example Tools").Actor.Email, "nobody@example.com"} {
		for range 5 {
			succeeds(t, f.RequestReset(t.Context(), client, email))
		}
		refuses(t, apperr.RateLimited, f.RequestReset(t.Context(), client, email))
	}
	if links := must(f.OpenLinks(t.Context(), f.admin(), accounts.Query{})); links.Total != 1 {
		t.Errorf("an administrator sees %+v", links)
	}
}

func TestOwnerOfAnAddressShutsOutWhoeverRegisteredIt(t *testing.T) {
	f := newFixture(t)
	squatter := f.applicant("Example Tools").Actor
	token := must(f.CreateToken(t.Context(), squatter, "kept"))
	succeeds(t, f.RequestReset(t.Context(), client, squatter.Email))
	owner := must(f.ResetPassword(t.Context(), f.copiedSecret(accounts.PasswordReset, squatter.Email), otherPassword))
	refuses(t, apperr.Unauthenticated, errOf(f.TokenActor(t.Context(), token)))
	if !must(f.Me(t.Context(), owner.Actor)).IsConfirmed() {
		t.Error("the link did not confirm the address")
	}
}
