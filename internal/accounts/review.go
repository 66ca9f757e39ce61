package accounts

import (
	"context"
	"fmt"
)

const maxNamesakes = 10

// Review is what an administrator needs to decide on a company.
type Review struct {
	Checklist
	Team Team
	// Namesakes have the same role, and the same name or one of the same
	// numbers: a second registration, or someone who poses as another.
	Namesakes []Company
}

// Review gathers what is known of a company, for administrators.
func (s *Service) Review(ctx context.Context, actor Actor, id CompanyID) (review Review, err error) {
	if err := actor.RequireAdmin(); err != nil {
		return review, err
	}
	company, err := byID[Company](ctx, s.db, id)
	if err != nil {
		return review, err
	}
	if review.Checklist, err = s.checklist(ctx, company); err != nil {
		return review, err
	}
	if review.Team, err = s.Team(ctx, actor, id); err != nil {
		return review, err
	}
	err = s.db.Conn(ctx).Where("id <> ? AND role = ?", id, company.Role).
		Where("LOWER(name) = LOWER(?) OR vat_id = NULLIF(?, '') OR gln = NULLIF(?, '') OR duns = NULLIF(?, '')",
			company.Name, company.VATID, company.GLN, company.DUNS).
		Order("created_at, id").Limit(maxNamesakes).Find(&review.Namesakes).Error
	if err != nil {
		return review, fmt.Errorf("find namesakes: %w", err)
	}
	return review, nil
}
