package model

import "catseal/internal/certify/grammar"

// Visitor is handed a catalog's content in the order of the file.
//
// The header comes first, and stays valid until Finish returns. Everything
// else is reused once the call returns: clone the strings that you keep.
type Visitor interface {
	// Header is called once, even if the file has none.
	Header(*Header)
	Group(*Group)
	Product(*Product)
	Mapping(*Mapping)
	// Record gets the other large parts, such as a classification system and,
	// before it, its units, values, templates and groups one by one.
	Record(*grammar.Node)
	// Finish is called only if the file was read to its end.
	Finish()
}

// NopVisitor ignores everything. Embed it to write only the methods you need.
type NopVisitor struct{}

// Header does nothing.
func (NopVisitor) Header(*Header) {}

// Group does nothing.
func (NopVisitor) Group(*Group) {}

// Product does nothing.
func (NopVisitor) Product(*Product) {}

// Mapping does nothing.
func (NopVisitor) Mapping(*Mapping) {}

// Record does nothing.
func (NopVisitor) Record(*grammar.Node) {}

// Finish does nothing.
func (NopVisitor) Finish() {}
