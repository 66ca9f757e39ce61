package model

import "catseal/internal/certify/grammar"

// FeatureBlock holds a product's features and its class in one system.
type FeatureBlock struct {
	Node   *grammar.Node
	System grammar.Value
	// GroupIDs and GroupNames are alternatives. BMEcat 1.2 has at most one of them.
	GroupIDs   []grammar.Value
	GroupNames Texts
	// Features lists nested features too, each after the one that holds it.
	Features []Feature
}

// Feature is one property of a product. It is small, since a product may have thousands.
type Feature struct {
	Node *grammar.Node
	// Names are FNAME, or the names in the feature's own Template.
	Names Texts
	// A feature has Values, ValueRefs (VALUE_IDREF) or Variants.
	Values    Texts
	ref, unit *grammar.Node
	// Particulars is never nil. The features that have none share one, so it is only to be read.
	*Particulars
	own *Particulars
}

// Particulars are what few features have.
type Particulars struct {
	Template  *grammar.Node
	ValueRefs []grammar.Value
	Variants  []Variant
	// VariantOrder ranks the feature's supplement in the order number.
	VariantOrder grammar.Value
	// ValueType is FVALUE_TYPE: choice, range or set.
	ValueType grammar.Value
	// ID and ParentID are FID and FPARENT_ID.
	ID, ParentID grammar.Value
	// HasNested is set if the feature holds FEATURE elements of its own.
	HasNested bool
}

// Ref is FT_IDREF, or the id in the feature's own Template.
func (f *Feature) Ref() grammar.Value { return f.ref.Value() }

// Unit is FUNIT.
func (f *Feature) Unit() grammar.Value { return f.unit.Value() }

// Variant is one value that a buyer can choose, and what it adds to the product number.
type Variant struct {
	Node       *grammar.Node
	Values     Texts
	ValueRefs  []grammar.Value
	Supplement grammar.Value
}

// Label returns what identifies the feature: its reference, or else its first name.
func (f *Feature) Label() grammar.Value {
	if f.ref != nil {
		return f.Ref()
	}
	return f.Names.First()
}

// Label returns the variant's first value.
func (v *Variant) Label() grammar.Value {
	if len(v.ValueRefs) > 0 {
		return v.ValueRefs[0]
	}
	return v.Values.First()
}
