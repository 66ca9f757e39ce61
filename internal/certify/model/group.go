package model

import "catseal/internal/certify/grammar"

// Group is a CATALOG_STRUCTURE: one node of the catalog's own tree.
type Group struct {
	Node *grammar.Node
	// Type is root, node or leaf. The root's ParentID is 0.
	Type, ID, ParentID, Order   grammar.Value
	Name, Description, Keywords Texts
	Media                       []Media
}

// Mapping puts a product into a group, or takes it out.
type Mapping struct {
	Node *grammar.Node
	// Mode is new or delete. It is empty if that cannot be told.
	Mode Mode
	// Number is the product's, SupplierRef its stated supplier, and Supplier that one's [Header.SupplierKey].
	Number, SupplierRef grammar.Value
	Supplier            string
	GroupID, Order      grammar.Value
}
