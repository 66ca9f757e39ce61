package publishing

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"strings"

	"catseal/internal/accounts"
	"catseal/internal/apperr"
	"catseal/internal/certify/input/filetype"
	"catseal/internal/publishing/product"
	"catseal/internal/publishing/shelf"
)

// ProductQuery picks a page of a catalog's products: those that a search finds,
// or else those of a group, or else all.
type ProductQuery struct {
	accounts.Query
	Group string
}

// Products lists products of a catalog that the actor may see.
func (s *Service) Products(ctx context.Context, actor accounts.Actor, id ID, query ProductQuery) (shelf.Hits, error) {
	catalog, err := s.Catalog(ctx, actor, id)
	switch {
	case err != nil:
		return shelf.Hits{}, err
	case catalog.LiveID == 0:
		return shelf.Hits{Listing: accounts.Listing[shelf.Hit]{Page: 1}}, nil
	case strings.TrimSpace(query.Search) != "":
		return s.shelves.Search(ctx, []shelf.View{catalog.view()}, query.Query)
	case query.Group != "":
		return s.shelves.InGroup(ctx, catalog.view(), query.Group, query.Page)
	default:
		return s.shelves.List(ctx, catalog.view(), catalog.Summary.Products, query.Page)
	}
}

// Branch returns a place in a catalog's tree of groups. An empty group is the top.
func (s *Service) Branch(ctx context.Context, actor accounts.Actor, id ID, group string, page int) (shelf.Branch, error) {
	catalog, err := s.Catalog(ctx, actor, id)
	if err != nil {
		return shelf.Branch{}, err
	}
	return s.shelves.Branch(ctx, catalog.view(), group, page)
}

// Found is a page of products from several catalogs.
type Found struct {
	shelf.Hits
	// Catalogs has the catalog for the Shelf of each hit.
	Catalogs map[int64]Catalog
}

// Search looks through all listed catalogs that the actor may see.
func (s *Service) Search(ctx context.Context, actor accounts.Actor, query accounts.Query) (found Found, err error) {
	rows, err := s.visible(ctx, actor)
	if err != nil {
		return found, err
	}
	var listed []Catalog
	if err := rows.Where("status = ?", Listed).Find(&listed).Error; err != nil {
		return found, fmt.Errorf("list catalogs: %w", err)
	}
	found.Catalogs = make(map[int64]Catalog, len(listed))
	views := make([]shelf.View, len(listed))
	for i, catalog := range listed {
		views[i], found.Catalogs[catalog.Shelf] = catalog.view(), catalog
	}
	found.Hits, err = s.shelves.Search(ctx, views, query)
	return found, err
}

// ProductRef names a product within a catalog. Supplier is [product.Product.Supplier].
type ProductRef struct{ Number, Supplier string }

// Product returns a product of a catalog that the actor may see.
func (s *Service) Product(ctx context.Context, actor accounts.Actor, id ID, ref ProductRef) (Catalog, *product.Product, error) {
	catalog, err := s.Catalog(ctx, actor, id)
	if err != nil {
		return catalog, nil, err
	}
	p, err := s.shelves.Product(ctx, catalog.view(), ref.Number, ref.Supplier)
	return catalog, p, err
}

// Picture is the content of an image. It must be closed.
type Picture struct {
	// ContentType is told from the content, and is that of a raster image.
	ContentType string
	io.Reader
	io.Closer
}

// Picture opens the image at an index among a product's media in a language.
func (s *Service) Picture(ctx context.Context, actor accounts.Actor, id ID, ref ProductRef, lang string, index int) (Picture, error) {
	_, p, err := s.Product(ctx, actor, id, ref)
	if err != nil {
		return Picture{}, err
	}
	media := p.In(lang).Media
	if index < 0 || index >= len(media) || media[index].Image == nil {
		return Picture{}, apperr.Missing()
	}
	image := media[index].Image
	_, archive, err := s.Original(ctx, actor, id, image.Revision)
	if err != nil {
		return Picture{}, err
	}
	content := bufio.NewReaderSize(image.Open(archive), filetype.HeadSize)
	contentType, err := shelf.RasterType(content)
	if contentType == "" {
		return Picture{}, errors.Join(apperr.Missing().Because(err), archive.Close())
	}
	return Picture{ContentType: contentType, Reader: content, Closer: archive}, nil
}
