package pricing

import (
	"slices"

	"github.com/shopspring/decimal"

	"catseal/internal/certify/money"
	"catseal/internal/certify/rule"
)

// NoItem is the parent of the items at the top, and the number of one that has none.
const NoItem = -1

// Branch is an item's place in the hierarchy, by item numbers.
type Branch struct{ Number, Parent int }

// tree adds up articles by their parent, since that may come later in the file.
type tree struct {
	kept, deleted map[int]*tally
	// parents are the items that may change what is below them, by number.
	parents map[int]*parent
	// The readings that make a difference in this document.
	sets, optionals, deletions bool
}

type parent struct {
	quantity          decimal.Decimal
	optional, deleted bool
	// nets are the TNET of a set, which is informative only.
	nets conditions
}

// treeReading settles what the texts leave open about which amounts count.
type treeReading struct {
	// setsMultiply means that a set's articles are given for one set, not for all.
	setsMultiply bool
	// belowOptional counts the items below an optional one, and deleted those that an order change deletes.
	belowOptional, deleted bool
}

func newTree() tree {
	return tree{kept: map[int]*tally{}, deleted: map[int]*tally{}, parents: map[int]*parent{}}
}

// matters reports whether the totals depend on the hierarchy.
func (t *tree) matters() bool { return len(t.parents) > 0 }

func (t *tree) add(item Item, amounts *tally, all conditions) {
	if item.IsSet || item.Optional || item.Deleted {
		p := &parent{quantity: decimal.New(1, 0), optional: item.Optional, deleted: item.Deleted}
		if quantity, ok := money.Read(item.Quantity); ok && item.IsSet {
			p.quantity = quantity
			p.nets = all.where(func(c *condition) bool { return c.kind == totalNet && c.readable })
		}
		for _, c := range p.nets {
			c.keep(item.Node.Child("vVendorArticleNo").Value().Text)
		}
		t.parents[item.Number] = p
		t.sets, t.optionals, t.deletions = t.sets || item.IsSet, t.optionals || item.Optional, t.deletions || item.Deleted
	}
	switch {
	case item.IsSet || item.Optional:
	case item.Deleted:
		tallyOf(t.deleted, item.Parent).add(amounts)
	default:
		tallyOf(t.kept, item.Parent).add(amounts)
	}
}

func tallyOf(tallies map[int]*tally, number int) *tally {
	if tallies[number] == nil {
		tallies[number] = newTally(0)
	}
	return tallies[number]
}

// readings adds the items up in each way that the texts allow, and reports the sets whose own price fits none.
func (t *tree) readings(branches []Branch, log *rule.Log) (all []*tally) {
	if !t.matters() {
		flat := newTally(0)
		for _, amounts := range t.kept {
			flat.add(amounts)
		}
		return []*tally{flat}
	}
	contents := map[*condition][]money.Amount{}
	for _, setsMultiply := range choices(t.sets) {
		for _, belowOptional := range choices(t.optionals) {
			for _, deleted := range choices(t.deletions) {
				all = append(all, t.sum(branches, treeReading{setsMultiply, belowOptional, deleted}, contents))
			}
		}
	}
	for _, branch := range branches {
		if p := t.parents[branch.Number]; p != nil {
			checkSet(p, contents, log)
		}
	}
	return all
}

func choices(open bool) []bool {
	if open {
		return []bool{false, true}
	}
	return []bool{false}
}

// sum passes the amounts up the hierarchy, and notes in contents what each set's articles come to.
func (t *tree) sum(branches []Branch, reading treeReading, contents map[*condition][]money.Amount) *tally {
	below := map[int]*tally{}
	gather := func(number int) *tally {
		sum := tallyOf(below, number)
		delete(below, number)
		sum.add(t.kept[number])
		if reading.deleted {
			sum.add(t.deleted[number])
		}
		return sum
	}
	for _, branch := range branches {
		if below[branch.Number] == nil && t.kept[branch.Number] == nil && t.deleted[branch.Number] == nil {
			continue
		}
		sum := gather(branch.Number)
		if p := t.parents[branch.Number]; p != nil && !p.passOn(sum, reading, contents) {
			continue
		}
		if below[branch.Parent] == nil {
			below[branch.Parent] = sum
		} else {
			below[branch.Parent].add(sum)
		}
	}
	return gather(NoItem)
}

// passOn applies an item to the sum below it, and reports whether that counts further up.
func (p *parent) passOn(sum *tally, reading treeReading, contents map[*condition][]money.Amount) bool {
	if reading.setsMultiply {
		sum.multiply(p.quantity)
	}
	for _, c := range p.nets {
		if sum.items > 0 && sum.complete(c.column) {
			contents[c] = append(contents[c], sum.total(c.column))
		}
	}
	return (!p.optional || reading.belowOptional) && (!p.deleted || reading.deleted)
}

func checkSet(set *parent, contents map[*condition][]money.Amount, log *rule.Log) {
	for _, c := range set.nets {
		sums := contents[c]
		if sums != nil && !slices.ContainsFunc(sums, func(sum money.Amount) bool { return sum.Allows(c.value) }) {
			f := mismatch(rule.DocumentLineAmount, c, "The set's net amount ({0}) is {1:n}, but its articles times its quantity come to {2:n}.", sums[len(sums)-1])
			log.Report(c.place, f.problem)
		}
	}
}
