package rulesets

import (
	"context"

	"catseal/internal/catalogs"
	"catseal/internal/publishing"
)

// PublishedCatalog is a catalog that buyers see now.
type PublishedCatalog struct {
	Supplier  string
	CatalogID string
	// Submissions are the catalog and then its updates.
	Submissions []catalogs.SubmissionID `gorm:"serializer:json"`
}

// CatalogLister says which catalogs a preview runs on.
type CatalogLister func(context.Context) ([]PublishedCatalog, error)

// ListedIn gives the catalogs that are published now.
func ListedIn(directory *publishing.Service) CatalogLister {
	return func(ctx context.Context) (published []PublishedCatalog, err error) {
		listed, err := directory.Current(ctx)
		if err != nil {
			return nil, err
		}
		for _, catalog := range listed {
			files, err := directory.Files(ctx, catalog)
			if err != nil {
				return nil, err
			}
			// It has none if a new version has replaced it just now, and would then seem to pass.
			if len(files) > 0 {
				published = append(published, PublishedCatalog{Supplier: catalog.SupplierName, CatalogID: catalog.CatalogID, Submissions: files})
			}
		}
		return published, nil
	}
}
