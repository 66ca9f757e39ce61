package grammar

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"catseal/internal/certify/rule"
)

// item is a child as the diagnosis sees it, or several records in a row.
type item struct {
	slot, count int
	// index counts siblings of the same name from 1, and ordinal all items from 0.
	index, ordinal int
	rule.Position
	end int64
	// node is nil for a record, which has been dropped, and for a misspelt element.
	node            *Node
	misspelt, moved bool
}

func itemOf(n *Node) item {
	return item{slot: int(n.slot), count: 1, index: n.Index, Position: n.Position, end: n.End}
}

// noteRecord remembers a dropped child. Of a long row it keeps the first
// two, either of which may be the one at fault, and the rest as one.
func (f *frame) noteRecord(n *Node) {
	last := len(f.absent) - 1
	if f.streak > 0 && f.absent[last].slot != int(n.slot) {
		f.streak = 0
	}
	if f.streak++; f.streak <= 3 {
		f.absent = append(f.absent, itemOf(n))
		return
	}
	f.absent[last].count++
	f.absent[last].end = n.End
}

// items lists all children in the order of the document, reusing the space of items.
func (f *frame) items(items []item) []item {
	items = append(items[:0], f.absent...)
	for child := range f.node.Children() {
		it := itemOf(child)
		it.node = child
		items = append(items, it)
	}
	if len(f.absent) > 0 && f.node.First != nil {
		slices.SortStableFunc(items, func(a, b item) int { return cmp.Compare(a.Offset, b.Offset) })
	}
	for i := range items {
		items[i].ordinal = i
	}
	return items
}

// diagnose explains why an element's children are not valid content.
func (v *validator) diagnose(f *frame) {
	v.items = f.items(v.items)
	r := &v.repair
	r.find(f.automaton, v.items, v.alignments)
	if len(v.items) == 0 && !f.node.Incomplete {
		v.reportHollow(f, r)
		return
	}
	alternatives := r.alternatives()
	mend := r.orderMend()
	for at, c := range r.content {
		switch {
		case c.isGap():
			f.node.Incomplete = true
			v.hold(f.node.Value(), r.missing(f.node, at, alternatives[at]))
		case c.items[0].moved:
			v.reportMoved(f.node, r, at, mend)
			mend = nil // One mend puts all the children right.
		}
	}
	v.reportSurplus(f.node, r)
}

// reportHollow gives one finding for an element with no children at all, however many it needs.
func (v *validator) reportHollow(f *frame, r *repair) {
	var needed []string
	for _, gap := range r.content {
		needed = append(needed, r.name(gap.slot))
	}
	if len(needed) == 1 {
		needed = []string{strings.Join(r.alternatives()[0], " / ")}
	}
	f.node.Incomplete = true
	problem := rule.SchemaMissingElement.Problem("{0} is empty, but must hold {1}.", f.node.Name, shortList(needed)).Suggest("Add what is missing.")
	v.hold(f.node.Value(), v.offerToDrop(problem, f.node, f.parentState))
}

func (r *repair) missing(parent *Node, at int, alternatives []string) *rule.Problem {
	problem := rule.SchemaMissingElement.Problem("{0} is missing in {1}.", r.name(r.content[at].slot), parent.Name)
	if len(alternatives) > 1 {
		problem = rule.SchemaMissingElement.Problem("{0} needs one of these: {1}.", parent.Name, shortList(alternatives))
	}
	if at == 0 {
		return problem.Suggest("Add it as the first element in {0}.", parent.Name)
	}
	return problem.Suggest("Add it after {0}.", r.name(r.content[at-1].slot))
}

func (v *validator) reportMoved(parent *Node, r *repair, at int, mend *rule.Mend) {
	moved := r.content[at]
	name := r.name(moved.slot)
	problem := rule.SchemaOrder.Problem("{0} is in the wrong place in {1}.", name, parent.Name)
	switch {
	case at+1 < len(r.content) && !r.content[at+1].isGap() && r.content[at+1].items[0].Offset < moved.items[0].Offset:
		problem.Suggest("Move it before {0}.", r.name(r.content[at+1].slot))
	case at == 0:
		problem.Suggest("Make it the first element in {0}.", parent.Name)
	case r.content[at-1].slot == moved.slot:
		problem.Suggest("Move it next to the other {0}.", name)
	default:
		problem.Suggest("Move it after {0}.", r.name(r.content[at-1].slot))
	}
	first := *problem
	first.Mend = mend
	v.holdAt(r.placeOf(parent, moved.items[0]), &first)
	for i, it := range moved.items[1:] {
		// Neighbours that are misplaced together are one fault.
		if before := moved.items[i]; it.ordinal != before.ordinal+1 {
			v.holdAt(r.placeOf(parent, it), problem)
		}
	}
}

// orderMend puts the children in their valid order, if that is all they need.
func (r *repair) orderMend() *rule.Mend {
	if len(r.surplus) > 0 {
		return nil
	}
	mend := &rule.Mend{Kind: rule.MendOrder, Order: make([]rule.Span, 0, len(r.content))}
	for _, c := range r.content {
		if c.misspelt {
			return nil
		}
		for _, it := range c.items {
			if len(mend.Order) == 0 || it.Offset < mend.Start {
				mend.Start = it.Offset
			}
			mend.End = max(mend.End, it.end)
			mend.Order = append(mend.Order, rule.Span{Start: it.Offset, End: it.end})
		}
	}
	return mend
}

// reportSurplus also takes the surplus children out of the tree, so that rules see valid content.
func (v *validator) reportSurplus(parent *Node, r *repair) {
	if len(r.surplus) == 0 {
		return
	}
	held, unwanted := r.held(), map[*Node]bool{}
	for _, extra := range r.surplus {
		problem := r.tooMany(parent, extra.slot, held)
		for _, it := range extra.items {
			v.holdAt(r.placeOf(parent, it), problem)
			unwanted[it.node] = true
		}
	}
	parent.Incomplete = true
	for link := &parent.First; *link != nil; {
		if unwanted[*link] {
			*link = (*link).Next
		} else {
			link = &(*link).Next
		}
	}
}

func (r *repair) tooMany(parent *Node, slot int, held []int) *rule.Problem {
	name := r.name(slot)
	switch {
	case held[slot] == 1:
		return rule.SchemaTooMany.Problem("{0} may stand only once in {1}.", name, parent.Name).Suggest("Keep the one that is right and remove the others.")
	case held[slot] > 1:
		return rule.SchemaTooMany.Problem("{0} may stand only {1:n} times in {2}.", name, strconv.Itoa(held[slot]), parent.Name).Suggest("Remove this one.")
	}
	for other, count := range held {
		if count > 0 && r.excludes(slot, other) {
			return rule.SchemaTooMany.Problem("{0} and {1} cannot both stand in {2}.", name, r.name(other), parent.Name).Suggest("Keep only one of the two.")
		}
	}
	return rule.SchemaTooMany.Problem("{0} does not go with the other elements in {1}.", name, parent.Name).Suggest("Remove it.")
}

func (r *repair) placeOf(parent *Node, it item) rule.Place {
	if it.node != nil {
		return it.node.Place()
	}
	dropped := Node{Name: r.children[it.slot].local, Index: it.index, Position: it.Position, Parent: parent}
	return dropped.Place()
}
