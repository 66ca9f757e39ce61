package shelf

import (
	"context"
	"fmt"
	"sync"

	"catseal/internal/certify"
	"catseal/internal/certify/input"
	"catseal/internal/certify/model"
	"catseal/internal/publishing/product"
)

// Effect is what a file does to a catalog, by the standard's table of transactions.
type Effect string

// The effects.
const (
	NewVersion    Effect = "new-version"
	AddedLanguage Effect = "added-language"
	ProductUpdate Effect = "product-update"
	PriceUpdate   Effect = "price-update"
)

// Write runs one short write transaction. It fails if the caller may no longer write.
type Write func(ctx context.Context, work func(context.Context) error) error

// Transaction is a certified file, to be applied.
type Transaction struct {
	Effect Effect
	Source input.Source
	Limits input.Limits
	// Before is the catalog so far, and After the view that the transaction makes.
	Before, After View
	// Earlier is the outcome of Before's revision.
	Earlier Outcome
	Write   Write
}

// Outcome is how a catalog stands after a transaction, and what that changed.
type Outcome struct {
	Summary   model.Summary      `json:"summary"`
	Suppliers model.SupplierKeys `json:"suppliers"`
	Changes   Changes            `json:"changes"`
}

// Apply writes a transaction without touching what Before shows. If an earlier
// attempt may have written some of it, call [Store.Undo] first.
func (s *Store) Apply(ctx context.Context, transaction Transaction) (Outcome, error) {
	reading, stop := context.WithCancelCause(ctx)
	defer stop(nil)
	a := &applier{Store: s, Transaction: transaction, ctx: reading, stop: stop, batch: map[string]bool{}}
	if a.Effect != NewVersion {
		a.outcome = Outcome{Summary: a.Earlier.Summary, Suppliers: a.Earlier.Suppliers}
	}
	var err error
	if a.pictures, err = openPictures(a.Source, a.Limits, a.After.Revision); err != nil {
		return Outcome{}, err
	}
	first := a.After.Shelf << shelfShift
	err = s.db.Conn(ctx).Model(&productRow{}).Select("COALESCE(MAX(id), 0)").Where("id >= ? AND id < ?", first, first+1<<shelfShift).Scan(&a.lastID).Error
	if err != nil {
		return Outcome{}, fmt.Errorf("find the last product id: %w", err)
	}
	a.lastID = max(a.lastID, first)
	err = certify.Read(reading, a.Source, a.Limits, a)
	a.writing.Wait()
	if cause := context.Cause(reading); cause != nil {
		err = cause
	}
	return a.outcome, err
}

// applier is a [model.Visitor] that collects a batch, and then writes it.
type applier struct {
	model.NopVisitor
	*Store
	Transaction
	ctx  context.Context
	stop context.CancelCauseFunc

	reader   product.Reader
	pictures *pictures
	outcome  Outcome
	lastID   int64

	groups       []groupRow
	sent         []sentProduct
	sentMappings []sentMapping
	// batch has the keys of sent, and inFlight those that writing may still be storing.
	batch, inFlight map[string]bool
	writing         sync.WaitGroup
}

// do runs a step unless one has failed. A visitor returns no error, so a failure ends the reading.
func (a *applier) do(step func() error) {
	if a.ctx.Err() != nil {
		return
	}
	if err := step(); err != nil {
		a.stop(err)
	}
}

func (a *applier) Header(header *model.Header) {
	identity := header.Identity()
	a.outcome.Suppliers.Begin(header)
	a.reader = product.Reader{Header: header, Suppliers: &a.outcome.Suppliers, Languages: identity.Languages, FindImage: a.findImage}
	summary := &a.outcome.Summary
	if a.Effect == NewVersion {
		identity.PreviousVersion = nil
		*summary = model.Summary{Format: header.Format, Catalog: &identity, Completeness: &model.Completeness{}}
	}
	if a.Effect != PriceUpdate {
		summary.Catalog.Languages = product.Union(summary.Catalog.Languages, identity.Languages)
	}
	for _, language := range summary.Catalog.Languages[len(summary.Completeness.Languages):] {
		summary.Completeness.Languages = append(summary.Completeness.Languages, model.LanguageCount{Language: language})
	}
}

func (a *applier) findImage(root, source string) *product.Image {
	image, err := a.pictures.find(root, source)
	if err != nil {
		a.stop(err)
	}
	return image
}

func (a *applier) Finish() {
	a.do(a.writeGroups)
	a.finishProducts()
	a.do(a.writeMappings)
	if a.Effect == NewVersion && a.Before != (View{}) {
		a.do(a.noteDropped)
	}
}
