package model

import "catseal/internal/certify/grammar"

// Header is what a catalog says about itself, with the defaults for its products.
type Header struct {
	// Node is nil if the file has no header before its content.
	Node *grammar.Node
	// Transaction is the element that holds the content, such as T_NEW_CATALOG.
	Transaction *grammar.Node
	Format      Format

	ID, Version     grammar.Value
	PreviousVersion grammar.Value
	Name            Texts
	// Languages lists the default first.
	Languages []Language
	// MediaRoot is what relative media sources start from.
	MediaRoot Texts

	// The defaults for prices and products.
	Currency, PriceFactor grammar.Value
	Territories           Territories
	Validity              Period
	Origin                grammar.Value

	// Supplier is the default supplier, and Buyer the addressee. Both are
	// among Parties, or nil.
	Supplier, Buyer *Party
	Parties         []*Party
	// PartyByID finds a party by any of its ids, and Areas an area's territories.
	PartyByID map[string]*Party
	Areas     map[string][]grammar.Value
}

// Language is one that the header declares.
type Language struct {
	grammar.Value
	// Code is the ISO 639-2 code in its T form, or a locale as written.
	Code string
}

// Party is a company that the header names.
type Party struct {
	// Node is a PARTY, SUPPLIER or BUYER.
	Node  *grammar.Node
	IDs   []TypedValue
	Name  grammar.Value
	Media []Media
}

// Territories says where something applies. Nothing means everywhere.
type Territories struct {
	// Codes are the countries and regions, with those of the areas.
	Codes []grammar.Value
	// Unclear is set if an area is not defined, or a code is faulty.
	Unclear bool
}

// DefaultLanguage is the language of texts that name none.
func (h *Header) DefaultLanguage() string {
	if len(h.Languages) == 0 {
		return ""
	}
	return h.Languages[0].Code
}

// SupplierKey gives one name to a supplier, whichever of its ids refers to
// it. The default supplier's is empty. With the product number, it identifies a product.
func (h *Header) SupplierKey(id string) string {
	if id == "" {
		return ""
	}
	switch party := h.PartyByID[id]; party {
	case nil:
		return id
	case h.Supplier:
		return ""
	default:
		return party.IDs[0].Text
	}
}
