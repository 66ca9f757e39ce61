package ledger

import (
	"strings"

	"catseal/internal/certify/grammar"
	"catseal/internal/certify/index"
	"catseal/internal/certify/model"
	"catseal/internal/certify/rule"
)

// product is the row of a product number, whether or not there is such a product.
type product struct {
	// spot is where the checked file states the product.
	spot index.Spot
	// edition counts changes, which outdate what was noted of the product before.
	edition uint32
	// languages are those that have sent the product, and not deleted it since.
	languages languageSet
	// namesake is the latest product with this number whose supplier is not
	// the default one, plus 1. Only the default supplier's row has it.
	namesake index.ID
	link     firstLink
	// life counts deletions, which alone end its mappings.
	life  uint16
	state state
}

type state uint16

const (
	present state = 1 << iota
	// added, changed and deleted are what the checked file does to the product.
	added
	changed
	deleted
	// faulty marks a number that failed its own check, and named one that something refers to.
	faulty
	named
	// unpadded is set once the number has been stated without surrounding spaces.
	unpadded
	// orphan is set in the default supplier's row if a product with this number has an undefined supplier.
	orphan
	// configured marks the number of a predefined configuration.
	configured
	mapped
	// counted and blamed keep a number from being counted or reported twice.
	counted
	blamed
)

// is reports whether the product has any of the states.
func (p *product) is(states state) bool { return p.state&states != 0 }

// keySeparator ends the supplier in a key. XML cannot hold it, so no
// supplement turns one supplier's key into another's.
const keySeparator = "\x00"

func keyOf(supplier, number string) string {
	// A number far beyond the standard's length is faulty anyway, and must not fill the memory.
	const longest = 1000
	number = number[:min(len(number), longest)]
	if supplier == "" {
		return number
	}
	return supplier + keySeparator + number
}

func numberIn(key string) string { return key[strings.Index(key, keySeparator)+1:] }

func (l *Ledger) rowFor(supplier, number string) index.ID {
	return l.products.Add(keyOf(l.suppliers.Published(supplier), number))
}

func (l *Ledger) number(id index.ID) string {
	if id == index.None {
		return ""
	}
	return numberIn(l.products.Name(id))
}

// placeOf is where the checked file states a product.
func (l *Ledger) placeOf(id index.ID) rule.Place {
	return l.places.Place(l.products.Row(id).spot, l.number(id), l.number(id))
}

// spotOf remembers an element of the checked file.
func (l *Ledger) spotOf(value grammar.Value) index.Spot {
	if !l.judging || value.Node == nil {
		return 0
	}
	return l.places.Add(value.Node)
}

func (l *Ledger) report(at grammar.Value, number string, problem *rule.Problem) {
	place := at.Place()
	place.Product = number
	l.log.Report(place, problem)
}

// Product enters a product, a change to one, or its deletion.
func (l *Ledger) Product(p *model.Product) {
	if p.Number.Text == "" {
		l.numberless++
		l.noteReferences(index.None, p)
		return
	}
	id := l.rowFor(p.Supplier, p.Number.Text)
	if l.judging && !l.claimNumber(id, p) {
		l.noteReferences(id, p)
		return
	}
	if !l.admit(id, p) {
		return
	}
	if p.Mode == model.ModeDelete {
		l.remove(id)
	} else {
		l.put(id, p)
	}
}

func (l *Ledger) remove(id index.ID) {
	row := l.products.Row(id)
	row.languages &^= l.languages.current
	if !row.is(present) {
		return
	}
	row.state &^= present
	row.edition++
	row.life++
	if l.judging {
		row.state |= deleted
	}
	l.variants.Remove(l.products.Name(id))
}

func (l *Ledger) put(id index.ID, p *model.Product) {
	row := l.products.Row(id)
	isNew := !row.is(present)
	if isNew {
		row.languages = 0
	} else {
		l.variants.Remove(l.products.Name(id))
	}
	row.state |= present
	row.languages |= l.languages.current
	row.edition++
	if l.judging {
		row.state |= changed
		if isNew {
			row.state |= added
		}
	}
	l.noteNamesake(id, p)
	if p.Number.Faulty {
		l.products.Row(id).state |= faulty
	} else {
		if isNew {
			l.noteSpelling(id)
		}
		l.noteVariants(id, p)
	}
	l.noteGTINs(id, p)
	l.noteConfiguredNumbers(id, p)
	l.noteReferences(id, p)
}

// noteNamesake lets a reference that names no supplier find any supplier's product.
func (l *Ledger) noteNamesake(id index.ID, p *model.Product) {
	if !p.SupplierRef.Present() && l.suppliers.Published("") == "" {
		return
	}
	bare := l.products.Add(l.number(id))
	if bare != id {
		l.products.Row(bare).namesake = id + 1
	}
	if l.isUndefined(p.SupplierRef) {
		l.products.Row(bare).state |= orphan
	}
}

func (l *Ledger) isUndefined(supplierRef grammar.Value) bool {
	return supplierRef.Present() && l.header.Party(supplierRef) == nil
}

// target is the product that a reference or a mapping names.
type target struct {
	id index.ID
	// anySupplier is set if it does not say whose product it means.
	anySupplier bool
}

// resolve returns the product that a target means now, or else one that the
// checked file deleted, or else the target's own row.
func (l *Ledger) resolve(t target) (id index.ID, exists bool) {
	if l.products.Row(t.id).is(present | configured) {
		return t.id, true
	}
	bare := l.products.Find(l.number(t.id))
	if bare == index.None || !t.anySupplier && !l.products.Row(bare).is(orphan) {
		return t.id, false
	}
	id = t.id
	for _, candidate := range [...]index.ID{bare, l.products.Row(bare).namesake - 1} {
		switch {
		case candidate == index.None:
		case l.products.Row(candidate).is(present | configured):
			return candidate, true
		case l.products.Row(candidate).is(deleted):
			id = candidate
		}
	}
	return id, false
}

// unknownProductsExcused reports whether products whose numbers could not be
// read can account for every number that is named and not found.
func (l *Ledger) unknownProductsExcused() bool {
	unknown, lost := 0, l.numberless
	count := func(t target) {
		id, exists := l.resolve(t)
		if row := l.products.Row(id); !exists && !row.is(counted) {
			row.state |= counted
			unknown++
		}
	}
	for _, r := range l.references {
		if r.spot != 0 {
			count(r.to)
		}
	}
	for _, m := range l.unsettled {
		if m.product.id != index.None {
			count(m.product)
		}
	}
	for id := range l.products.Len() {
		if row := l.products.Row(id); row.is(faulty) && row.is(changed) && !row.is(named) {
			lost++
		}
	}
	return l.damaged() || unknown <= lost
}
