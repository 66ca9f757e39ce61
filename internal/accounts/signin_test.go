package accounts_test

import (
	"fmt"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"catseal/internal/accounts"
	"catseal/internal/accounts/accountstest"
	"catseal/internal/apperr"
)

func TestSignInDoesNotTellWhoHasAnAccount(t *testing.T) {
	f := newFixture(t)
	known := f.supplier("Example Tools").Actor.Email
	must(f.Operator().CreateUser(t.Context(), "unset@example.com", accounts.Buyer, ""))
	for range 7 {
		want := f.signIn(client, known, "")
		for _, email := range []string{"nobody@example.com", "unset@example.com"} {
			if got := f.signIn(client, email, ""); got == nil || got.Error() != want.Error() {
				t.Fatalf("%s: got %v, want %v", email, got, want)
			}
		}
	}
}

func TestParallelGuessesLockOutOnlyTheGuesser(t *testing.T) {
	f := newFixture(t)
	email := f.supplier("Example Tools").Actor.Email
	var tried atomic.Int32
	var guesses sync.WaitGroup
	for i := range 12 {
		guesses.Go(func() {
			if apperr.Is(f.signIn(fmt.Sprintf("2001:db8::%d", i), email, "wrong"), apperr.Invalid) {
				tried.Add(1)
			}
		})
	}
	guesses.Wait()
	if tried.Load() != 5 {
		t.Errorf("%d guesses were tried", tried.Load())
	}
	refuses(t, apperr.RateLimited, f.signIn("2001:db8::ff", email, accountstest.Password))
	succeeds(t, f.signIn(client, email, accountstest.Password))
	f.clock.Advance(15 * time.Minute)
	succeeds(t, f.signIn("2001:db8::ff", email, accountstest.Password))
}

func TestGuessesFromManyClientsLockTheAccountUntilAReset(t *testing.T) {
	f := newFixture(t)
	email := f.supplier("Example Tools").Actor.Email
	for i := range 50 {
		refuses(t, apperr.Invalid, f.signIn(fmt.Sprintf("198.51.100.%d", i), email, "wrong"))
	}
	refuses(t, apperr.RateLimited, f.signIn(client, email, accountstest.Password))
	must(f.ResetPassword(t.Context(), accountstest.Secret(t, must(f.Operator().ResetPassword(t.Context(), email)).URL), otherPassword))
	succeeds(t, f.signIn(client, email, otherPassword))
}

func TestRightPasswordsAreNotThrottled(t *testing.T) {
	f := newFixture(t)
	email := f.supplier("Example Tools").Actor.Email
	for range 8 {
		succeeds(t, f.signIn(client, email, accountstest.Password))
	}
}

func TestSessionsEnd(t *testing.T) {
	f := newFixture(t)
	busy, idle, leaving := f.supplier("Example A"), f.supplier("Example B"), f.supplier("Example C")
	succeeds(t, f.SignOut(t.Context(), leaving.Secret))
	if f.isSignedIn(leaving) || !f.isSignedIn(idle) {
		t.Error("signing out must end that session alone")
	}
	for range 4 {
		f.clock.Advance(6 * day)
		if !f.isSignedIn(busy) {
			t.Fatal("a session in use ended early")
		}
	}
	if f.isSignedIn(idle) {
		t.Error("an idle session lives on")
	}
	f.clock.Advance(6 * day)
	if f.isSignedIn(busy) {
		t.Error("a session outlived its 30 days")
	}
}
