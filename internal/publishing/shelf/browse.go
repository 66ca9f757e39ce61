package shelf

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"gorm.io/gorm"

	"catseal/internal/accounts"
	"catseal/internal/apperr"
	"catseal/internal/publishing/product"
	"catseal/internal/store"
)

// Group is a node of a catalog's own tree.
type Group struct {
	GroupID string
	Names   product.Names `gorm:"serializer:json"`
}

type groupRow struct {
	ID, Shelf int64
	Group
	ParentID string
	Position int
}

func (groupRow) TableName() string { return "shelf_groups" }

// Branch is a place in the tree.
type Branch struct {
	// Path leads from below the root to the group itself. It is empty at the top.
	Path      []Group
	Subgroups accounts.Listing[Group]
}

// longestPath bounds the climb through a tree of any depth, or one with a circle.
const longestPath = 20

// isStorable reports whether a user's text could be in a table at all. PostgreSQL refuses others.
func isStorable(text string) bool { return utf8.ValidString(text) && !strings.Contains(text, "\x00") }

func (s *Store) group(ctx context.Context, view View, id string) (row groupRow, err error) {
	if !isStorable(id) {
		return row, gorm.ErrRecordNotFound
	}
	err = s.db.Conn(ctx).Take(&row, "shelf = ? AND group_id = ?", view.Shelf, id).Error
	return row, err
}

// Branch returns a group with a page of its subgroups. An empty id is the top.
func (s *Store) Branch(ctx context.Context, view View, id string, page int) (branch Branch, err error) {
	for at := id; at != "" && len(branch.Path) < longestPath; {
		row, err := s.group(ctx, view, at)
		switch {
		case store.IsNotFound(err) && at == id:
			return branch, apperr.Missing()
		case err != nil && !store.IsNotFound(err):
			return branch, fmt.Errorf("load group: %w", err)
		case row.ParentID != "":
			branch.Path = append(branch.Path, row.Group)
		}
		at = row.ParentID
	}
	slices.Reverse(branch.Path)
	below := func() *gorm.DB { return s.db.Conn(ctx).Table("shelf_groups").Where("shelf = ?", view.Shelf) }
	rows := below().Where("parent_id = ?", id)
	if id == "" {
		rows = below().Where("parent_id IN (?)", below().Select("group_id").Where("parent_id = ''"))
	}
	branch.Subgroups, err = accounts.List[Group](rows, accounts.Query{Page: page}, "position, id")
	return branch, err
}

// List returns a page of all of a view's products, by number. Total is how many it has.
func (s *Store) List(ctx context.Context, view View, total, page int) (hits Hits, err error) {
	var ids []int64
	offset := hits.turnTo(page, total)
	rows := s.products(ctx, view).Order("product_key").Offset(offset).Limit(accounts.PageSize)
	// Skipping rows takes time, so a page in the second half is counted from the end.
	fromEnd := offset > total/2
	if fromEnd {
		size := min(accounts.PageSize, total-offset)
		rows = s.products(ctx, view).Order("product_key DESC").Offset(total - offset - size).Limit(size)
	}
	if err := rows.Pluck("id", &ids).Error; err != nil {
		return hits, fmt.Errorf("list products: %w", err)
	}
	if fromEnd {
		slices.Reverse(ids)
	}
	products, err := s.byID(ctx, ids)
	hits.fill(products, nil)
	return hits, err
}

// InGroup returns a page of the products that are mapped to a group itself, by number.
func (s *Store) InGroup(ctx context.Context, view View, group string, page int) (hits Hits, err error) {
	if !isStorable(group) {
		return hits, apperr.Missing()
	}
	type mapped struct{ ProductKey string }
	listing, err := accounts.List[mapped](s.mappings(ctx, view).Where("group_id = ?", group), accounts.Query{Page: page}, "product_key")
	if err != nil {
		return hits, err
	}
	hits.turnTo(listing.Page, listing.Total)
	keys := make([]string, len(listing.Rows))
	for i, row := range listing.Rows {
		keys[i] = row.ProductKey
	}
	products, err := load(s.products(ctx, view).Where("product_key IN ?", keys).Order("product_key"))
	hits.fill(products, nil)
	return hits, err
}

// Product returns the product with a number: that of the supplier, or else another's.
func (s *Store) Product(ctx context.Context, view View, number, supplier string) (*product.Product, error) {
	if !isStorable(number) || !isStorable(supplier) {
		return nil, apperr.Missing()
	}
	found, err := load(s.products(ctx, view).Where("product_key = ?", keyOf(number, supplier)))
	if err == nil && len(found) == 0 {
		found, err = load(s.products(ctx, view).Scopes(keyPrefix(keyStart(number))).Order("product_key").Limit(1))
	}
	if err != nil {
		return nil, err
	}
	if len(found) == 0 {
		return nil, apperr.Missing()
	}
	return found[0].Product, nil
}
