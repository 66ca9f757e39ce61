// Package accountstest makes real accounts for tests, through the service.
package accountstest

import (
	"net/url"
	"slices"
	"strings"
	"testing"

	"catseal/internal/accounts"
	"catseal/internal/store"
)

// Password is the password of every account made here.
const Password = "three calm otters"

// CheapPasswords keeps hashing out of a test's time.
var CheapPasswords = accounts.PasswordCost{MemoryKiB: 8, Passes: 1}

// Supplier signs in the user of a new, approved supplier.
func Supplier(t testing.TB, service *accounts.Service, company string) accounts.Session {
	t.Helper()
	return create(t, service, accounts.Supplier, company)
}

// Buyer signs in the user of a new, approved buyer.
func Buyer(t testing.TB, service *accounts.Service, company string) accounts.Session {
	t.Helper()
	return create(t, service, accounts.Buyer, company)
}

// Admin signs in a new administrator.
func Admin(t testing.TB, service *accounts.Service) accounts.Session {
	t.Helper()
	return create(t, service, accounts.Admin, "")
}

// Applicant signs up a company that is not approved yet.
func Applicant(t testing.TB, service *accounts.Service, role accounts.Role, company string) accounts.Session {
	t.Helper()
	session, err := service.SignUp(t.Context(), store.NewID(), accounts.Registration{
		Role: role, Company: company, Name: "Example Clerk", Email: newAddress(role), Password: Password,
	})
	if err != nil {
		t.Fatal(err)
	}
	return session
}

// Profile returns a complete and valid profile.
func Profile(company string) accounts.Profile {
	return accounts.Profile{
		Name: company, Street: "Example Street 1", PostalCode: "10115", City: "Berlin", Country: "DE",
		VATID: "DE123456789", GLN: "4012345000009", ContactName: "Example Clerk", ContactEmail: "contact@example.com",
	}
}

// Secret takes the secret out of a link.
func Secret(t testing.TB, link string) string {
	t.Helper()
	parsed, err := url.Parse(strings.TrimSpace(link))
	if err != nil || !parsed.Query().Has("token") {
		t.Fatalf("%q is not a link with a secret", link)
	}
	return parsed.Query().Get("token")
}

// CopySecret returns the secret that an administrator would pass on to an address.
func CopySecret(t testing.TB, service *accounts.Service, admin accounts.Actor, purpose accounts.Purpose, email string) string {
	t.Helper()
	links, err := service.OpenLinks(t.Context(), admin, accounts.Query{Search: email})
	i := slices.IndexFunc(links.Rows, func(link accounts.Link) bool { return link.Purpose == purpose })
	if i < 0 {
		t.Fatalf("no %s link for %s: %v", purpose, email, err)
	}
	handover, err := service.CopyLink(t.Context(), admin, links.Rows[i].ID)
	if err != nil {
		t.Fatal(err)
	}
	return Secret(t, handover.URL)
}

func create(t testing.TB, service *accounts.Service, role accounts.Role, company string) accounts.Session {
	t.Helper()
	handover, err := service.Operator().CreateUser(t.Context(), newAddress(role), role, company)
	if err != nil {
		t.Fatal(err)
	}
	session, err := service.ResetPassword(t.Context(), Secret(t, handover.URL), Password)
	if err != nil {
		t.Fatal(err)
	}
	return session
}

func newAddress(role accounts.Role) string {
	return string(role) + "-" + store.NewID()[:8] + "@example.com"
}
