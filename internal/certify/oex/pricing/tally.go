package pricing

import (
	"maps"
	"slices"

	"github.com/shopspring/decimal"

	"catseal/internal/certify/money"
)

// column is one thing that items are added up by.
type column struct {
	area, currency string
	kind           kind
}

// entry is a column's part for one tax code, or one type of discount or surcharge.
type entry struct {
	column
	detail string
}

// tally adds up items. A nil tally has none.
type tally struct {
	items int
	// known counts, for each column, the items whose amounts are known.
	known map[column]int
	sums  map[column]map[string]money.Amount
}

func newTally(items int) *tally {
	return &tally{items: items, known: map[column]int{}, sums: map[column]map[string]money.Amount{}}
}

// put adds an amount to the tally of a single item.
func (t *tally) put(e entry, amount money.Amount) {
	t.known[e.column] = 1
	t.increase(e, amount)
}

func (t *tally) increase(e entry, amount money.Amount) {
	if t.sums[e.column] == nil {
		t.sums[e.column] = map[string]money.Amount{}
	}
	t.sums[e.column][e.detail] = t.sums[e.column][e.detail].Plus(amount)
}

// add takes in the items of another tally.
func (t *tally) add(other *tally) {
	if other == nil {
		return
	}
	t.items += other.items
	for key, count := range other.known {
		t.known[key] += count
	}
	for key, parts := range other.sums {
		for detail, amount := range parts {
			t.increase(entry{key, detail}, amount)
		}
	}
}

// multiply scales the sums. It forgets one that sets within sets have blown up.
func (t *tally) multiply(factor decimal.Decimal) {
	const mostDigits = 400
	for key, parts := range t.sums {
		for detail, amount := range parts {
			if parts[detail] = amount.Times(factor); parts[detail].Leeway.NumDigits() > mostDigits {
				delete(t.sums, key)
				delete(t.known, key)
			}
		}
	}
}

// complete reports whether a column is known for every item.
func (t *tally) complete(key column) bool { return t.known[key] == t.items }

func (t *tally) sum(e entry) money.Amount { return t.sums[e.column][e.detail] }

// details lists the parts that a column has, in order.
func (t *tally) details(key column) []string { return slices.Sorted(maps.Keys(t.sums[key])) }

// total adds up all parts of a column.
func (t *tally) total(key column) (total money.Amount) {
	for _, amount := range t.sums[key] {
		total = total.Plus(amount)
	}
	return total
}
