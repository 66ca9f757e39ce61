package accounts

import (
	"context"
	"fmt"
	"time"

	"gorm.io/gorm"

	"catseal/internal/apperr"
	"catseal/internal/i18n"
	"catseal/internal/store"
)

// Purpose is what a link does.
type Purpose string

// The purposes.
const (
	Setup         Purpose = "setup"
	Invitation    Purpose = "invitation"
	Confirmation  Purpose = "confirmation"
	PasswordReset Purpose = "password"
)

const (
	day = 24 * time.Hour
	// mailedResetLifetime is short because anyone can have such a link sent.
	mailedResetLifetime = 2 * time.Hour
)

var purposes = map[Purpose]struct {
	label    i18n.Text
	path     string
	lifetime time.Duration
}{
	Setup:         {"First administrator", "/setup", day},
	Invitation:    {"Invitation", "/invitation", 14 * day},
	Confirmation:  {"Address confirmation", "/confirm", 7 * day},
	PasswordReset: {"New password", "/password/reset", 3 * day},
}

// Label names the purpose for a reader.
func (p Purpose) Label() i18n.Text { return purposes[p].label }

// Path is the page that takes links of this purpose, with the secret in the
// query parameter "token". Queries are kept out of logs.
func (p Purpose) Path() string { return purposes[p].path }

// LinkID identifies a link. It is not the link's secret.
type LinkID string

// Link lets whoever holds one of its secrets do one thing, once.
type Link struct {
	ID      LinkID
	Purpose Purpose
	Email   string
	Role    Role
	UserID  *UserID
	// CompanyID is nil in an invitation that founds a company of that name.
	CompanyID   *CompanyID
	CompanyName string
	InviterID   *UserID
	CreatedAt   time.Time
	ExpiresAt   time.Time
}

type linkSecret struct {
	SecretHash string `gorm:"primaryKey"`
	LinkID     LinkID
}

// Link looks a link up without using it, as a mail scanner's visit must not.
func (s *Service) Link(ctx context.Context, purpose Purpose, secret string) (link Link, err error) {
	err = s.openLinks(ctx).
		Take(&link, "purpose = ? AND id IN (SELECT link_id FROM link_secrets WHERE secret_hash = ?)", purpose, hashSecret(secret)).Error
	if store.IsNotFound(err) {
		return link, deadLink()
	}
	if err != nil {
		return link, fmt.Errorf("load link: %w", err)
	}
	return link, nil
}

// openLink is [Service.Link] by id.
func (s *Service) openLink(ctx context.Context, id LinkID) (Link, error) {
	link, err := byID[Link](ctx, s.db, id)
	if err == nil && !link.ExpiresAt.After(s.clock.Now()) {
		return Link{}, deadLink()
	}
	return link, err
}

func deadLink() error {
	return apperr.New(apperr.NotFound, "This link has been used, has expired or is incomplete. Please ask for a new one.")
}

func (s *Service) openLinks(ctx context.Context) *gorm.DB {
	return s.db.Conn(ctx).Model(&Link{}).Where("expires_at > ?", s.clock.Now())
}

// useLink ends a link. Of two who use it at once, only one succeeds.
func (s *Service) useLink(ctx context.Context, link Link) error {
	deleted := s.db.Conn(ctx).Delete(&link)
	if deleted.Error != nil {
		return fmt.Errorf("use link: %w", deleted.Error)
	}
	if deleted.RowsAffected == 0 {
		return deadLink()
	}
	return nil
}

// useUserLink ends a link and returns its user.
func (s *Service) useUserLink(ctx context.Context, purpose Purpose, secret string) (*User, error) {
	link, err := s.Link(ctx, purpose, secret)
	if err != nil {
		return nil, err
	}
	if err := s.useLink(ctx, link); err != nil {
		return nil, err
	}
	user, err := s.findUser(ctx, "users.id = ? AND users.email = ?", link.UserID, link.Email)
	if user == nil && err == nil {
		return nil, deadLink()
	}
	return user, err
}

// createLink fills in the link's id and times.
func (s *Service) createLink(ctx context.Context, link Link, lifetime time.Duration) (Link, error) {
	link.ID, link.CreatedAt = newID[LinkID](), s.clock.Now()
	link.ExpiresAt = link.CreatedAt.Add(lifetime)
	if err := s.db.Conn(ctx).Create(&link).Error; err != nil {
		return Link{}, fmt.Errorf("create link: %w", err)
	}
	return link, nil
}

// userLink makes a link for an existing user, in place of earlier ones.
func (s *Service) userLink(ctx context.Context, purpose Purpose, user *User) (Link, error) {
	if err := s.deleteLinks(ctx, "user_id = ? AND purpose = ?", user.ID, purpose); err != nil {
		return Link{}, err
	}
	return s.createLink(ctx, user.link(purpose), purposes[purpose].lifetime)
}

func (u User) link(purpose Purpose) Link {
	return Link{Purpose: purpose, Email: u.Email, Role: u.Role, UserID: &u.ID, CompanyID: u.CompanyID, CompanyName: u.actor().CompanyName}
}

func (s *Service) deleteLinks(ctx context.Context, condition string, args ...any) error {
	if err := s.db.Conn(ctx).Where(condition, args...).Delete(&Link{}).Error; err != nil {
		return fmt.Errorf("delete links: %w", err)
	}
	return nil
}

// secretPath gives the link one more secret, and returns the path that holds it.
func (s *Service) secretPath(ctx context.Context, link Link) (string, error) {
	secret := store.NewID()
	if err := s.db.Conn(ctx).Create(&linkSecret{SecretHash: hashSecret(secret), LinkID: link.ID}).Error; err != nil {
		return "", fmt.Errorf("store link secret: %w", err)
	}
	return link.Purpose.Path() + "?token=" + secret, nil
}
