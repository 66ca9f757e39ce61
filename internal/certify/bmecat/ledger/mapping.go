package ledger

import (
	"catseal/internal/certify/index"
	"catseal/internal/certify/model"
	"catseal/internal/certify/rule"
)

// mappings says which products are in which groups.
type mappings struct {
	// furtherLinks are those beyond a product's first, which is in its row.
	furtherLinks map[link]linkState
	// unsettled are the mappings whose product or group was not fit when they were read.
	unsettled []mapping
	// removed are those that the checked file deletes.
	removed []mapping
	// strayProducts counts the mappings that reach no product, and strayGroups those that reach no group.
	strayProducts, strayGroups int
}

// mapping has None for a product or a group that could not be read.
type mapping struct {
	numberSpot, groupSpot index.Spot
	product               target
	group                 index.ID
	remove                bool
}

// Mapping enters a mapping, or its deletion.
func (l *Ledger) Mapping(m *model.Mapping) {
	entry := mapping{product: target{id: index.None}, group: index.None, remove: m.Mode == model.ModeDelete}
	if m.Number.Text != "" {
		id := l.rowFor(m.Supplier, m.Number.Text)
		row := l.products.Row(id)
		row.state |= named
		if !m.Number.Faulty || row.is(present) {
			entry.product = target{id: id, anySupplier: !m.SupplierRef.Present() || l.isUndefined(m.SupplierRef)}
		}
	}
	if m.GroupID.Usable() && m.Mode != "" {
		entry.group = l.groups.Add(m.GroupID.Text)
	}
	readable := entry.product.id != index.None && entry.group != index.None
	switch {
	case readable && (entry.remove || !l.whole || l.isFit(entry)):
		l.applyMapping(entry, m)
	case l.judging && !entry.remove:
		entry.numberSpot, entry.groupSpot = l.spotOf(m.Number), l.spotOf(m.GroupID)
		l.unsettled = append(l.unsettled, entry)
		if entry.group != index.None {
			l.groups.Row(entry.group).wanted = true
		}
	}
}

// leavesOnly reports whether inner groups cannot hold products, as before BMEcat 2005.
func (l *Ledger) leavesOnly() bool { return l.header.Format.IsBefore2005() }

func (l *Ledger) isFit(m mapping) bool {
	_, exists := l.resolve(m.product)
	row := l.groups.Row(m.group)
	return exists && row.defined && (row.kind == leafKind || !l.leavesOnly() || !l.judging)
}

func (l *Ledger) applyMapping(entry mapping, m *model.Mapping) {
	entry.product.id, _ = l.resolve(entry.product)
	key := link{entry.product.id, entry.group}
	before, known := l.setLink(key, entry.remove)
	if !l.judging {
		return
	}
	product := l.products.Row(key.product)
	existed := known && !before.removed && before.life == product.life
	var problem *rule.Problem
	switch number, group := m.Number.Text, m.GroupID.Text; {
	case before.stated && before.removed == entry.remove:
		problem = rule.SchemaDuplicate.Problem("The mapping of product {0} to group {1} is repeated.", number, group).
			Suggest("Remove this mapping.").As(rule.Warning)
	case !l.whole:
	case entry.remove && existed:
		entry.numberSpot = l.spotOf(m.Number)
		l.removed = append(l.removed, entry)
	case l.languages.othersPublished():
		// Each language's update may repeat the mappings of the others.
	case entry.remove && !product.is(deleted):
		problem = rule.UpdateMode.Problem("Product {0} is to be taken out of group {1}, but it is not in that group.", number, group).
			Suggest("Correct the number or the group, or remove this mapping.")
	case existed:
		problem = rule.UpdateMode.Problem("Product {0} is already in group {1}.", number, group).Suggest("Remove this mapping.")
	}
	if problem != nil {
		l.report(m.Number, m.Number.Text, problem)
	}
}

func (l *Ledger) reportMappings(productsExcused, groupsExcused bool) {
	if l.hasGroups {
		l.log.Ran(rule.GroupMapUnknown)
		if l.leavesOnly() {
			l.log.Ran(rule.GroupMapNotLeaf)
		}
	} else if len(l.unsettled) > 0 && !groupsExcused {
		if m := l.unsettled[0]; m.groupSpot != 0 && m.group != index.None {
			l.log.Report(l.mappedGroupPlace(m), rule.GroupMapUnknown.Problem("Products are mapped to groups, but the catalog has no groups.").
				Suggest("Send the groups in a CATALOG_GROUP_SYSTEM of a new catalog, or remove the mappings."))
			groupsExcused = true
		}
	}
	for _, m := range l.unsettled {
		if !l.settleProduct(m, productsExcused) {
			l.strayProducts++
		}
		if !l.settleGroup(m, groupsExcused) {
			l.strayGroups++
		}
	}
}

func (l *Ledger) settleProduct(m mapping, excused bool) (reached bool) {
	if m.product.id == index.None {
		return false
	}
	id, exists := l.resolve(m.product)
	switch row := l.products.Row(id); {
	case exists:
		row.state |= mapped
	case excused && !row.is(deleted):
		l.excuse(rule.GroupMapUnknown)
	default:
		problem := l.missingProduct(rule.GroupMapUnknown, id)
		if problem.Suggestion.IsZero() {
			problem.Suggest("Correct the number, or remove the mapping.")
		}
		l.log.Report(l.places.Place(m.numberSpot, l.number(id), l.number(id)), problem)
	}
	return exists
}

func (l *Ledger) settleGroup(m mapping, excused bool) (reached bool) {
	if m.group == index.None {
		return false
	}
	switch row, name := l.groups.Row(m.group), l.groups.Name(m.group); {
	case !row.defined && excused:
		l.excuse(rule.GroupMapUnknown)
	case !row.defined:
		l.log.Report(l.mappedGroupPlace(m), rule.GroupMapUnknown.Problem("The catalog has no group {0}.", name).
			Suggest("Correct the group id, or remove the mapping."))
	case l.leavesOnly() && !row.blamed && (row.kind == rootKind || row.kind == nodeKind && row.hasChildren):
		l.log.Report(l.mappedGroupPlace(m), rule.GroupMapNotLeaf.Problem("Group {0} is not a leaf, so it cannot hold products.", name).
			Suggest("Map the product to a group of the type leaf."))
	default:
		row.hasProducts = true
		return true
	}
	return false
}

func (l *Ledger) mappedGroupPlace(m mapping) rule.Place {
	return l.places.Place(m.groupSpot, l.number(m.product.id), l.groups.Name(m.group))
}
