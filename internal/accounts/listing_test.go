package accounts_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"catseal/internal/accounts"
	"catseal/internal/i18n"
)

func TestSearchTakesWordsLiterally(t *testing.T) {
	f := newFixture(t)
	admin := f.admin()
	f.supplier("Example Öle 100%")
	f.applicant("Example Tools")
	for search, want := range map[string]int{
		"ÖLE example": 1, "%": 1, "_": 0, `\`: 0, "' OR 1=1 --": 0, "tools\x00": 1, "\xff": 0, strings.Repeat("x", 60000): 0,
	} {
		query := accounts.Query{Search: search}
		companies := must(f.Companies(t.Context(), admin, accounts.CompanyFilter{Query: query}))
		users := must(f.Users(t.Context(), admin, accounts.UserFilter{Query: query}))
		if len(companies.Rows) != want || len(users.Rows) != want {
			t.Errorf("%.20q finds %d companies and %d users", search, companies.Total, users.Total)
		}
	}
	approved := must(f.Companies(t.Context(), admin, accounts.CompanyFilter{Role: accounts.Supplier, Status: accounts.Approved}))
	admins := must(f.Users(t.Context(), admin, accounts.UserFilter{Role: accounts.Admin}))
	if approved.Total != 1 || admins.Total != 1 || admins.Rows[0].Company != nil {
		t.Errorf("filters give %+v and %+v", approved, admins)
	}
}

func TestPagesBeyondTheEndsAreTheNearest(t *testing.T) {
	f := newFixture(t)
	admin := f.admin()
	for i := range accounts.PageSize + 1 {
		succeeds(t, f.Audit(t.Context(), admin, "", i18n.Message{Text: "{0}", Args: []string{fmt.Sprint("probe-", i)}}))
	}
	for page, want := range map[int]string{-1: "probe-50", 2: "probe-0", math.MaxInt: "probe-0"} {
		log := must(f.AuditLog(t.Context(), admin, accounts.AuditFilter{Query: accounts.Query{Search: "probe", Page: page}}))
		if log.Total != accounts.PageSize+1 || log.Rows[0].Event.String() != want {
			t.Errorf("page %d starts with %s of %d", page, log.Rows[0].Event, log.Total)
		}
	}
}
