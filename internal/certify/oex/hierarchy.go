package oex

import (
	"slices"

	"catseal/internal/certify/grammar"
	"catseal/internal/certify/oex/pricing"
	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

// link is one item's reference to another.
type link struct {
	// from is an index in the list, and to an item number.
	from, to int
	isParent bool
	place    rule.Place
}

func (l *itemList) noteLinks(it *item, node *grammar.Node) {
	for _, tag := range [...]string{"parent", "composite", "alternative-to", "packed-with"} {
		value := tagged(node, tag).Value()
		to, ok := integer(value)
		if !ok {
			l.ambiguous = l.ambiguous || tag == "parent" && value.Present()
			continue
		}
		if tag == "parent" {
			it.Parent = to
		}
		l.links = append(l.links, link{from: len(l.items), to: to, isParent: tag == "parent", place: remember(value, node)})
	}
}

func (l *itemList) checkHierarchy(lossy bool) (outline pricing.Outline) {
	if l.ambiguous || lossy {
		if l.links != nil {
			l.doc.Log().Skip(i18n.M("References between items cannot be followed until each item can be read and has a number of its own."), rule.OEXHierarchy)
		}
		return pricing.Outline{Broken: true}
	}
	// parents has, for each item, the link to its parent.
	parents := make([]*link, len(l.items))
	for i := range l.links {
		reference := &l.links[i]
		if problem := l.linkProblem(reference); problem != nil {
			l.doc.Log().Report(reference.place, problem)
			outline.Broken = outline.Broken || reference.isParent
		} else if reference.isParent {
			parents[reference.from] = reference
		}
	}
	l.sort(parents, &outline)
	return outline
}

func (l *itemList) linkProblem(reference *link) *rule.Problem {
	switch to, exists := l.byNumber[reference.to]; {
	case !exists:
		return rule.OEXHierarchy.Problem("No item here has the number {0}.", reference.place.Value).
			Suggest("Give the other item's number, not its aItemNo, or leave the element out if there is no such item.")
	case to == reference.from:
		return rule.OEXHierarchy.Problem("Item {0} refers to itself.", reference.place.Value).
			Suggest("Give the other item's number, not its aItemNo, or leave the element out if there is no such item.")
	default:
		return nil
	}
}

// sort lists each item before its parent, and reports each cycle once.
func (l *itemList) sort(parents []*link, outline *pricing.Outline) {
	// reachedFrom has, for each item, 1 more than the index of the first item that led up to it.
	reachedFrom := make([]int, len(l.items))
	for start := range l.items {
		first := len(outline.Branches)
		for at := start; reachedFrom[at] == 0; {
			reachedFrom[at] = start + 1
			outline.Branches = append(outline.Branches, l.items[at].Branch)
			up := parents[at]
			if up == nil {
				break
			}
			if at = l.byNumber[up.to]; reachedFrom[at] == start+1 {
				outline.Broken = true
				l.doc.Log().Report(up.place, rule.OEXHierarchy.Problem("This item is below item {0}, which in turn is below this one.", up.place.Value).
					Suggest("Leave the parent out of the item that is meant to be at the top."))
			}
		}
		slices.Reverse(outline.Branches[first:])
	}
	slices.Reverse(outline.Branches)
}
