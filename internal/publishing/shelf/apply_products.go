package shelf

import (
	"context"
	"errors"
	"maps"
	"slices"
	"strings"

	"catseal/internal/certify/model"
	"catseal/internal/publishing/product"
)

type sentProduct struct {
	key  string
	mode model.Mode
	*product.Product
}

func (a *applier) Product(from *model.Product) {
	p := a.reader.Read(from)
	key := keyOf(p.Number, p.Supplier)
	// A product that comes twice must meet what its first coming left.
	if len(a.sent) == batchSize || a.batch[key] {
		a.do(a.writeProducts)
	}
	a.sent, a.batch[key] = append(a.sent, sentProduct{key: key, mode: from.Mode, Product: p}), true
}

// next returns what becomes of a product: nil if there is none, and current if
// it stays. This must agree with what the engine's ledger assumes.
func (a *applier) next(current *product.Product, sent sentProduct) *product.Product {
	switch {
	case sent.mode == model.ModeDelete:
		return nil
	case current == nil && (a.Effect == PriceUpdate || a.Effect == AddedLanguage):
		return nil
	case current == nil:
		return sent.Product
	case a.Effect == PriceUpdate:
		return current.WithPrices(sent.Product)
	case a.Effect == AddedLanguage:
		return current.WithTexts(sent.Product)
	case sent.mode == model.ModeNew && current.WasSentIn(sent.SentIn):
		return current
	default:
		return current.ReplacedBy(sent.Product)
	}
}

// productWrites is what one batch does to the tables.
type productWrites struct {
	ended    []int64
	unmapped []string
	rows     []productRow
	changes  []Change
}

func (a *applier) writeProducts() error {
	if len(a.sent) == 0 {
		return nil
	}
	if slices.ContainsFunc(a.sent, func(p sentProduct) bool { return a.inFlight[p.key] }) {
		a.writing.Wait()
	}
	writes, err := a.planProducts()
	if err != nil {
		return err
	}
	a.writing.Wait()
	a.sent, a.inFlight, a.batch = a.sent[:0], a.batch, make(map[string]bool, batchSize)
	// The database takes about as long for a batch as reading the next one does.
	a.writing.Go(func() { a.do(func() error { return a.commit(writes) }) })
	return nil
}

func (a *applier) commit(writes productWrites) error {
	return a.Write(a.ctx, func(ctx context.Context) error {
		return errors.Join(
			a.end(ctx, &productRow{}, writes.ended), a.unmap(ctx, writes.unmapped),
			insert(ctx, a.db, writes.rows), insert(ctx, a.db, writes.changes),
		)
	})
}

// finishProducts returns once all products so far are stored.
func (a *applier) finishProducts() {
	a.do(a.writeProducts)
	a.writing.Wait()
}

func (a *applier) planProducts() (writes productWrites, err error) {
	keys := slices.Collect(maps.Keys(a.batch))
	current, err := a.byKey(a.ctx, a.After, keys)
	if err != nil {
		return writes, err
	}
	compared, hasPast := current, a.Before != View{}
	if a.Effect == NewVersion && hasPast {
		if compared, err = a.byKey(a.ctx, a.Before, keys); err != nil {
			return writes, err
		}
	}
	for _, sent := range a.sent {
		old := current[sent.key]
		next := a.next(old.Product, sent)
		if next == old.Product {
			continue
		}
		if err := a.planReplacement(&writes, old, sent.key, next); err != nil {
			return writes, err
		}
		if !hasPast {
			a.outcome.Changes.Added++
		} else if change, changed := a.outcome.Changes.note(a.After.Revision, compared[sent.key].Product, next); changed {
			writes.changes = append(writes.changes, change)
		}
	}
	return writes, nil
}

func (a *applier) planReplacement(writes *productWrites, old stored, key string, next *product.Product) (err error) {
	if old.Product != nil {
		writes.ended = append(writes.ended, old.id)
		count(&a.outcome.Summary, old.Product, -1)
	}
	if next == nil {
		writes.unmapped = append(writes.unmapped, key)
		return nil
	}
	count(&a.outcome.Summary, next, +1)
	a.lastID++
	row := productRow{ID: a.lastID, Shelf: a.After.Shelf, ValidFrom: a.After.Revision, ValidTo: open, ProductKey: key, Words: indexWords(next)}
	if len(next.Dimensions) > 0 {
		base, _, _ := strings.Cut(key, keyEnd)
		row.VariantBase = &base
	}
	row.Content, err = next.Encode()
	writes.rows = append(writes.rows, row)
	return err
}

// count adds a product to the completeness figures, or takes it out.
func count(summary *model.Summary, p *product.Product, step int) {
	tally := func(figure *int, has bool) {
		if has {
			*figure += step
		}
	}
	var described, pictured bool
	for _, wording := range p.Wordings {
		described = described || wording.Description != ""
		pictured = pictured || slices.ContainsFunc(wording.Media, func(m product.Media) bool { return m.IsPicture })
	}
	figures := summary.Completeness
	summary.Products += step
	tally(&figures.GTIN, len(p.GTINs) > 0)
	tally(&figures.Image, pictured)
	tally(&figures.LongText, described)
	tally(&figures.Manufacturer, p.Manufacturer != "")
	tally(&figures.Classification, slices.ContainsFunc(p.Classes, func(c product.Class) bool { return c.Group != "" }))
	for i, language := range figures.Languages {
		tally(&figures.Languages[i].Products, p.Speaks(language.Language))
	}
	for _, class := range p.Classes {
		summary.Catalog.AddClassification(class.System)
	}
}

// noteDropped lists the products of the version before that the new one lacks.
func (a *applier) noteDropped() error {
	var dropped []int64
	kept := a.db.Conn(a.ctx).Table("shelf_products AS kept").Select("1").
		Where("kept.shelf = ? AND kept.product_key = shelf_products.product_key", a.After.Shelf)
	if err := a.products(a.ctx, a.Before).Where("NOT EXISTS (?)", kept).Order("product_key").Pluck("id", &dropped).Error; err != nil {
		return err
	}
	for ids := range slices.Chunk(dropped, batchSize) {
		products, err := a.byID(a.ctx, ids)
		if err != nil {
			return err
		}
		changes := make([]Change, len(products))
		for i, p := range products {
			changes[i], _ = a.outcome.Changes.note(a.After.Revision, p.Product, nil)
		}
		if err := a.Write(a.ctx, func(ctx context.Context) error { return insert(ctx, a.db, changes) }); err != nil {
			return err
		}
	}
	return nil
}
