package accounts_test

import (
	"strings"
	"testing"

	"catseal/internal/apperr"
)

func TestTokenActsAsItsUserUntilRevoked(t *testing.T) {
	f := newFixture(t)
	session := f.supplier("Example Tools")
	actor := session.Actor
	faults(t, errOf(f.CreateToken(t.Context(), actor, " ")), "name")
	secret := must(f.CreateToken(t.Context(), actor, "Nightly export"))
	if got := must(f.TokenActor(t.Context(), secret)); got != actor {
		t.Errorf("got %+v", got)
	}
	token := must(f.Tokens(t.Context(), actor))[0]
	if token.UsedAt == nil || !strings.HasSuffix(secret, token.Ending) {
		t.Errorf("got %+v", token)
	}
	refuses(t, apperr.Unauthenticated, errOf(f.TokenActor(t.Context(), token.SecretHash)))
	refuses(t, apperr.Unauthenticated, errOf(f.TokenActor(t.Context(), session.Secret)))
	refuses(t, apperr.NotFound, f.RevokeToken(t.Context(), f.supplier("Example Tools").Actor, token.ID))
	succeeds(t, f.RevokeToken(t.Context(), actor, token.ID))
	refuses(t, apperr.Unauthenticated, errOf(f.TokenActor(t.Context(), secret)))
}
