package publishing

import (
	"context"
	"fmt"

	"catseal/internal/accounts"
	"catseal/internal/certify/model"
)

// Matchable implements [catalogs.Published].
func (s *Service) Matchable(ctx context.Context, supplier accounts.CompanyID) ([]model.Identity, error) {
	var standing []Catalog
	if err := s.all(ctx).Where("company_id = ? AND status IN ?", supplier, []Status{Listed, Preparing}).Order(listOrder).Find(&standing).Error; err != nil {
		return nil, fmt.Errorf("list catalogs: %w", err)
	}
	identities := make([]model.Identity, len(standing))
	for i, catalog := range standing {
		identities[i] = *catalog.Summary.Catalog
	}
	return identities, nil
}
