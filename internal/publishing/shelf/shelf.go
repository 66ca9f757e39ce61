// Package shelf stores the products and groups of one version of a catalog,
// applies transactions to them, and searches them. It asks for no permission.
//
// A row is valid from one revision to another, so a transaction can be written
// in many short steps while readers still see the revision before it.
package shelf

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strings"

	"gorm.io/gorm"

	"catseal/internal/publishing/product"
	"catseal/internal/store"
)

const (
	// open is the valid_to of a row that no revision has ended.
	open = math.MaxInt64
	// shelfShift is where the shelf starts in a product's id.
	shelfShift = 32
	// batchSize keeps a write transaction to some tens of milliseconds.
	batchSize = 1000
)

// Store is the way to all shelves.
type Store struct{ db *store.DB }

// New returns the shelves in a database.
func New(db *store.DB) *Store { return &Store{db: db} }

// View is a shelf as it stands after a revision. The zero value is empty.
type View struct{ Shelf, Revision int64 }

type productRow struct {
	ID                 int64 `gorm:"autoIncrement:false"`
	Shelf              int64
	ValidFrom, ValidTo int64
	ProductKey         string
	VariantBase        *string
	Words              string
	Content            []byte
}

func (productRow) TableName() string { return "shelf_products" }

type mappingRow struct {
	ID                  int64
	Shelf               int64
	ValidFrom, ValidTo  int64
	GroupID, ProductKey string
}

func (mappingRow) TableName() string { return "shelf_mappings" }

// keyEnd ends each part of a key. XML cannot hold it, and it sorts before all that XML can.
const keyEnd = "\x01"

// keyOf identifies a product. It starts with the number in lower case, which
// is what lists are sorted by and searches look for.
func keyOf(number, supplier string) string { return keyStart(number) + supplier }

func keyStart(number string) string {
	// PostgreSQL refuses long index entries. The standard allows 32 characters.
	const longest = 200
	if len(number) > longest {
		number = fmt.Sprintf("%.*s", longest, number)
	}
	return strings.ToLower(number) + keyEnd + number + keyEnd
}

// keyPrefix narrows to the keys that start with a text, by a range that an index serves.
func keyPrefix(prefix string) func(*gorm.DB) *gorm.DB {
	return func(rows *gorm.DB) *gorm.DB {
		return rows.Where("product_key >= ? AND product_key < ?", prefix, prefix+"\U0010FFFF")
	}
}

func (v View) rows(rows *gorm.DB) *gorm.DB {
	return rows.Where("shelf = ? AND valid_from <= ? AND valid_to > ?", v.Shelf, v.Revision, v.Revision)
}

func (s *Store) products(ctx context.Context, view View) *gorm.DB {
	return s.db.Conn(ctx).Model(&productRow{}).Scopes(view.rows)
}

func (s *Store) mappings(ctx context.Context, view View) *gorm.DB {
	return s.db.Conn(ctx).Model(&mappingRow{}).Scopes(view.rows)
}

// stored is a product with its row.
type stored struct {
	id  int64
	key string
	*product.Product
}

func load(rows *gorm.DB) ([]stored, error) {
	var found []productRow
	if err := rows.Select("id", "product_key", "content").Find(&found).Error; err != nil {
		return nil, fmt.Errorf("load products: %w", err)
	}
	products := make([]stored, len(found))
	for i, row := range found {
		decoded, err := product.Decode(row.Content)
		if err != nil {
			return nil, err
		}
		products[i] = stored{id: row.ID, key: row.ProductKey, Product: decoded}
	}
	return products, nil
}

func (s *Store) byKey(ctx context.Context, view View, keys []string) (map[string]stored, error) {
	products, err := load(s.products(ctx, view).Where("product_key IN ?", keys))
	found := make(map[string]stored, len(products))
	for _, p := range products {
		found[p.key] = p
	}
	return found, err
}

// byID keeps the order of the ids.
func (s *Store) byID(ctx context.Context, ids []int64) ([]stored, error) {
	products, err := load(s.db.Conn(ctx).Model(&productRow{}).Where("id IN ?", ids))
	slices.SortFunc(products, func(a, b stored) int { return slices.Index(ids, a.id) - slices.Index(ids, b.id) })
	return products, err
}
