package accounts

import (
	"context"
	"fmt"
	"time"

	"gorm.io/gorm/clause"

	"catseal/internal/apperr"
	"catseal/internal/store"
)

// Company is a supplier or a buyer.
type Company struct {
	ID   CompanyID
	Role Role
	Profile

	Status Status
	// StatusReason is the administrator's explanation, which the company sees.
	StatusReason string
	StatusAt     time.Time

	SearchText string
	CreatedAt  time.Time
}

// Standing is what anyone may know of a company, as on its certificates.
type Standing struct {
	Name   string
	Status Status
}

// IsVerified reports whether an administrator vouches for the company's name.
func (s Standing) IsVerified() bool { return s.Status == Approved }

// CompanyStanding returns a company's public side.
func (s *Service) CompanyStanding(ctx context.Context, id CompanyID) (Standing, error) {
	company, err := byID[Company](ctx, s.db, id)
	return Standing{Name: company.Name, Status: company.Status}, err
}

// Company returns a company to its own users and to administrators.
func (s *Service) Company(ctx context.Context, actor Actor, id CompanyID) (Company, error) {
	if err := actor.RequireAccessTo(id); err != nil {
		return Company{}, err
	}
	return byID[Company](ctx, s.db, id)
}

// OwnCompany returns the company that the actor works for.
func (s *Service) OwnCompany(ctx context.Context, actor Actor) (Company, error) {
	if err := actor.RequireCompany(); err != nil {
		return Company{}, err
	}
	return byID[Company](ctx, s.db, actor.CompanyID)
}

// CompanyFilter narrows the list of companies. Empty fields match all.
type CompanyFilter struct {
	Query
	Role   Role
	Status Status
}

// Companies lists companies by name, for administrators. Those that wait for a
// decision are listed by how long they have waited.
func (s *Service) Companies(ctx context.Context, actor Actor, filter CompanyFilter) (Listing[Company], error) {
	if err := actor.RequireAdmin(); err != nil {
		return Listing[Company]{}, err
	}
	rows := filter.Words(s.db.Conn(ctx).Model(&Company{}), "search_text")
	if filter.Role.Label() != "" {
		rows = rows.Where("role = ?", filter.Role)
	}
	if filter.Status.Label() != "" {
		rows = rows.Where("status = ?", filter.Status)
	}
	if filter.Status == Submitted {
		return List[Company](rows, filter.Query, "status_at, id")
	}
	return List[Company](rows, filter.Query, "search_text, id")
}

func (s *Service) createCompany(ctx context.Context, name string, role Role, status Status) (Company, error) {
	now := s.clock.Now()
	company := Company{ID: newID[CompanyID](), Role: role, Profile: Profile{Name: name}, Status: status, StatusAt: now, CreatedAt: now}
	company.SearchText = company.searchText()
	if err := s.db.Conn(ctx).Create(&company).Error; err != nil {
		return Company{}, fmt.Errorf("create company: %w", err)
	}
	return company, nil
}

// changeCompany holds the company's row while change runs, and then stores it.
func (s *Service) changeCompany(ctx context.Context, id CompanyID, change func(context.Context, *Company) error) error {
	if !store.IsID(string(id)) {
		return apperr.Missing()
	}
	return s.db.Tx(ctx, func(ctx context.Context) error {
		var company Company
		err := s.db.Conn(ctx).Clauses(clause.Locking{Strength: "NO KEY UPDATE"}).Take(&company, "id = ?", id).Error
		if store.IsNotFound(err) {
			return apperr.Missing()
		}
		if err != nil {
			return fmt.Errorf("lock company: %w", err)
		}
		if err := change(ctx, &company); err != nil {
			return err
		}
		company.SearchText = company.searchText()
		return s.db.Conn(ctx).Save(&company).Error
	})
}
