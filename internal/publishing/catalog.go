package publishing

import (
	"cmp"
	"context"
	"fmt"
	"time"

	"gorm.io/gorm"

	"catseal/internal/accounts"
	"catseal/internal/apperr"
	"catseal/internal/certify/model"
	"catseal/internal/publishing/shelf"
	"catseal/internal/store"
)

// ID identifies a published catalog through all its versions.
type ID string

// Status says whether buyers see a catalog, or why they do not.
type Status string

// The statuses. Preparing means that no version is ready yet.
const (
	Listed    Status = "listed"
	Preparing Status = "preparing"
	Withdrawn Status = "withdrawn"
	Expired   Status = "expired"
	Revoked   Status = "revoked"
	Suspended Status = "suspended"
)

// Catalog is what a supplier has published under one CATALOG_ID.
type Catalog struct {
	ID          ID
	CompanyID   accounts.CompanyID
	CatalogID   string
	ToAllBuyers bool
	WithdrawnAt *time.Time

	// HeadID is the latest revision, and LiveID the one that buyers see, or 0.
	HeadID, LiveID int64
	Shelf          int64
	// Summary describes the live revision with all updates applied. Its Catalog is never nil.
	Summary    model.Summary `gorm:"serializer:json"`
	RuleSet    string
	SearchText string
	// ValidUntil is when the first of the version's certificates expires.
	ValidUntil  time.Time
	PublishedAt time.Time

	SupplierName string `gorm:"->"`
	Status       Status `gorm:"->"`
}

// TableName is for gorm.
func (Catalog) TableName() string { return "publications" }

// Name is the catalog's name, or else its id.
func (c Catalog) Name() string { return cmp.Or(c.Summary.Catalog.Name, c.CatalogID) }

// Version is the CATALOG_VERSION that buyers see.
func (c Catalog) Version() string { return c.Summary.Catalog.Version }

// IsIndexing reports whether something has been published that buyers do not see yet.
func (c Catalog) IsIndexing() bool { return c.HeadID != c.LiveID }

// showsAVersion is false before the first version is live, and from a withdrawal until something is offered again.
func (c Catalog) showsAVersion() bool { return c.LiveID != 0 && c.WithdrawnAt == nil }

func (c Catalog) view() shelf.View { return shelf.View{Shelf: c.Shelf, Revision: c.LiveID} }

// Catalog returns a catalog that the actor may see.
func (s *Service) Catalog(ctx context.Context, actor accounts.Actor, id ID) (Catalog, error) {
	rows, err := s.visible(ctx, actor)
	if err != nil {
		return Catalog{}, err
	}
	return takeCatalog(rows, id)
}

// Await is [Service.Catalog], but gives what has been published some time to go live first.
func (s *Service) Await(ctx context.Context, actor accounts.Actor, id ID, patience time.Duration) (Catalog, error) {
	const pollInterval = 50 * time.Millisecond
	for deadline := time.Now().Add(patience); ; time.Sleep(pollInterval) {
		catalog, err := s.Catalog(ctx, actor, id)
		if err != nil || !catalog.IsIndexing() || time.Now().After(deadline) {
			return catalog, err
		}
	}
}

func takeCatalog(rows *gorm.DB, id ID) (catalog Catalog, err error) {
	if !isID(id) {
		return catalog, apperr.Missing()
	}
	if err := rows.Take(&catalog, "id = ?", id).Error; store.IsNotFound(err) {
		return catalog, apperr.Missing()
	} else if err != nil {
		return catalog, fmt.Errorf("load catalog: %w", err)
	}
	return catalog, nil
}

// Current lists every catalog that buyers can see, whichever buyers those are.
// It is for other services, and asks for no permission.
func (s *Service) Current(ctx context.Context) (listed []Catalog, err error) {
	if err := s.all(ctx).Where("status = ?", Listed).Order(listOrder).Find(&listed).Error; err != nil {
		return nil, fmt.Errorf("list catalogs: %w", err)
	}
	return listed, nil
}
