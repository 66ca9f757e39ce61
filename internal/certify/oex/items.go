package oex

import (
	"slices"
	"strconv"
	"strings"

	"catseal/internal/certify/grammar"
	"catseal/internal/certify/oex/pricing"
	"catseal/internal/certify/rule"
)

// itemList is what a document's items must be remembered by, once they are gone.
type itemList struct {
	doc   *grammar.Document
	items []item
	// byNumber has the index of each item, and uuids the line of each.
	byNumber map[int]int
	uuids    map[string]int
	links    []link
	// ambiguous is set if an item's number is missing or taken, so that references cannot be judged.
	ambiguous bool

	counter counter
	// miscounted waits for the end, when it is known whether the items are grouped by kind.
	miscounted []finding
}

type item struct {
	pricing.Branch
	// counter is its aItemNo, and rank its kind's place in the standard's table.
	counter, rank int
	line          int
	// digits is the length of its number, with any leading zeros.
	digits int
}

type finding struct {
	place   rule.Place
	problem *rule.Problem
}

func newItemList(doc *grammar.Document) itemList {
	return itemList{doc: doc, byNumber: map[int]int{}, uuids: map[string]int{}}
}

// remember copies a value's place, for a finding after its record.
func remember(value grammar.Value, item *grammar.Node) rule.Place {
	place := value.Place()
	place.Value, place.Product = strings.Clone(place.Value), strings.Clone(item.Child("vVendorArticleNo").Value().Text)
	return place
}

func (l *itemList) add(node *grammar.Node) pricing.Branch {
	it := item{
		Branch: pricing.Branch{Number: pricing.NoItem, Parent: pricing.NoItem}, line: node.Line,
		rank: slices.Index([]string{"docArticleItem", "docSetItem", "docFolderItem", "docTextItem"}, node.Name),
	}
	stated := node.Attr("aItemNo")
	it.counter, _ = integer(stated)
	if problem := l.counter.next(stated, node.Parent); problem != nil {
		l.miscounted = append(l.miscounted, finding{remember(stated, node), problem})
	}
	// An item that was copied whole is one fault.
	if l.claimNumber(&it, tagged(node, "number").Value()) {
		l.claimUUID(node.Attr("aUUID"))
	}
	l.noteLinks(&it, node)
	l.items = append(l.items, it)
	return it.Branch
}

// claimNumber reports whether no other item has the number.
func (l *itemList) claimNumber(it *item, value grammar.Value) (free bool) {
	number, ok := integer(value)
	other, taken := l.byNumber[number]
	if !ok || taken {
		l.ambiguous = true
	}
	switch {
	case !ok:
		return true
	case !taken:
		it.Number, it.digits, l.byNumber[number] = number, len(value.Text), len(l.items)
		return true
	}
	line := strconv.Itoa(l.items[other].line)
	problem := rule.DocumentDuplicateLine.Problem("The item number {0} is already used by the item in line {1}.", value.Text, line)
	if l.items[other].digits != len(value.Text) {
		problem = rule.DocumentDuplicateLine.Problem("The item number {0} differs only by leading zeros from that of the item in line {1}.", value.Text, line).As(rule.Warning)
	}
	l.doc.Report(value, problem.Suggest("Give each item a number of its own."))
	return false
}

func (l *itemList) claimUUID(value grammar.Value) {
	if !value.Usable() {
		return
	}
	uuid := strings.ToLower(value.Text)
	if line, taken := l.uuids[uuid]; taken {
		l.doc.Report(value, rule.SchemaDuplicate.Problem("The item in line {0} has the same aUUID.", strconv.Itoa(line)).
			Suggest("Give each item a UUID of its own, and keep it in the documents that follow."))
		return
	}
	l.uuids[strings.Clone(uuid)] = value.Node.Line
}

// close checks the counters and the hierarchy. With lossy, an item may be missing from the list.
func (l *itemList) close(lossy bool) pricing.Outline {
	if !l.isGroupedByKind() {
		for _, f := range l.miscounted {
			l.doc.Log().Report(f.place, f.problem)
		}
	}
	return l.checkHierarchy(lossy)
}

// isGroupedByKind reports whether articles, sets, folders and texts stand in
// the order of the standard's table, but were counted as a reader sees them.
func (l *itemList) isGroupedByKind() bool {
	seen := make([]bool, len(l.items)+1)
	for i, it := range l.items {
		if it.counter < 1 || it.counter > len(l.items) || seen[it.counter] {
			return false
		}
		seen[it.counter] = true
		if before := l.items[max(i-1, 0)]; before.rank > it.rank || before.rank == it.rank && before.counter > it.counter {
			return false
		}
	}
	return true
}
