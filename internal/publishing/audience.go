package publishing

import (
	"context"
	"fmt"
	"slices"
	"strconv"

	"gorm.io/gorm"

	"catseal/internal/accounts"
	"catseal/internal/apperr"
	"catseal/internal/i18n"
	"catseal/internal/publishing/shelf"
)

// Audience is who may see a catalog.
type Audience struct {
	AllBuyers bool `json:"all_buyers"`
	// Buyers counts only unless AllBuyers is set.
	Buyers []accounts.CompanyID `json:"buyers,omitempty"`
}

// Includes reports whether a buyer belongs to the audience.
func (a Audience) Includes(buyer accounts.CompanyID) bool {
	return a.AllBuyers || slices.Contains(a.Buyers, buyer)
}

func (a Audience) equals(other Audience) bool {
	return a.AllBuyers == other.AllBuyers && slices.Equal(a.Buyers, other.Buyers)
}

// Buyer is a company that a supplier can choose.
type Buyer struct {
	ID         accounts.CompanyID
	Name, City string
}

type audienceRow struct {
	PublicationID ID
	BuyerID       accounts.CompanyID
}

func (audienceRow) TableName() string { return "publication_buyers" }

func (s *Service) approvedBuyers(ctx context.Context) *gorm.DB {
	return s.db.Conn(ctx).Model(&accounts.Company{}).Where("role = ? AND status = ?", accounts.Buyer, accounts.Approved)
}

// Buyers lists the approved buyers by name, for an approved supplier.
func (s *Service) Buyers(ctx context.Context, actor accounts.Actor) (buyers []Buyer, err error) {
	if err := actor.RequireUser(); err != nil {
		return nil, err
	}
	if !actor.IsSupplier() || !actor.IsApproved() {
		return nil, nil
	}
	if err := s.approvedBuyers(ctx).Order("search_text, id").Find(&buyers).Error; err != nil {
		return nil, fmt.Errorf("list buyers: %w", err)
	}
	return buyers, nil
}

// Audience returns whom one of the actor's own catalogs is for, once all that has been published is live.
func (s *Service) Audience(ctx context.Context, actor accounts.Actor, id ID) (Catalog, Audience, error) {
	catalog, err := s.Catalog(ctx, actor, id)
	if err == nil {
		err = requireOwner(actor, catalog.CompanyID)
	}
	if err != nil {
		return Catalog{}, Audience{}, err
	}
	audience, err := s.comingAudience(ctx, catalog)
	return catalog, audience, err
}

func (s *Service) comingAudience(ctx context.Context, catalog Catalog) (Audience, error) {
	var coming []Revision
	if err := s.pending(ctx, catalog.ID).Where("audience IS NOT NULL").Order("id DESC").Limit(1).Find(&coming).Error; err != nil {
		return Audience{}, fmt.Errorf("load audience: %w", err)
	}
	if len(coming) > 0 {
		return *coming[0].Audience, nil
	}
	return s.presentAudience(ctx, catalog)
}

func (s *Service) presentAudience(ctx context.Context, catalog Catalog) (Audience, error) {
	audience := Audience{AllBuyers: catalog.ToAllBuyers}
	err := s.db.Conn(ctx).Model(&audienceRow{}).Where("publication_id = ?", catalog.ID).Order("buyer_id").Pluck("buyer_id", &audience.Buyers).Error
	if err != nil {
		return Audience{}, fmt.Errorf("load audience: %w", err)
	}
	return audience, nil
}

// SetAudience changes who sees a catalog, at once, except that added buyers wait
// for a new version that is being indexed. It offers a withdrawn catalog again.
func (s *Service) SetAudience(ctx context.Context, actor accounts.Actor, id ID, audience Audience) error {
	return s.changeOwn(ctx, actor, id, func(ctx context.Context, catalog *Catalog) error {
		if err := requireApproval(actor); err != nil {
			return err
		}
		if err := s.validate(ctx, &audience); err != nil {
			return err
		}
		return s.offer(ctx, actor, catalog, audience)
	})
}

