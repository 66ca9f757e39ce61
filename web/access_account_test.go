package web_test

import (
	"net/url"

	"catseal/internal/accounts"
	"catseal/internal/accounts/accountstest"
	"catseal/internal/store"
	"catseal/templates/account"
)

func init() {
	// Only the first start has a setup link, so here it works for nobody.
	nobody := access{hidden, hidden, hidden, hidden, hidden}
	// Everyone here is confirmed and approved, and is told so after being let in.
	const tooLate outcome = "Conflict"
	accessTable = append(accessTable, []route{
		{"GET /sign-up", anyone, nil},
		{"POST /sign-up", anyone, typed},
		{"GET /sign-in", anyone, nil},
		{"POST /sign-in", anyone, func(w *world) request {
			return request{form: url.Values{"email": {w.owner.Actor.Email}, "password": {accountstest.Password}}}
		}},
		{"POST /sign-out", anyone, nil},
		{"GET /password/forgot", anyone, nil},
		{"POST /password/forgot", anyone, typed},
		{"GET /password/reset", anyone, heldLink(accounts.PasswordReset)},
		{"POST /password/reset", anyone, heldLink(accounts.PasswordReset)},
		{"GET /confirm", anyone, heldLink(accounts.Confirmation)},
		{"POST /confirm", anyone, heldLink(accounts.Confirmation)},
		{"GET /invitation", anyone, heldLink(accounts.Invitation)},
		{"POST /invitation", anyone, heldLink(accounts.Invitation)},
		{"GET /setup", nobody, heldLink(accounts.Invitation)},
		{"POST /setup", nobody, heldLink(accounts.Invitation)},

		{"GET /account", anyUser, nil},
		{"POST /account", anyUser, typed},
		{"POST /account/password", anyUser, typed},
		{"POST /account/confirmation", access{signIn, tooLate, tooLate, tooLate, tooLate}, typed},
		{"GET /account/tokens", anyUser, nil},
		{"POST /account/tokens", anyUser, typed},
		{"POST /account/tokens/:id/revoke", ownerOnly, ownersToken},

		{"GET /onboarding", anyCompany, nil},
		{"POST /onboarding", access{signIn, tooLate, tooLate, tooLate, forbidden}, nil},
		{"GET /company", anyCompany, nil},
		{"POST /company", anyCompany, func(w *world) request { return request{form: profileForm(w.sender.CompanyName)} }},
		{"GET /company/colleagues", anyCompany, nil},
		{"POST /company/colleagues", anyCompany, typed},
		{"GET /users/:id/remove", ownerAndAdmin, ownersColleague},
		{"POST /users/:id/remove", ownerAndAdmin, ownersColleague},
		{"POST /invitations/:id/withdraw", ownerAndAdmin, ownersInvitation},
	}...)
}

func newAddress() string { return store.NewID() + "@example.com" }

// typed fills in every field of the simple forms.
func typed(*world) request {
	return request{form: url.Values{
		"name": {"Example Clerk"}, "company": {"Example Tools"}, "role": {"supplier"}, "email": {newAddress()}, "lang": {"en"},
		"current": {accountstest.Password}, "password": {accountstest.Password},
	}}
}

func profileForm(company string) url.Values {
	return account.ProfileState(accountstest.Profile(company)).Values
}

func (w *world) invitation() accounts.Link {
	link, err := w.App.Accounts.InviteColleague(w.t.Context(), w.owner.Actor, w.owner.Actor.CompanyID, newAddress())
	w.must(err)
	return link
}

// heldLink is open to whoever holds its secret.
func heldLink(purpose accounts.Purpose) func(*world) request {
	return func(w *world) request {
		service, ctx, admin := w.App.Accounts, w.t.Context(), w.admin.Actor
		email := accountstest.Applicant(w.t, service, accounts.Supplier, "Example Tools").Actor.Email
		w.must(service.RequestReset(ctx, "", email))
		if purpose == accounts.Invitation {
			email = w.invitation().Email
		}
		prepared := typed(w)
		prepared.form.Set("token", accountstest.CopySecret(w.t, service, admin, purpose, email))
		return prepared
	}
}

func ownersInvitation(w *world) request { return request{params: []string{string(w.invitation().ID)}} }

func ownersColleague(w *world) request {
	colleague := accountstest.Supplier(w.t, w.App.Accounts, w.owner.Actor.CompanyName)
	return request{params: []string{string(colleague.Actor.UserID)}}
}

func ownersToken(w *world) request {
	w.WithToken(w.owner)
	tokens, err := w.App.Accounts.Tokens(w.t.Context(), w.owner.Actor)
	w.must(err)
	return request{params: []string{string(tokens[0].ID)}}
}
