package accounts

import (
	"cmp"
	"context"
	"fmt"

	"catseal/internal/i18n"
)

// Newcomer is what someone enters to take up an invitation or the setup link.
type Newcomer struct {
	Name string
	// Email counts only for the setup link. An invitation names its address.
	Email    string
	Password string
}

// Start notes the portal's address for links made on the command line. While
// there is no administrator, it returns a link that creates one.
func (s *Service) Start(ctx context.Context) (setupURL string, err error) {
	err = s.db.Tx(ctx, func(ctx context.Context) error {
		if err := s.db.Conn(ctx).Model(&settingsRow{ID: settingsID}).Update("base_url", s.baseURL).Error; err != nil {
			return fmt.Errorf("store the base URL: %w", err)
		}
		admin, err := s.findUser(ctx, "users.role = ?", Admin)
		if admin != nil || err != nil {
			return err
		}
		link, err := s.createLink(ctx, Link{Purpose: Setup, Role: Admin}, purposes[Setup].lifetime)
		if err != nil {
			return err
		}
		setupURL, err = s.secretURL(ctx, link)
		return err
	})
	return setupURL, err
}

// Join uses an invitation or the setup link to create an account, and signs it in.
func (s *Service) Join(ctx context.Context, purpose Purpose, secret string, form Newcomer) (Session, error) {
	if purpose != Invitation && purpose != Setup {
		return Session{}, deadLink()
	}
	link, err := s.Link(ctx, purpose, secret)
	if err != nil {
		return Session{}, err
	}
	check := newChecker()
	user := &User{
		Role:        link.Role,
		Name:        check.personName(form.Name),
		Email:       check.email("email", cmp.Or(link.Email, form.Email)),
		ConfirmedAt: new(s.clock.Now()),
	}
	if user.PasswordHash, err = s.hashNewPassword(ctx, check, form.Password, user.Email); err != nil {
		return Session{}, err
	}
	return s.sessionTx(ctx, func(ctx context.Context) (*User, error) {
		if err := s.useLink(ctx, link); err != nil {
			return nil, err
		}
		if user.Company, err = s.companyToJoin(ctx, link); err != nil {
			return nil, err
		}
		if err := s.admit(ctx, user); err != nil {
			return nil, err
		}
		event := i18n.M("Joined with the role “{0:t}”.", string(user.Role.Label()))
		return user, s.Audit(ctx, user.actor(), valueOf(user.CompanyID), event)
	})
}

func (s *Service) companyToJoin(ctx context.Context, link Link) (*Company, error) {
	var company Company
	var err error
	switch {
	case link.Role == Admin:
		return nil, nil
	case link.CompanyID != nil:
		company, err = byID[Company](ctx, s.db, *link.CompanyID)
	case link.Role == Buyer:
		company, err = s.createCompany(ctx, link.CompanyName, Buyer, Approved)
	default:
		company, err = s.createCompany(ctx, link.CompanyName, Supplier, Onboarding)
	}
	return &company, err
}

// admit creates a user who was asked in. The first administrator ends all setup links.
func (s *Service) admit(ctx context.Context, user *User) error {
	if err := s.createUser(ctx, user); err != nil || user.Role != Admin {
		return err
	}
	return s.deleteLinks(ctx, "purpose = ?", Setup)
}
