// Package bmecat applies the rules of BMEcat 1.01 to 2005.2 and of the ETIM guideline.
package bmecat

import (
	"errors"
	"time"

	"catseal/internal/certify/bmecat/ledger"
	"catseal/internal/certify/bmecat/schema"
	"catseal/internal/certify/datatype"
	"catseal/internal/certify/grammar"
	"catseal/internal/certify/model"
)

// ErrUnknownVersion is why [Read] cannot read a catalog that has no grammar.
var ErrUnknownVersion = errors.New("the catalog is of an unknown BMEcat version")

// Options are the settings of one check.
type Options struct {
	// AsOf is the day on which prices and codes must be valid.
	AsOf time.Time
	// Visitors get the content too, each part after the standard's rules have seen it.
	Visitors []model.Visitor
	// Published replays the published catalog that has this id and version
	// into a visitor, and then each later transaction in order. It replays
	// nothing if there is no such catalog. If it is nil, update.* is not run.
	Published func(model.Identity, model.Visitor) error
}

// Check judges a catalog. Faults go to the document's log; an error means
// that the check could not be run.
func Check(doc *grammar.Document, options Options) (model.Summary, error) {
	choice, ok := schema.Choose(doc, options.AsOf)
	if !ok {
		return model.Summary{Format: choice.Format}, nil
	}
	counter := &summarizer{summary: model.Summary{Format: choice.Format, Notes: choice.Notes}}
	rules := &checker{doc: doc, today: datatype.DayOf(options.AsOf)}
	catalog := ledger.New(doc.Log(), options.Published)
	visitors := append([]model.Visitor{rules, catalog, counter}, options.Visitors...)
	r := reader{doc: doc, choice: choice, visitors: visitors}
	err := r.run()
	choice.CheckKind(doc, counter.summary.Format.Kind)
	return counter.summary, errors.Join(err, catalog.Err())
}
