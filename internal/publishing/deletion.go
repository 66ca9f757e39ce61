package publishing

import (
	"context"
	"fmt"

	"catseal/internal/accounts"
)

// Clear implements [catalogs.Published]. It empties the shelves bit by bit: a
// million products deleted in one transaction would hold up every other write.
func (s *Service) Clear(ctx context.Context, company accounts.CompanyID) error {
	err := s.db.Conn(ctx).Table("publications").Where("company_id = ?", company).Update("withdrawn_at", s.clock.Now()).Error
	if err != nil {
		return fmt.Errorf("withdraw catalogs: %w", err)
	}
	var shelves []int64
	err = s.db.Conn(ctx).Model(&Revision{}).Where("id = shelf AND publication_id IN (SELECT id FROM publications WHERE company_id = ?)", company).Pluck("id", &shelves).Error
	if err != nil {
		return fmt.Errorf("list shelves: %w", err)
	}
	for _, shelf := range shelves {
		if err := s.shelves.Drop(ctx, shelf); err != nil {
			return err
		}
	}
	return nil
}
