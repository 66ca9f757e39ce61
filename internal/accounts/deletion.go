package accounts

import (
	"context"
	"fmt"
	"strings"

	"catseal/internal/apperr"
	"catseal/internal/i18n"
)

// ConfirmDeletion returns a company if the actor is an administrator who has typed its name.
func (s *Service) ConfirmDeletion(ctx context.Context, actor Actor, id CompanyID, typedName string) (Company, error) {
	if err := actor.RequireAdmin(); err != nil {
		return Company{}, err
	}
	company, err := byID[Company](ctx, s.db, id)
	if err == nil && !strings.EqualFold(oneLine(typedName), company.Name) {
		return Company{}, apperr.Field("name", "This is not the company's name, so nothing was deleted.")
	}
	return company, err
}

// DeleteCompany deletes a company and every row that depends on it, after
// [Service.ConfirmDeletion]. Its entries in the audit log stay. Whoever keeps
// files for it must see to those.
func (s *Service) DeleteCompany(ctx context.Context, actor Actor, id CompanyID, typedName string) error {
	return s.db.Tx(ctx, func(ctx context.Context) error {
		company, err := s.ConfirmDeletion(ctx, actor, id, typedName)
		if err != nil {
			return err
		}
		if err := s.db.Conn(ctx).Delete(&company).Error; err != nil {
			return fmt.Errorf("delete company: %w", err)
		}
		return s.Audit(ctx, actor, id, i18n.M("Deleted {0} with all its data.", company.Name))
	})
}
