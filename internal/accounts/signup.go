package accounts

import (
	"cmp"
	"context"

	"catseal/internal/apperr"
	"catseal/internal/i18n"
)

// Registration is a new company with its first user.
type Registration struct {
	// Role is Supplier if empty.
	Role     Role   `form:"role"`
	Company  string `form:"company"`
	Name     string `form:"name"`
	Email    string `form:"email"`
	Password string `form:"password"`
}

// RegistrationOpen refuses if administrators have closed registration.
func (s *Service) RegistrationOpen(ctx context.Context) error {
	settings, err := s.Settings(ctx)
	if err == nil && !settings.OpenRegistration {
		return apperr.New(apperr.Forbidden, "This portal takes new companies by invitation only. Ask your contact at the portal's operator for one.")
	}
	return err
}

// SignUp registers a company and signs its first user in. The account works at
// once, so a taken address has to be named as such; the attempts of a client,
// given by its IP address, are limited instead.
func (s *Service) SignUp(ctx context.Context, client string, form Registration) (Session, error) {
	if err := s.RegistrationOpen(ctx); err != nil {
		return Session{}, err
	}
	check := newChecker()
	companyName := check.companyName("company", form.Company)
	user := &User{Role: cmp.Or(form.Role, Supplier), Name: check.personName(form.Name), Email: check.email("email", form.Email)}
	check.password(form.Password, user.Email)
	if user.Role != Supplier && user.Role != Buyer {
		check.Add("role", "Choose whether your company supplies or buys.")
	}
	if err := check.Err(); err != nil {
		return Session{}, err
	}
	err := s.attempt(ctx, signUpsPerClient.of(network(client)))
	if err != nil {
		return Session{}, err
	}
	if user.PasswordHash, err = s.hasher.hash(ctx, form.Password); err != nil {
		return Session{}, err
	}
	return s.sessionTx(ctx, func(ctx context.Context) (*User, error) {
		company, err := s.createCompany(ctx, companyName, user.Role, Onboarding)
		if err != nil {
			return nil, err
		}
		user.Company = &company
		if err := s.createUser(ctx, user); err != nil {
			return nil, err
		}
		if err := s.sendConfirmation(ctx, user); err != nil {
			return nil, err
		}
		return user, s.Audit(ctx, user.actor(), company.ID, i18n.M("Registered {0} with the role “{1:t}”.", company.Name, string(user.Role.Label())))
	})
}
