// Package ledger applies the rules that need the whole catalog: unique
// numbers, references, the group tree, and what an update does to them.
//
// A ledger keeps the catalog as it stands. For an update it is first filled
// from the published transactions; only what the checked file causes is reported.
package ledger

import (
	"catseal/internal/certify/index"
	"catseal/internal/certify/model"
	"catseal/internal/certify/rule"
	"catseal/internal/certify/variant"
	"catseal/internal/i18n"
)

// Published replays a published catalog and its later transactions into a visitor.
type Published func(model.Identity, model.Visitor) error

// Ledger is a [model.Visitor].
type Ledger struct {
	log       *rule.Log
	published Published
	err       error

	// header is that of the transaction being entered. judging is set for the
	// checked file, and whole if the ledger knows all of the catalog.
	header         *model.Header
	judging, whole bool
	// translated is the published catalog, if the checked file adds a language to it.
	translated *Ledger

	places    index.Places
	suppliers model.SupplierKeys
	languages languages

	products index.Table[product]
	identities
	references []reference
	variants   variant.Index
	numbers    model.OrderNumbers
	tree
	mappings
}

// New returns a ledger that reports to log. Published may be nil.
func New(log *rule.Log, published Published) *Ledger {
	return &Ledger{log: log, published: published}
}

// Err says why the published catalog could not be read, if it could not.
func (l *Ledger) Err() error { return l.err }

// Header starts the checked file.
func (l *Ledger) Header(h *model.Header) {
	l.whole = !h.Format.IsUpdate()
	l.numbers.AllowTies = l.log.Tolerates(rule.VariantOrder)
	l.checkTransaction(h)
	l.begin(h)
	l.judging = true
	l.log.Ran(rule.ProductDuplicateID, rule.ProductIDLookalike)
	if h.Format.Kind == model.UpdatePrices {
		return
	}
	catalogWide := []*rule.Rule{rule.ProductDuplicateGTIN, rule.VariantCollision, rule.ReferenceUnknownProduct}
	l.log.Ran(catalogWide...)
	if !l.whole {
		l.log.Skip(i18n.M("Without the published catalog, only the update itself could be checked."),
			append(catalogWide, rule.GroupMapUnknown, rule.GroupMapNotLeaf, rule.GroupUnmappedProduct, rule.GroupEmpty)...)
	}
}

func (l *Ledger) begin(h *model.Header) {
	l.header = h
	l.suppliers.Begin(h)
	l.languages.begin(h)
}

// Finish judges the catalog as it now stands.
func (l *Ledger) Finish() {
	l.reportLookalikes()
	l.reportSharedGTINs()
	l.settleConfiguredNumbers()
	l.reportCollisions()
	if !l.whole {
		return
	}
	mayExcuse := l.log.MayHoldBack()
	productsExcused, groupsExcused := mayExcuse && l.unknownProductsExcused(), mayExcuse && l.unknownGroupsExcused()
	l.reportReferences(productsExcused)
	if !l.header.Format.IsUpdate() {
		l.reportTree(groupsExcused)
	}
	l.reportMappings(productsExcused, groupsExcused)
	l.reportCoverage()
}

// damaged reports whether the grammar had to leave out a part of the
// transaction, which may have been a product or a mapping.
func (l *Ledger) damaged() bool {
	return l.header.Transaction == nil || l.header.Transaction.Incomplete
}

// excuse notes that findings are held back because a fault that has been
// reported already would explain them all.
func (l *Ledger) excuse(r *rule.Rule) {
	l.log.Hide(i18n.M(rule.HiddenByAnotherFault), r)
}
