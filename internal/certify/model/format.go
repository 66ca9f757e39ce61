package model

import "strings"

// The standards that CatSeal reads.
const (
	BMEcat    = "BMEcat"
	OpenTRANS = "openTRANS"
	OEX       = "OEX"
)

// The transactions of BMEcat, which are its kinds of document.
const (
	NewCatalog     = "T_NEW_CATALOG"
	UpdateProducts = "T_UPDATE_PRODUCTS"
	UpdatePrices   = "T_UPDATE_PRICES"
	NewProductData = "T_NEW_PRODUCTDATA"
)

// Format says what a document is. It is zero if that could not be told.
type Format struct {
	Standard string `json:"standard"`
	Version  string `json:"version"`
	// Kind is the BMEcat transaction, or the openTRANS or OEX document type.
	Kind string `json:"kind"`
	// Guideline names a profile of the standard, such as "ETIM 5.0".
	Guideline string `json:"guideline,omitempty"`
}

// ID is the name that rule sets use, such as bmecat-1.2.
func (f Format) ID() string { return strings.ToLower(f.Standard) + "-" + f.Version }

// String names the standard and version, such as "BMEcat 2005 (ETIM 5.0)".
func (f Format) String() string {
	name := strings.TrimSpace(f.Standard + " " + f.Version)
	if f.Guideline != "" {
		name += " (" + f.Guideline + ")"
	}
	return name
}

// IsCatalog reports whether the document is a catalog or an update of one.
func (f Format) IsCatalog() bool { return f.Standard == BMEcat }

// IsUpdate reports whether the document changes an earlier catalog.
func (f Format) IsUpdate() bool { return f.Kind == UpdateProducts || f.Kind == UpdatePrices }
