package model

import (
	"slices"

	"catseal/internal/certify/number"
	"catseal/internal/certify/variant"
)

// OrderNumbers are the order numbers of a product's variants. They can be reused between products.
type OrderNumbers struct {
	variant.Numbers
	// Dimensions says where each list of supplements comes from.
	Dimensions []Dimension
	// AllowTies joins features of the same rank in the order in which they stand.
	AllowTies bool
}

// Dimension is a feature with variants, and those of them that have a usable supplement.
type Dimension struct {
	Feature  *Feature
	Variants []*Variant
	// Rank is VORDER, and Ranked whether it could be read.
	Rank   number.Decimal
	Ranked bool
}

// Read collects a product's supplements in ascending VORDER. It reports
// whether they can be joined: each feature needs a rank of its own and a supplement.
func (n *OrderNumbers) Read(p *Product) (ok bool) {
	n.Base, n.Supplements, n.Dimensions = p.Number.Text, n.Supplements[:0], n.Dimensions[:0]
	for _, feature := range p.Features() {
		if len(feature.Variants) > 0 {
			extend(&n.Dimensions).read(feature)
		}
	}
	slices.SortStableFunc(n.Dimensions, func(a, b Dimension) int { return a.Rank.Cmp(b.Rank) })
	ok = true
	for i := range n.Dimensions {
		dimension := &n.Dimensions[i]
		if len(n.Dimensions) > 1 && (!dimension.Ranked || i > 0 && !n.AllowTies && dimension.Rank.Equal(n.Dimensions[i-1].Rank)) {
			ok = false
		}
		if len(dimension.Variants) == 0 {
			ok = false
			continue
		}
		list := extend(&n.Supplements)
		*list = (*list)[:0]
		for _, v := range dimension.Variants {
			*list = append(*list, v.Supplement.Text)
		}
	}
	return ok
}

func (d *Dimension) read(feature *Feature) {
	*d = Dimension{Feature: feature, Variants: d.Variants[:0]}
	if feature.VariantOrder.Usable() {
		d.Rank, d.Ranked = number.Parse(feature.VariantOrder.Text)
	}
	for i := range feature.Variants {
		if v := &feature.Variants[i]; v.Supplement.Usable() {
			d.Variants = append(d.Variants, v)
		}
	}
}
