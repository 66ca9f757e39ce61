package ledger

import (
	"iter"

	"catseal/internal/certify/index"
)

// link puts a product in a group.
type link struct{ product, group index.ID }

type linkState struct {
	// life is the product's when the link was made: deleting the product ends it.
	life uint16
	// stated is set if it was the checked file that last made or removed it.
	removed, stated bool
}

// firstLink is kept in a product's row, since most products are in one group only.
type firstLink struct {
	// group is the ID plus 1, and 0 without a link.
	group index.ID
	state linkState
}

// setLink makes or removes a link, and returns what it was before, if anything.
func (l *Ledger) setLink(key link, removed bool) (before linkState, known bool) {
	row := l.products.Row(key.product)
	now := linkState{life: row.life, removed: removed, stated: l.judging}
	if first := row.link; first.group == 0 || first.group == key.group+1 {
		row.link = firstLink{group: key.group + 1, state: now}
		return first.state, first.group != 0
	}
	if l.furtherLinks == nil {
		l.furtherLinks = map[link]linkState{}
	}
	before, known = l.furtherLinks[key]
	l.furtherLinks[key] = now
	return before, known
}

// links yields every link, in no particular order.
func (l *Ledger) links() iter.Seq2[link, linkState] {
	return func(yield func(link, linkState) bool) {
		for id := range l.products.Len() {
			if first := l.products.Row(id).link; first.group != 0 && !yield(link{id, first.group - 1}, first.state) {
				return
			}
		}
		for key, state := range l.furtherLinks {
			if !yield(key, state) {
				return
			}
		}
	}
}