func (s *Service) offer(ctx context.Context, actor accounts.Actor, catalog *Catalog, audience Audience) error {
	catalog.WithdrawnAt = nil
	// This choice is later than any that waits for its revision to go live.
	if err := s.pending(ctx, catalog.ID).Updates(Revision{Audience: &audience}).Error; err != nil {
		return fmt.Errorf("store audience: %w", err)
	}
	atOnce, err := s.audienceAtOnce(ctx, *catalog, audience)
	if err != nil {
		return err
	}
	if err := s.applyAudience(ctx, catalog, atOnce); err != nil {
		return err
	}
	return s.accounts.Audit(ctx, actor, catalog.CompanyID, audience.event(catalog.CatalogID))
}

// audienceAtOnce is the part of a choice that need not wait. While a new version
// is indexed, the choice is meant for that, and must open the one before to nobody.
func (s *Service) audienceAtOnce(ctx context.Context, catalog Catalog, chosen Audience) (Audience, error) {
	coming, err := firstRevision(s.pending(ctx, catalog.ID).Where("effect = ?", shelf.NewVersion))
	if coming == nil {
		return chosen, err
	}
	present, err := s.presentAudience(ctx, catalog)
	if present.AllBuyers {
		return chosen, err
	}
	present.Buyers = slices.DeleteFunc(present.Buyers, func(buyer accounts.CompanyID) bool { return !chosen.Includes(buyer) })
	return present, err
}

func (a Audience) event(catalog string) i18n.Message {
	if a.AllBuyers {
		return i18n.M("Offered the catalog {0} to all buyers.", catalog)
	}
	return i18n.M("Offered the catalog {0} to chosen buyers ({1:n}).", catalog, strconv.Itoa(len(a.Buyers)))
}

// validate also drops repeated and needless buyers.
func (s *Service) validate(ctx context.Context, audience *Audience) error {
	if audience.AllBuyers {
		audience.Buyers = nil
		return nil
	}
	if audience.Buyers = slices.Compact(slices.Sorted(slices.Values(audience.Buyers))); len(audience.Buyers) == 0 {
		return apperr.Field("buyers", "Choose at least one buyer, or publish to all buyers.")
	}
	var approved []accounts.CompanyID
	if err := s.approvedBuyers(ctx).Pluck("id", &approved).Error; err != nil {
		return fmt.Errorf("list buyers: %w", err)
	}
	slices.Sort(approved)
	for _, buyer := range audience.Buyers {
		if _, found := slices.BinarySearch(approved, buyer); !found {
			return apperr.Field("buyers", "One of the chosen companies is not an approved buyer. Please choose again.")
		}
	}
	return nil
}

// applyAudience leaves it to the caller to save the catalog.
func (s *Service) applyAudience(ctx context.Context, catalog *Catalog, audience Audience) error {
	catalog.ToAllBuyers = audience.AllBuyers
	err := s.db.Conn(ctx).Delete(&audienceRow{}, "publication_id = ?", catalog.ID).Error
	if err == nil && len(audience.Buyers) > 0 {
		// Selecting them passes over a buyer that has been deleted since it was chosen.
		err = s.db.Conn(ctx).Exec("INSERT INTO publication_buyers (publication_id, buyer_id) SELECT ?, id FROM companies WHERE id IN ?", catalog.ID, audience.Buyers).Error
	}
	if err != nil {
		return fmt.Errorf("store audience: %w", err)
	}
	return nil
}

// Withdraw takes a catalog from all buyers at once. Its certificates stay valid.
func (s *Service) Withdraw(ctx context.Context, actor accounts.Actor, id ID) error {
	return s.changeOwn(ctx, actor, id, func(ctx context.Context, catalog *Catalog) error {
		if catalog.WithdrawnAt != nil {
			return nil
		}
		catalog.WithdrawnAt = new(s.clock.Now())
		return s.accounts.Audit(ctx, actor, catalog.CompanyID, i18n.M("Withdrew the catalog {0}.", catalog.CatalogID))
	})
}
