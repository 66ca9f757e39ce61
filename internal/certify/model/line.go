package model

import (
	"iter"

	"github.com/shopspring/decimal"

	"catseal/internal/certify/datatype"
	"catseal/internal/certify/grammar"
)

// Line is one item of an openTRANS or OEX document. Like its nodes, it is
// valid only during the call that it is handed to. Any value may be absent.
type Line struct {
	Node   *grammar.Node
	Number grammar.Value
	// Product is the supplier's number. GTIN or BuyerNumber finds the product where there is none.
	Product, GTIN, BuyerNumber grammar.Value
	// Unlisted is set for a line that no catalog has, such as a fee or a deposit.
	Unlisted bool
	// Supplier is an id of the supplier, for catalogs that hold several.
	Supplier       grammar.Value
	Unit, Quantity grammar.Value
	// AnyQuantity is set where the quantity is not one that was ordered, as on
	// a credit note. Then the catalog's minimum and tiers do not bind it.
	AnyQuantity bool
	// Price is nil if the line has none that can be read.
	Price *LinePrice
	// Days are those whose prices may apply, the likeliest first: the order's, then the document's own.
	Days []datatype.Day
}

// LinePrice is a unit price without tax.
type LinePrice struct {
	// At is where it is stated.
	At grammar.Value
	// Amount is the price before the line's allowances and charges, and Net the price after them.
	Amount, Net decimal.Decimal
	// Per is how many of the line's units the price is for. It is positive.
	Per      decimal.Decimal
	Currency string
	// Type is a BMEcat price type, such as nrp. It is empty for the price that the buyer pays.
	Type string
}

// Lines is the table of a business document's lines.
type Lines struct {
	// Catalog is the one that they were compared with, if any.
	Catalog *Identity `json:"catalog,omitempty"`
	// Total and Differing count all lines, however many Rows lists.
	Total     int `json:"total"`
	Differing int `json:"differing"`
	// Rows are in the order of the document. If not all fit, those that differ are preferred.
	Rows []LineRow `json:"rows"`
}

// FirstRows picks at most so many rows: those that differ, of which there are
// differing, and as many of the others as there is room for.
func FirstRows(rows iter.Seq[LineRow], differing, most int) (picked []LineRow) {
	room := most - differing
	for row := range rows {
		if !row.Differs() {
			room--
		}
		if len(picked) < most && (row.Differs() || room >= 0) {
			picked = append(picked, row)
		}
	}
	return picked
}

// LineRow shows what one line states beside what the catalog expects.
type LineRow struct {
	Number string `json:"number"`
	// Line is where it starts in the file.
	Line     int      `json:"line"`
	Product  Compared `json:"product"`
	Unit     Compared `json:"unit"`
	Quantity Compared `json:"quantity"`
	// Price is for Per units, in Currency.
	Price    Compared `json:"price"`
	Per      string   `json:"per,omitempty"`
	Currency string   `json:"currency,omitempty"`
}

// Compared is a stated value and the catalog's. Expected is empty if the two
// were not compared, or if the catalog has nothing to offer in its place.
type Compared struct {
	Stated   string `json:"stated"`
	Expected string `json:"expected,omitempty"`
	Differs  bool   `json:"differs,omitempty"`
}

// Differs reports whether any of the line's values is not the catalog's.
func (r *LineRow) Differs() bool {
	return r.Product.Differs || r.Unit.Differs || r.Quantity.Differs || r.Price.Differs
}
