package webtest

import (
	"catseal/internal/accounts"
	"catseal/internal/accounts/accountstest"
)

// As returns a new browser, signed in as a user that accountstest made.
func (s *Site) As(session accounts.Session) *Client {
	s.t.Helper()
	client := s.Client()
	client.Get("/sign-in?next=/healthz").
		Submit("Sign in", Fields{"email": session.Actor.Email, "password": accountstest.Password}).
		WantPath("/healthz")
	return client
}

// WithToken returns a client that uses the API as that user.
func (s *Site) WithToken(session accounts.Session) *Client {
	s.t.Helper()
	token, err := s.App.Accounts.CreateToken(s.t.Context(), session.Actor, "test")
	must(s.t, err)
	client := s.Client()
	client.Header.Set("Authorization", "Bearer "+token)
	return client
}
