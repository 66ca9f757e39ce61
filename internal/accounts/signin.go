package accounts

import (
	"context"

	"catseal/internal/apperr"
)

// Credentials are what a user signs in with.
type Credentials struct {
	Email    string
	Password string
}

// SignIn starts a session for a client, given by its IP address. Neither the
// answer nor its time tells whether the address has an account.
func (s *Service) SignIn(ctx context.Context, client string, credentials Credentials) (Session, error) {
	user, err := s.userByEmail(ctx, credentials.Email)
	if err != nil {
		return Session{}, err
	}
	if user == nil {
		user = &User{Email: normalEmail(credentials.Email)}
	}
	matches, err := s.guess(ctx, client, user, credentials.Password)
	if err != nil {
		return Session{}, err
	}
	if !matches {
		return Session{}, wrongCredentials()
	}
	return s.sessionTx(ctx, func(context.Context) (*User, error) { return user, nil })
}

// guess tries a password, within the limits on wrong ones.
func (s *Service) guess(ctx context.Context, client string, user *User, password string) (bool, error) {
	// The hash is part of the keys, so that a reset lifts the lock.
	throttles := []throttle{
		guessesPerClient.of(network(client)),
		guessesPerAccountAndClient.of(user.Email, user.PasswordHash, network(client)),
		guessesPerAccount.of(user.Email, user.PasswordHash),
	}
	if err := s.attempt(ctx, throttles...); err != nil {
		return false, err
	}
	matches, err := s.hasher.matches(ctx, password, user.PasswordHash)
	if err != nil || !matches {
		return false, err
	}
	return true, s.db.Tx(ctx, func(ctx context.Context) error { return s.forgive(ctx, throttles...) })
}

func wrongCredentials() error {
	return apperr.New(apperr.Invalid, "The email address or the password is not right.")
}
