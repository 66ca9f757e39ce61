package accounts

import (
	"context"
	"fmt"

	"catseal/internal/apperr"
	"catseal/internal/i18n"
	"catseal/internal/mail"
)

// PasswordChange is a signed-in user's wish for a new password.
type PasswordChange struct {
	Current string
	New     string
}

// ChangePassword ends all of the actor's sessions, and returns a new one.
func (s *Service) ChangePassword(ctx context.Context, actor Actor, client string, change PasswordChange) (Session, error) {
	if err := actor.RequireUser(); err != nil {
		return Session{}, err
	}
	user, err := s.knownUser(ctx, actor.Email)
	if err != nil {
		return Session{}, err
	}
	matches, err := s.guess(ctx, client, user, change.Current)
	if err != nil {
		return Session{}, err
	}
	if !matches {
		return Session{}, apperr.Field("current", "This is not your current password.")
	}
	hash, err := s.hashNewPassword(ctx, newChecker(), change.New, user.Email)
	if err != nil {
		return Session{}, err
	}
	return s.sessionTx(ctx, func(ctx context.Context) (*User, error) { return user, s.setPassword(ctx, user, hash) })
}

// RequestReset mails a link that sets a new password, or without a mail server
// leaves one for an administrator to pass on. The answer is the same whether
// or not the address has an account.
func (s *Service) RequestReset(ctx context.Context, client, typedEmail string) error {
	check := newChecker()
	email := check.email("email", typedEmail)
	if err := check.Err(); err != nil {
		return err
	}
	if err := s.attempt(ctx, resetsPerClient.of(network(client)), mailsPerAddress.of(email, string(PasswordReset))); err != nil {
		return err
	}
	user, err := s.userByEmail(ctx, email)
	if user == nil {
		return err
	}
	lifetime := purposes[PasswordReset].lifetime
	if s.SendsMail() {
		lifetime = mailedResetLifetime
	}
	return s.db.Tx(ctx, func(ctx context.Context) error {
		// A stranger's request must not end a link that the user already holds.
		if err := s.deleteLinks(ctx, "user_id = ? AND purpose = ? AND "+neverHandedOut, user.ID, PasswordReset); err != nil {
			return err
		}
		link, err := s.createLink(ctx, user.link(PasswordReset), lifetime)
		if err != nil {
			return err
		}
		return s.mailLink(ctx, link, user.Lang, mail.Letter{
			Subject: i18n.M("Choose a new password"),
			Paragraphs: []i18n.Message{
				i18n.M("Someone asked for a new password for your account. If that was not you, you can ignore this mail: your password stays as it is."),
			},
			Action: "Choose a new password:",
		})
	})
}

// ResetPassword uses a link to set a password. It ends all of the user's
// sessions, and returns a new one.
func (s *Service) ResetPassword(ctx context.Context, secret, password string) (Session, error) {
	link, err := s.Link(ctx, PasswordReset, secret)
	if err != nil {
		return Session{}, err
	}
	hash, err := s.hashNewPassword(ctx, newChecker(), password, link.Email)
	if err != nil {
		return Session{}, err
	}
	return s.sessionTx(ctx, func(ctx context.Context) (*User, error) {
		user, err := s.useUserLink(ctx, PasswordReset, secret)
		if err != nil {
			return nil, err
		}
		if !user.IsConfirmed() {
			if err := s.claimAddress(ctx, user); err != nil {
				return nil, err
			}
		}
		return user, s.setPassword(ctx, user, hash)
	})
}

// claimAddress confirms an address whose owner has shown up. Someone else may
// have registered with it, and must not keep a way in.
func (s *Service) claimAddress(ctx context.Context, user *User) error {
	if err := s.db.Conn(ctx).Delete(&Token{}, "user_id = ?", user.ID).Error; err != nil {
		return fmt.Errorf("revoke tokens: %w", err)
	}
	if err := s.deleteLinks(ctx, "user_id = ?", user.ID); err != nil {
		return err
	}
	return s.updateUser(ctx, user.ID, User{ConfirmedAt: new(s.clock.Now())})
}

// hashNewPassword refuses if the password or anything checked before is at fault.
func (s *Service) hashNewPassword(ctx context.Context, check checker, password, email string) (string, error) {
	check.password(password, email)
	if err := check.Err(); err != nil {
		return "", err
	}
	return s.hasher.hash(ctx, password)
}

func (s *Service) setPassword(ctx context.Context, user *User, hash string) error {
	user.PasswordHash = hash
	if err := s.updateUser(ctx, user.ID, User{PasswordHash: hash}); err != nil {
		return err
	}
	if err := s.endSessions(ctx, "user_id = ?", user.ID); err != nil {
		return err
	}
	if err := s.deleteLinks(ctx, "user_id = ? AND purpose = ?", user.ID, PasswordReset); err != nil {
		return err
	}
	return s.Audit(ctx, user.actor(), valueOf(user.CompanyID), i18n.M("Set a new password."))
}
