package catalogs

import (
	"context"
	"fmt"

	"catseal/internal/accounts"
	"catseal/internal/certify/model"
)

// Pass says that some file of a kind has passed under a version of a rule set.
type Pass struct {
	// Format holds only the standard and the kind.
	Format    model.Format `gorm:"embedded"`
	RuleSetID string
}

// Passes lists what a supplier has got through the check. It asks for no permission.
func (s *Service) Passes(ctx context.Context, supplier accounts.CompanyID) (passes []Pass, err error) {
	err = s.db.Conn(ctx).Model(&Submission{}).Distinct("standard", "kind", "rule_set_id").
		Where("company_id = ? AND status = ?", supplier, Passed).Scan(&passes).Error
	if err != nil {
		return nil, fmt.Errorf("list passed files: %w", err)
	}
	return passes, nil
}
