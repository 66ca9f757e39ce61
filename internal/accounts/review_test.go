package accounts_test

import (
	"testing"

	"catseal/internal/accounts"
	"catseal/internal/accounts/accountstest"
)

func TestReviewPointsOutNamesakes(t *testing.T) {
	f := newFixture(t)
	original, sameName, sameNumber := f.supplier("Example Tools").Actor, f.applicant("EXAMPLE tools").Actor, f.applicant("Example Rival").Actor
	unrelated := f.applicant("Example Paints").Actor
	succeeds(t, f.UpdateProfile(t.Context(), original, original.CompanyID, accountstest.Profile("Example Tools")))
	succeeds(t, f.UpdateProfile(t.Context(), sameNumber, sameNumber.CompanyID, accountstest.Profile("Example Rival")))
	admin := f.admin()
	for actor, want := range map[accounts.Actor]int{original: 2, sameName: 1, sameNumber: 1, unrelated: 0} {
		if got := must(f.Review(t.Context(), admin, actor.CompanyID)).Namesakes; len(got) != want {
			t.Errorf("%s has the namesakes %+v", actor.CompanyName, got)
		}
	}
}
