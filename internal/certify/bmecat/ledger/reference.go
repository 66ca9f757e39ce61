package ledger

import (
	"catseal/internal/certify/index"
	"catseal/internal/certify/model"
	"catseal/internal/certify/rule"
)

// reference is one whose target may be missing at the end.
type reference struct {
	// spot is zero for a reference of the published catalog.
	spot index.Spot
	from owner
	to   target
}

func (l *Ledger) noteReferences(from index.ID, p *model.Product) {
	if p.Mode == model.ModeDelete {
		return
	}
	for i := range p.References {
		l.noteReference(from, p, &p.References[i])
	}
	for i := range p.Parts {
		l.noteReference(from, p, &p.Parts[i])
	}
}

func (l *Ledger) noteReference(from index.ID, p *model.Product, r *model.Reference) {
	// A misspelt CATALOG_ID may have named another catalog.
	unclear := r.Node.Incomplete && (!l.judging || l.log.MayHoldBack())
	if r.Number.Text == "" || unclear || l.isExternal(r) || l.isUndefined(r.SupplierRef) {
		return
	}
	supplier := r.Supplier
	if !r.SupplierRef.Present() {
		supplier = p.Supplier
	}
	to := target{id: l.rowFor(supplier, r.Number.Text), anySupplier: !r.SupplierRef.Present()}
	row := l.products.Row(to.id)
	row.state |= named
	switch {
	case r.Number.Faulty:
	case to.id == from:
		if l.judging && r.Type.Present() {
			l.report(r.Number, p.Number.Text, rule.ReferenceUnknownProduct.Problem("Product {0} refers to itself.", r.Number.Text).
				Suggest("Enter the number of the other product, or remove the reference.").As(rule.Warning))
		}
	case !l.whole:
	case row.is(present) && l.judging && !l.header.Format.IsUpdate():
		// Nothing in a new catalog can take the target away again.
	default:
		l.references = append(l.references, reference{l.spotOf(r.Number), l.ownerNow(from), to})
	}
}

// isExternal reports whether a reference names another catalog, or another version of this one.
func (l *Ledger) isExternal(r *model.Reference) bool {
	return r.CatalogID.Present() &&
		(r.CatalogID.Text != l.header.ID.Text || r.CatalogVersion.Present() && r.CatalogVersion.Text != l.header.Version.Text)
}

func (l *Ledger) reportReferences(excused bool) {
	for _, r := range l.references {
		id, exists := l.resolve(r.to)
		row := l.products.Row(id)
		switch {
		case exists:
		case r.spot == 0:
			if l.isCurrent(r.from) && row.is(deleted) && !row.is(blamed) {
				row.state |= blamed
				l.log.Report(l.placeOf(id), rule.ReferenceUnknownProduct.
					Problem("Product {0} is deleted, but the published product {1} still refers to it.", l.number(id), l.number(r.from.id)).
					Suggest("Send the products that refer to {0} in this update too, without that reference.", l.number(id)))
			}
		case excused && !row.is(deleted):
			l.excuse(rule.ReferenceUnknownProduct)
		default:
			problem := l.missingProduct(rule.ReferenceUnknownProduct, id)
			if problem.Suggestion.IsZero() {
				problem.Suggest("Correct the number or remove the reference. A product of another catalog needs that catalog's CATALOG_ID.")
			}
			l.log.Report(l.places.Place(r.spot, l.number(r.from.id), l.number(id)), problem)
		}
	}
}

// missingProduct says that there is no such product, and suggests one that looks alike.
func (l *Ledger) missingProduct(r *rule.Rule, id index.ID) *rule.Problem {
	number := l.number(id)
	if l.products.Row(id).is(deleted) {
		return r.Problem("Product {0} is deleted by this update.", number)
	}
	if _, exists := l.resolve(target{id: id, anySupplier: true}); exists {
		return r.Problem("The catalog has a product {0}, but not from this supplier.", number).Suggest("Check SUPPLIER_IDREF.")
	}
	problem := r.Problem("The catalog has no product {0}.", number)
	if other := l.lookalikeOf(id); other != index.None {
		problem.Suggest("Write {0}, if that product is meant.", l.number(other))
	}
	l.suggestBase(problem, id)
	return problem
}
