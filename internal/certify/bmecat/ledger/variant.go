package ledger

import (
	"catseal/internal/certify/index"
	"catseal/internal/certify/model"
	"catseal/internal/certify/rule"
)

// noteVariants files a product under its key, which keeps suppliers apart.
func (l *Ledger) noteVariants(id index.ID, p *model.Product) {
	if l.numbers.Read(p) && len(l.numbers.Supplements) > 0 {
		l.numbers.Base = l.products.Name(id)
		l.variants.Add(int(id), l.numbers.Numbers)
	}
}

func (l *Ledger) reportCollisions() {
	for id := range l.products.Len() {
		if row := l.products.Row(id); !row.is(present|configured) || row.is(faulty) {
			continue
		}
		for _, collision := range l.variants.Collisions(l.products.Name(id)) {
			l.reportCollision(numberIn(collision.Number), index.ID(collision.Owner), id)
		}
	}
}

// reportCollision reports that a variant of owner has an order number of the other product.
func (l *Ledger) reportCollision(number string, owner, other index.ID) {
	at := other
	if !l.products.Row(at).is(changed) {
		at = owner
	}
	if !l.products.Row(at).is(changed) {
		return
	}
	problem := rule.VariantCollision.Problem("{0} is the order number of a variant of product {1} and of a variant of product {2}.",
		number, l.number(owner), l.number(other))
	if number == l.number(other) {
		problem = rule.VariantCollision.Problem("{0} is the order number of a variant of product {1}, and the number of another product too.",
			number, l.number(owner))
	}
	place := l.placeOf(at)
	place.Value = number
	l.log.Report(place, problem.Suggest("Change a supplement of {0}, or the product number {1}.", l.number(owner), l.number(other)))
}

// suggestBase gives the advice for a missing product whose number is that of a variant.
func (l *Ledger) suggestBase(problem *rule.Problem, missing index.ID) {
	if variants := l.variants.Collisions(l.products.Name(missing)); len(variants) > 0 {
		problem.Suggest("{0} is the order number of a variant. Write {1}, the number of its product.",
			l.number(missing), l.number(index.ID(variants[0].Owner)))
	}
}
