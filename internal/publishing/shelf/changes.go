package shelf

import (
	"context"
	"slices"

	"catseal/internal/accounts"
	"catseal/internal/publishing/product"
)

// ChangeKind says what happened to a product.
type ChangeKind string

// The kinds of change.
const (
	Added   ChangeKind = "added"
	Removed ChangeKind = "removed"
	Altered ChangeKind = "altered"
)

// Change is what a revision did to one product.
type Change struct {
	ID         int64      `json:"-"`
	RevisionID int64      `json:"-"`
	Kind       ChangeKind `json:"kind"`
	Number     string     `json:"number"`
	Supplier   string     `json:"supplier,omitempty"`
	Name       string     `json:"name"`
	// Price is nil unless it went up or down.
	Price *product.PriceChange `json:"price,omitempty" gorm:"serializer:json"`
}

// TableName is for gorm.
func (Change) TableName() string { return "product_changes" }

// Bands are the upper ends, in per cent, of all but the last bar of a histogram.
var Bands = [...]float64{-20, -10, -5, 0, 2, 5, 10, 20}

const risesKept = 10

// Changes sums up a revision. Each figure counts products.
type Changes struct {
	Added      int `json:"added"`
	Removed    int `json:"removed"`
	Altered    int `json:"altered"`
	PricesUp   int `json:"prices_up"`
	PricesDown int `json:"prices_down"`

	Histogram    [len(Bands) + 1]int `json:"histogram"`
	LargestRises []Change            `json:"largest_rises,omitempty"`
}

// note counts the step between two states of a product, of which one may be nil.
func (c *Changes) note(revision int64, before, after *product.Product) (change Change, changed bool) {
	describe := func(kind ChangeKind, p *product.Product) Change {
		return Change{RevisionID: revision, Kind: kind, Number: p.Number, Supplier: p.Supplier, Name: p.In("").Name}
	}
	switch {
	case before == nil:
		c.Added++
		return describe(Added, after), true
	case after == nil:
		c.Removed++
		return describe(Removed, before), true
	case !product.Differs(before, after):
		return Change{}, false
	}
	c.Altered++
	change = describe(Altered, after)
	if change.Price = product.ComparePrices(before, after); change.Price != nil {
		c.notePrice(change)
	}
	return change, true
}

func (c *Changes) notePrice(change Change) {
	percent := change.Price.Percent
	band, _ := slices.BinarySearch(Bands[:], percent)
	c.Histogram[band]++
	if percent < 0 {
		c.PricesDown++
		return
	}
	c.PricesUp++
	rank := len(c.LargestRises)
	for rank > 0 && c.LargestRises[rank-1].Price.Percent < percent {
		rank--
	}
	rises := slices.Insert(c.LargestRises, rank, change)
	c.LargestRises = rises[:min(len(rises), risesKept)]
}

// Changes lists the products that a revision changed in one way. A catalog's first revision lists none.
func (s *Store) Changes(ctx context.Context, revision int64, kind ChangeKind, page int) (accounts.Listing[Change], error) {
	rows := s.db.Conn(ctx).Model(&Change{}).Where("revision_id = ? AND kind = ?", revision, kind)
	return accounts.List[Change](rows, accounts.Query{Page: page}, "id")
}
