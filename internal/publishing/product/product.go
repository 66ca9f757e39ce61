// Package product is a published product as buyers see it: read from a
// catalog, changed by later transactions, and compared between them.
package product

import (
	"encoding/json"
	"fmt"
	"slices"

	"github.com/klauspost/compress/snappy"

	"catseal/internal/certify/input"
)

// Product holds numbers as the file wrote them, with the header's defaults applied.
type Product struct {
	Number string `json:"number"`
	// Supplier tells apart equal numbers in a catalog of several suppliers. It is empty for the default one.
	Supplier     string `json:"supplier,omitempty"`
	SupplierName string `json:"supplier_name,omitempty"`

	GTINs              []string `json:"gtins,omitempty"`
	AltNumber          string   `json:"alternative_number,omitempty"`
	Manufacturer       string   `json:"manufacturer,omitempty"`
	ManufacturerNumber string   `json:"manufacturer_number,omitempty"`
	// DeliveryTime is in working days.
	DeliveryTime string  `json:"delivery_time,omitempty"`
	Classes      []Class `json:"classes,omitempty"`

	Order      Order       `json:"order"`
	Prices     []Price     `json:"prices,omitempty"`
	Dimensions []Dimension `json:"variants,omitempty"`
	References []Reference `json:"references,omitempty"`
	Wordings   []Wording   `json:"texts,omitempty"`
	// SentIn lists the languages of the transactions that have sent the product.
	SentIn []string `json:"sent_in,omitempty"`
}

// Class is a product's place in a classification system.
type Class struct {
	System string `json:"system"`
	Group  string `json:"group,omitempty"`
}

// Order says how a product is sold. An empty quantity means 1, and an empty Maximum no limit.
type Order struct {
	Unit            string `json:"unit,omitempty"`
	ContentUnit     string `json:"content_unit,omitempty"`
	ContentQuantity string `json:"content_quantity,omitempty"`
	PriceQuantity   string `json:"price_quantity,omitempty"`
	Minimum         string `json:"minimum,omitempty"`
	Interval        string `json:"interval,omitempty"`
	Maximum         string `json:"maximum,omitempty"`
}

// Reference names another product of the same catalog.
type Reference struct {
	Type     string `json:"type"`
	Number   string `json:"number"`
	Supplier string `json:"supplier,omitempty"`
}

// Wording is all that depends on the language. Features are part of it, since
// nothing ties those of one language's file to those of another.
type Wording struct {
	Lang string `json:"language"`
	Name string `json:"name,omitempty"`
	// Description is as it was sent, and may be HTML: see [SafeHTML].
	Description string    `json:"description,omitempty"`
	Keywords    []string  `json:"keywords,omitempty"`
	Remarks     []string  `json:"remarks,omitempty"`
	Features    []Feature `json:"features,omitempty"`
	Media       []Media   `json:"media,omitempty"`
}

// Feature is a property that all variants share.
type Feature struct {
	Name    string   `json:"name"`
	Values  []string `json:"values,omitempty"`
	Unit    string   `json:"unit,omitempty"`
	IsRange bool     `json:"range,omitempty"`
}

// Media is an image or a document.
type Media struct {
	Source      string `json:"source"`
	Description string `json:"description,omitempty"`
	IsPicture   bool   `json:"picture,omitempty"`
	// URL is set if the file is on a web server.
	URL string `json:"url,omitempty"`
	// Image is set if the file came in a ZIP and is a picture that browsers show.
	Image *Image `json:"image,omitempty"`
}

// Image is where a picture is stored.
type Image struct {
	// Revision is the one whose ZIP holds it.
	Revision int64 `json:"revision"`
	input.Location
}

// In returns the wording in a language, or else the first.
func (p *Product) In(lang string) Wording {
	if i := p.wordingIndex(lang); i >= 0 {
		return p.Wordings[i]
	}
	if len(p.Wordings) == 0 {
		return Wording{}
	}
	return p.Wordings[0]
}

// Speaks reports whether the product has a wording in the language.
func (p *Product) Speaks(lang string) bool { return p.wordingIndex(lang) >= 0 }

func (p *Product) wordingIndex(lang string) int {
	return slices.IndexFunc(p.Wordings, func(w Wording) bool { return w.Lang == lang })
}

// Encode returns the stored form.
func (p *Product) Encode() ([]byte, error) {
	plain, err := json.Marshal(p)
	return slices.Clone(snappy.Encode(nil, plain)), err
}

// Decode reads the stored form.
func Decode(stored []byte) (*Product, error) {
	var p Product
	plain, err := snappy.Decode(nil, stored)
	if err == nil {
		err = json.Unmarshal(plain, &p)
	}
	if err != nil {
		return nil, fmt.Errorf("decode product: %w", err)
	}
	return &p, nil
}
