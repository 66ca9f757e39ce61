package catalogs

import (
	"context"
	"fmt"

	"catseal/internal/accounts"
	"catseal/internal/apperr"
	"catseal/internal/certify/model"
)

// PassedFormats lists the standards and kinds of file that a supplier has got
// through the check, for onboarding. A file does not count once its certificate
// has expired or is revoked, or another rule set is assigned. It asks for no permission.
func (s *Service) PassedFormats(ctx context.Context, supplier accounts.CompanyID) (formats []model.Format, err error) {
	var passed []Submission
	err = s.db.Conn(ctx).Distinct("standard", "kind", "rule_set_id").Where("company_id = ? AND status = ?", supplier, Passed).
		Where("NOT EXISTS (SELECT 1 FROM certificates c WHERE c.submission_id = submissions.id AND (c.expires_at <= ? OR c.revoked_at IS NOT NULL))", s.clock.Now()).
		Find(&passed).Error
	if err != nil {
		return nil, fmt.Errorf("list passed files: %w", err)
	}
	for _, submission := range passed {
		if err := s.ruleSets.Admits(ctx, supplier, submission.RuleSetID); err == nil {
			formats = append(formats, submission.Format)
		} else if !apperr.Is(err, apperr.Conflict) {
			return nil, err
		}
	}
	return formats, nil
}
