package publishing

import (
	"context"

	"catseal/internal/accounts"
	"catseal/internal/catalogs"
	"catseal/internal/certify/model"
	"catseal/internal/publishing/shelf"
)

// head returns the revision that the next file must follow, which may still be
// pending. It is nil if nothing stands: a catalog that is withdrawn, expired or
// revoked takes no updates, and may be published afresh in the same version.
func (s *Service) head(ctx context.Context, supplier accounts.CompanyID, catalogID string) (*Revision, error) {
	latest := s.db.Conn(ctx).Model(&Catalog{}).Select("head_id").Where("company_id = ? AND catalog_id = ? AND withdrawn_at IS NULL", supplier, catalogID)
	return firstRevision(s.revisions(ctx).Where("revisions.id IN (?) AND valid_until > ?", latest, s.clock.Now()).
		Where("shelf NOT IN (" + revokedShelves + ")"))
}

// Standing implements [catalogs.Published].
func (s *Service) Standing(ctx context.Context, supplier accounts.CompanyID, identity model.Identity) (standing catalogs.Standing, err error) {
	head, err := s.head(ctx, supplier, identity.ID)
	if head == nil {
		return standing, err
	}
	standing.Revision = head.ID
	if identity.Version == "" || identity.Version == head.Version {
		standing.Submissions, err = s.filesOf(ctx, head.view())
	} else if identity.PreviousVersion != nil {
		// An update for another version is told which one is published. A new version need not read the old at all.
		standing.Submissions, err = s.filesOf(ctx, shelf.View{Shelf: head.Shelf, Revision: head.Shelf})
	}
	return standing, err
}
