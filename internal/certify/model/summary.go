// Package model holds what documents say, in one shape for every version of a standard.
package model

import "catseal/internal/i18n"

// Summary is what a check learns about a document, apart from its faults.
type Summary struct {
	Format Format `json:"format"`
	// Products counts a catalog's products, or a business document's lines.
	Products int `json:"products"`
	// Catalog and Completeness are set for catalogs only.
	Catalog      *Identity     `json:"catalog,omitempty"`
	Completeness *Completeness `json:"completeness,omitempty"`
	// Lines is set for business documents only.
	Lines *Lines `json:"lines,omitempty"`
	// Notes tell the reader how the document was read, where that is not obvious.
	Notes []i18n.Message `json:"notes,omitempty"`
}

// Identity is what a catalog says about itself.
type Identity struct {
	ID       string `json:"id"`
	Version  string `json:"version"`
	Name     string `json:"name,omitempty"`
	Supplier string `json:"supplier,omitempty"`
	Currency string `json:"currency,omitempty"`
	// Languages are ISO 639-2 codes in their T form, the default first.
	Languages   []string `json:"languages,omitempty"`
	Territories []string `json:"territories,omitempty"`
	// Classifications name the systems that the products refer to.
	Classifications []string `json:"classifications,omitempty"`
	// PreviousVersion is an update's prev_version: how many updates came before it.
	PreviousVersion *int `json:"previous_version,omitempty"`
}

// Completeness counts the products that have each kind of content.
type Completeness struct {
	GTIN           int             `json:"gtin"`
	Image          int             `json:"image"`
	LongText       int             `json:"long_text"`
	Classification int             `json:"classification"`
	Manufacturer   int             `json:"manufacturer"`
	Languages      []LanguageCount `json:"languages,omitempty"`
}

// LanguageCount counts the products with a short description in one language.
type LanguageCount struct {
	Language string `json:"language"`
	Products int    `json:"products"`
}
