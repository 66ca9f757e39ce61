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
	Role     Role
	Company  string
	Name     string
	Email    string
	Password string
}

// RegistrationClosed is why [Service.SignUp] refuses while its switch is off.
const RegistrationClosed i18n.Text = "This portal takes new companies by invitation only. Ask your contact at the portal's operator for one."

// SignUp registers a company and signs its first user in. The account works at
// once, so a taken address has to be named as such; the attempts of a client,
// given by its IP address, are limited instead.
func (s *Service) SignUp(ctx context.Context, client string, form Registration) (Session, error) {
	settings, err := s.Settings(ctx)
	if err != nil {
		return Session{}, err
	}
	if !settings.OpenRegistration {
		return Session{}, apperr.New(apperr.Forbidden, RegistrationClosed)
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
	if err := s.attempt(ctx, signUpsPerClient.of(network(client))); err != nil {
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
