package publishing

import (
	"context"
	"fmt"

	"catseal/internal/accounts"
	"catseal/internal/apperr"
	"catseal/internal/catalogs"
	"catseal/internal/certify/model"
	"catseal/internal/store"
)

// Supplier is what buyers may know of a supplier.
type Supplier struct {
	ID accounts.CompanyID
	accounts.Profile
	// Documents are the kinds of business document for which it holds a valid certificate.
	Documents []model.Format
	Catalogs  []Catalog
}

// Supplier returns an approved supplier to buyers, and any to itself and to administrators.
func (s *Service) Supplier(ctx context.Context, actor accounts.Actor, id accounts.CompanyID) (Supplier, error) {
	if err := requireReader(actor); err != nil {
		return Supplier{}, err
	}
	rows := s.db.Conn(ctx).Where("id = ? AND role = ?", storable(string(id)), accounts.Supplier)
	if actor.IsBuyer() {
		rows = rows.Where("status = ?", accounts.Approved)
	} else if err := actor.RequireAccessTo(id); err != nil {
		return Supplier{}, err
	}
	var company accounts.Company
	if err := rows.Take(&company).Error; store.IsNotFound(err) {
		return Supplier{}, apperr.Missing()
	} else if err != nil {
		return Supplier{}, fmt.Errorf("load supplier: %w", err)
	}
	supplier := Supplier{ID: id, Profile: company.Profile}
	err := s.db.Conn(ctx).Model(&catalogs.Submission{}).Distinct("standard", "version", "kind").
		Where("company_id = ? AND status = ? AND standard <> ?", id, catalogs.Passed, model.BMEcat).
		Where("EXISTS (SELECT 1 FROM certificates c WHERE c.submission_id = submissions.id AND c.expires_at > ? AND c.revoked_at IS NULL)", s.clock.Now()).
		Order("standard, version, kind").Find(&supplier.Documents).Error
	if err != nil {
		return Supplier{}, fmt.Errorf("list passed documents: %w", err)
	}
	supplier.Catalogs, err = s.AllCatalogs(ctx, actor, Filter{Supplier: id})
	return supplier, err
}
