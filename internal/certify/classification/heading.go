package classification

import (
	"catseal/internal/certify/grammar"
	"catseal/internal/certify/rule"
)

// heading is an FT_GROUP, which gathers features under a title such as "Dimensions".
type heading struct {
	place   rule.Place
	parents []*entry[heading]
	// next is the parent to follow, while the search for cycles passes through here.
	next         int
	open, closed bool
}

func (r *reader) readHeading(node *grammar.Node) {
	id := node.Child("FT_GROUP_ID").Value()
	h := heading{place: keep(id.Place())}
	for parent := range node.All("FT_GROUP_PARENT_ID") {
		h.parents = append(h.parents, r.headings.refer(parent.Value()))
	}
	if e := r.headings.define(id, r.log); e != nil {
		*e.item = h
	}
}

// checkAncestry reports a heading that stands above itself. Each may have several parents.
func (r *reader) checkAncestry(start *heading) {
	for path := []*heading{start}; len(path) > 0; {
		h := path[len(path)-1]
		if h.open = h.next < len(h.parents); !h.open {
			h.closed, path = true, path[:len(path)-1]
			continue
		}
		parent := h.parents[h.next]
		h.next++
		switch {
		case !parent.isSound() || parent.item.closed:
		case parent.item.open:
			r.log.Report(h.place, rule.ClassDefinition.Problem("The parents of the feature group {0} lead back to itself.", h.place.Value).
				Suggest("Correct FT_GROUP_PARENT_ID. A feature group at the top has none."))
		default:
			path = append(path, parent.item)
		}
	}
}
