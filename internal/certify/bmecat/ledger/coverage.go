package ledger

import (
	"catseal/internal/certify/index"
	"catseal/internal/certify/model"
	"catseal/internal/certify/rule"
)

// reportCoverage reports the products in no group and the groups without
// products: of an update, only those that it leaves so.
func (l *Ledger) reportCoverage() {
	if !l.hasGroups || l.header.Format.Kind == model.UpdatePrices {
		return
	}
	l.log.Ran(rule.GroupUnmappedProduct, rule.GroupEmpty)
	for key, state := range l.links() {
		switch product, group := l.products.Row(key.product), l.groups.Row(key.group); {
		case state.removed:
		case state.life == product.life:
			product.state |= mapped
			group.hasProducts = true
		case product.is(deleted) && state.life+1 == product.life:
			group.emptiedAt = max(group.emptiedAt, product.spot)
		}
	}
	for _, m := range l.removed {
		l.groups.Row(m.group).emptiedAt = m.numberSpot
	}
	l.reportUnmapped()
	l.reportEmptyGroups()
}

// gap is a product or a group that lacks the other, and where to say so.
type gap struct {
	id   index.ID
	spot index.Spot
}

func (l *Ledger) reportUnmapped() {
	var gaps []gap
	add := func(id index.ID, spot index.Spot) {
		if row := l.products.Row(id); row.is(present) && !row.is(mapped|faulty) {
			row.state |= mapped
			gaps = append(gaps, gap{id, spot})
		}
	}
	for id := range l.products.Len() {
		if row := l.products.Row(id); row.is(added) {
			add(id, row.spot)
		}
	}
	for _, m := range l.removed {
		add(m.product.id, m.numberSpot)
	}
	for _, g := range l.unlessExcused(rule.GroupUnmappedProduct, gaps, l.strayProducts) {
		number := l.number(g.id)
		l.log.Report(l.places.Place(g.spot, number, number), rule.GroupUnmappedProduct.Problem("Product {0} is in none of the catalog's groups.", number).
			Suggest("Add a mapping that puts it into a group."))
	}
}

func (l *Ledger) reportEmptyGroups() {
	var gaps []gap
	for id := range l.groups.Len() {
		row := l.groups.Row(id)
		if spot := max(row.idSpot, row.emptiedAt); spot != 0 && row.kind == leafKind && !row.hasProducts && !row.hasChildren && !row.blamed {
			gaps = append(gaps, gap{id, spot})
		}
	}
	for _, g := range l.unlessExcused(rule.GroupEmpty, gaps, l.strayGroups) {
		name := l.groups.Name(g.id)
		problem := rule.GroupEmpty.Problem("Group {0} holds no products.", name).Suggest("Map products to it, or remove the group.")
		if l.header.Format.IsUpdate() {
			problem = rule.GroupEmpty.Problem("After this update, group {0} holds no products.", name).
				Suggest("Map other products to it, or leave it out of the next new catalog.")
		}
		l.log.Report(l.places.Place(g.spot, "", name), problem)
	}
}

// unlessExcused drops gaps that the mappings which went astray can all account for.
func (l *Ledger) unlessExcused(r *rule.Rule, gaps []gap, strays int) []gap {
	if len(gaps) > 0 && (l.damaged() || len(gaps) <= strays) {
		l.excuse(r)
		return nil
	}
	return gaps
}
