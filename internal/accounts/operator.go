package accounts

import (
	"cmp"
	"context"
	"fmt"
	"strings"

	"catseal/internal/apperr"
	"catseal/internal/i18n"
)

// Operator does what the command line may do. It asks for no actor, since
// whoever can open the database is trusted. Pages never use it.
type Operator struct{ service *Service }

// Operator returns the command line's side of the service.
func (s *Service) Operator() Operator { return Operator{s} }

// CreateUser makes a confirmed account, and returns a link that sets its
// password. The user joins the approved company of that name and role, which
// is made if there is none. Without a name, the company is named by the address.
func (o Operator) CreateUser(ctx context.Context, email string, role Role, companyName string) (handover Handover, err error) {
	s := o.service
	check := newChecker()
	check.role(role)
	user := &User{Role: role, Email: check.email("email", email), ConfirmedAt: new(s.clock.Now())}
	user.Name, _, _ = strings.Cut(user.Email, "@")
	companyName = cmp.Or(check.optionalLine("company", companyName), user.Email)
	if err := check.Err(); err != nil {
		return handover, err
	}
	err = s.db.Tx(ctx, func(ctx context.Context) error {
		if role != Admin {
			if user.Company, err = o.approvedCompany(ctx, companyName, role); err != nil {
				return err
			}
		}
		if err := s.admit(ctx, user); err != nil {
			return err
		}
		event := i18n.M("Created the account of {0} with the role “{1:t}”.", user.Email, string(role.Label()))
		if err := s.Audit(ctx, Actor{}, valueOf(user.CompanyID), event); err != nil {
			return err
		}
		handover, err = s.passwordLink(ctx, Actor{}, user)
		return err
	})
	return handover, err
}

// approvedCompany passes over companies that are not approved: anyone may
// have registered under that name.
func (o Operator) approvedCompany(ctx context.Context, name string, role Role) (*Company, error) {
	var namesakes []Company
	if err := o.service.db.Conn(ctx).Find(&namesakes, "name = ? AND role = ? AND status = ?", name, role, Approved).Error; err != nil {
		return nil, fmt.Errorf("find company: %w", err)
	}
	switch len(namesakes) {
	case 0:
		company, err := o.service.createCompany(ctx, name, role, Approved)
		return &company, err
	case 1:
		return &namesakes[0], nil
	default:
		return nil, apperr.New(apperr.Conflict, "Several companies are named {0}. Invite the user from the company's page instead.", name)
	}
}

// CreateToken returns a new API token for a user.
func (o Operator) CreateToken(ctx context.Context, email, name string) (string, error) {
	user, err := o.service.knownUser(ctx, email)
	if err != nil {
		return "", err
	}
	return o.service.createToken(ctx, Actor{}, user.actor(), name)
}

// ResetPassword returns a link that sets a user's password. The old password
// works until the link is used.
func (o Operator) ResetPassword(ctx context.Context, email string) (Handover, error) {
	user, err := o.service.knownUser(ctx, email)
	if err != nil {
		return Handover{}, err
	}
	return o.service.passwordLink(ctx, Actor{}, user)
}
