package publishing

import (
	"context"
	"fmt"

	"gorm.io/gorm"
	"gorm.io/gorm/clause"

	"catseal/internal/accounts"
	"catseal/internal/apperr"
	"catseal/internal/store"
)

// revokedShelves selects the versions that rest on a revoked certificate.
const revokedShelves = `SELECT revisions.shelf FROM certificates
	CROSS JOIN revisions WHERE revisions.submission_id = certificates.submission_id AND certificates.revoked_at IS NOT NULL`

// withStatus works the status out whenever it is asked for, so that nothing
// has to remember to take a catalog off the list.
const withStatus = `SELECT publications.*, companies.name AS supplier_name, companies.search_text AS supplier_search, CASE
		WHEN withdrawn_at IS NOT NULL THEN 'withdrawn'
		WHEN companies.status <> 'approved' THEN 'suspended'
		WHEN live_id = 0 THEN 'preparing'
		WHEN shelf IN (` + revokedShelves + `) THEN 'revoked'
		WHEN valid_until <= ? THEN 'expired'
		ELSE 'listed' END AS status
	FROM publications JOIN companies ON companies.id = publications.company_id`

func (s *Service) all(ctx context.Context) *gorm.DB {
	return s.db.Conn(ctx).Table("(?) AS publications", gorm.Expr(withStatus, s.clock.Now()))
}

// visible selects the catalogs that an actor may see: an administrator all, a
// supplier its own, and an approved buyer those that are listed and meant for it.
func (s *Service) visible(ctx context.Context, actor accounts.Actor) (*gorm.DB, error) {
	if err := requireReader(actor); err != nil {
		return nil, err
	}
	switch {
	case actor.IsAdmin():
		return s.all(ctx), nil
	case actor.IsSupplier():
		return s.all(ctx).Where("company_id = ?", actor.CompanyID), nil
	default:
		return s.all(ctx).Where("status = ? AND (to_all_buyers OR id IN (SELECT publication_id FROM publication_buyers WHERE buyer_id = ?))",
			Listed, actor.CompanyID), nil
	}
}

func requireReader(actor accounts.Actor) error {
	if actor.IsBuyer() && !actor.IsApproved() {
		return apperr.New(apperr.Forbidden, "The catalogs open to you once an administrator has approved your company.")
	}
	return actor.RequireUser()
}

// requireOwner lets only the supplier's own users through.
func requireOwner(actor accounts.Actor, supplier accounts.CompanyID) error {
	if actor.IsVisitor() || actor.WorksFor(supplier) {
		return actor.RequireUser()
	}
	return apperr.Missing()
}

func requireApproval(actor accounts.Actor) error {
	if !actor.IsApproved() {
		return apperr.New(apperr.Forbidden, "Your company can publish once an administrator has approved it.")
	}
	return nil
}

// locked selects catalogs, and holds them until the transaction ends. Every
// change to a catalog or its revisions starts here, so they come one at a time.
func (s *Service) locked(ctx context.Context) *gorm.DB {
	return s.db.Conn(ctx).Clauses(clause.Locking{Strength: "NO KEY UPDATE"})
}

// changeOwn runs a change to one of the actor's own catalogs in a transaction.
func (s *Service) changeOwn(ctx context.Context, actor accounts.Actor, id ID, change func(context.Context, *Catalog) error) error {
	if err := actor.RequireUser(); err != nil {
		return err
	}
	return s.db.Tx(ctx, func(ctx context.Context) error {
		catalog, err := takeCatalog(s.locked(ctx).Where("company_id = ?", actor.CompanyID), id)
		if err != nil {
			return err
		}
		if err := change(ctx, &catalog); err != nil {
			return err
		}
		return s.save(ctx, &catalog)
	})
}

func (s *Service) save(ctx context.Context, catalog *Catalog) error {
	if err := s.db.Conn(ctx).Save(catalog).Error; err != nil {
		return fmt.Errorf("store catalog: %w", err)
	}
	return nil
}

// isID keeps bytes that PostgreSQL refuses out of queries.
func isID[Text ~string](id Text) bool { return store.IsID(string(id)) }
