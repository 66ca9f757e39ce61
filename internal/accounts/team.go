package accounts

import (
	"context"
	"fmt"

	"gorm.io/gorm/clause"

	"catseal/internal/apperr"
	"catseal/internal/i18n"
)

// Team is a company's users, and those invited to join them.
type Team struct {
	Users       []User
	Invitations []Link
}

// Team returns a company's team to its own users and to administrators.
func (s *Service) Team(ctx context.Context, actor Actor, company CompanyID) (team Team, err error) {
	if _, err := s.Company(ctx, actor, company); err != nil {
		return team, err
	}
	if err := s.db.Conn(ctx).Order("email").Find(&team.Users, "company_id = ?", company).Error; err != nil {
		return team, fmt.Errorf("list users: %w", err)
	}
	if err := s.openLinks(ctx).Order("email").Find(&team.Invitations, "company_id = ? AND purpose = ?", company, Invitation).Error; err != nil {
		return team, fmt.Errorf("list invitations: %w", err)
	}
	return team, nil
}

// User returns a user to colleagues and to administrators.
func (s *Service) User(ctx context.Context, actor Actor, id UserID) (User, error) {
	if err := actor.RequireUser(); err != nil {
		return User{}, err
	}
	user, err := s.userByID(ctx, id)
	if err != nil {
		return User{}, err
	}
	if err := actor.RequireAccessTo(valueOf(user.CompanyID)); err != nil {
		return User{}, err
	}
	return user, nil
}

// RemoveUser deletes an account with its sessions, tokens and open invitations.
// Users remove their colleagues, administrators anyone, and nobody themselves:
// so the portal never loses its last administrator.
func (s *Service) RemoveUser(ctx context.Context, actor Actor, id UserID) error {
	user, err := s.User(ctx, actor, id)
	if err != nil {
		return err
	}
	if id == actor.UserID {
		return apperr.New(apperr.Conflict, "You cannot remove your own account. Ask a colleague or an administrator.")
	}
	return s.db.Tx(ctx, func(ctx context.Context) error {
		// Of two users who remove each other at once, only one may succeed.
		var both []User
		err := s.db.Conn(ctx).Clauses(clause.Locking{Strength: clause.LockingStrengthUpdate}).
			Order("id").Find(&both, "id IN ?", []UserID{id, actor.UserID}).Error
		if err != nil {
			return fmt.Errorf("lock users: %w", err)
		}
		if len(both) < 2 {
			return apperr.Missing()
		}
		if err := s.db.Conn(ctx).Delete(&user).Error; err != nil {
			return fmt.Errorf("remove user: %w", err)
		}
		return s.Audit(ctx, actor, valueOf(user.CompanyID), i18n.M("Removed the account of {0}.", user.Email))
	})
}
