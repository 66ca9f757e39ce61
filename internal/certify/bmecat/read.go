package bmecat

import (
	"strings"
	"time"

	"catseal/internal/certify/bmecat/schema"
	"catseal/internal/certify/grammar"
	"catseal/internal/certify/model"
)

// Read streams a catalog's content to a visitor, and applies no rule but the grammar's.
func Read(doc *grammar.Document, visitor model.Visitor) error {
	choice, ok := schema.Choose(doc, time.Time{})
	if !ok {
		return ErrUnknownVersion
	}
	r := reader{doc: doc, choice: choice, visitors: []model.Visitor{visitor}}
	return r.run()
}

// reader turns a document's records into the model, and hands them to visitors.
type reader struct {
	doc      *grammar.Document
	choice   schema.Choice
	visitors []model.Visitor

	header  *model.Header
	product model.Product
	group   model.Group
	mapping model.Mapping
}

// records are the elements that a file can have too many of to hold them all.
// HEADER is not among them, so it stays in memory for its defaults.
func records() []string {
	return []string{
		"ARTICLE", "PRODUCT", "CATALOG_STRUCTURE", "ARTICLE_TO_CATALOGGROUP_MAP", "PRODUCT_TO_CATALOGGROUP_MAP",
		"FEATURE_SYSTEM", "CLASSIFICATION_SYSTEM", "ALLOWED_VALUE", "UNIT", "FT_GROUP",
		"CLASSIFICATION_SYSTEM_FEATURE_TEMPLATE", "CLASSIFICATION_GROUP",
		"CATALOG_GROUP_SYSTEM", "FORMULA", "IPP_DEFINITION",
	}
}

func (r *reader) run() error {
	err := r.doc.Validate(r.choice.Grammar, grammar.Config{
		Types: r.choice.Types, Records: records(), OnRecord: r.visit,
		ProductOf: func(record *grammar.Node) string {
			// This is the last moment at which findings carry no product's number.
			r.visitHeader(record)
			return numberOf(record)
		},
	})
	if err != nil || r.doc.Log().Stopped() {
		return err
	}
	for _, visitor := range r.visitors {
		visitor.Finish()
	}
	return nil
}

// numberOf returns the number of the product that a record describes or maps.
func numberOf(record *grammar.Node) string {
	for child := range record.Children() {
		switch child.Name {
		case "SUPPLIER_AID", "SUPPLIER_PID", "ART_ID", "PROD_ID":
			return child.Text
		}
	}
	return ""
}

// visitHeader waits for the first record, because only then is the transaction known.
func (r *reader) visitHeader(record *grammar.Node) {
	if r.header != nil {
		return
	}
	root, transaction := record, (*grammar.Node)(nil)
	for root.Parent != nil {
		root, transaction = root.Parent, root
	}
	for child := range root.Children() {
		if transaction == nil && strings.HasPrefix(child.Name, "T_") {
			transaction = child
		}
	}
	r.header = model.ReadHeader(root.Child("HEADER"), transaction, r.choice.Format)
	for _, visitor := range r.visitors {
		visitor.Header(r.header)
	}
}

func (r *reader) visit(record *grammar.Node) {
	switch record.Name {
	case "ARTICLE", "PRODUCT":
		r.product.Read(record, r.header)
		visitAll(r.visitors, model.Visitor.Product, &r.product)
	case "ARTICLE_TO_CATALOGGROUP_MAP", "PRODUCT_TO_CATALOGGROUP_MAP":
		r.mapping.Read(record, r.header)
		visitAll(r.visitors, model.Visitor.Mapping, &r.mapping)
	case "CATALOG_STRUCTURE":
		r.group.Read(record, r.header)
		visitAll(r.visitors, model.Visitor.Group, &r.group)
	default:
		if record.Parent != nil {
			visitAll(r.visitors, model.Visitor.Record, record)
		}
	}
}

func visitAll[Part any](visitors []model.Visitor, visit func(model.Visitor, *Part), part *Part) {
	for _, visitor := range visitors {
		visit(visitor, part)
	}
}
