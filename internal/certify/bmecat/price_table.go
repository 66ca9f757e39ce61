package bmecat

import (
	"cmp"
	"slices"
	"strings"

	"catseal/internal/certify/model"
	"catseal/internal/certify/number"
)

// priceTable sorts one product's prices so that those which compete stand side by side.
type priceTable struct {
	// periods are sorted by their start.
	periods []datedPeriod
	// rows are sorted by series, then by period, then by tier.
	rows []priceRow
	// reported holds the prices that have a finding, since a price has a row for each territory.
	reported map[*model.Price]bool
}

type datedPeriod struct {
	source *model.PricePeriod
	model.Span
	// dated is set if the period's dates can be relied on, and reported once it has a finding.
	dated, reported bool
}

// priceRow is a price in one territory.
type priceRow struct {
	price     *model.Price
	territory string
	period    int
	bound     number.Decimal
}

// fill reports whether the prices fit into the table.
func (t *priceTable) fill(periods []model.PricePeriod) bool {
	t.periods, t.rows, t.reported = t.periods[:0], t.rows[:0], nil
	count, territories, byTerritory := 0, 0, false
	for i := range periods {
		period := &periods[i]
		span, ok := period.Span()
		t.periods = append(t.periods, datedPeriod{source: period, Span: span, dated: ok && !span.Reversed() && !period.Node.Incomplete})
		count += len(period.Prices)
		for j := range period.Prices {
			byTerritory = byTerritory || period.Prices[j].HasOwnTerritories()
			territories += len(period.Prices[j].Territories.Codes)
		}
	}
	if byTerritory && territories > model.MaxTerritories {
		return false
	}
	if count < 2 {
		return true
	}
	slices.SortStableFunc(t.periods, func(a, b datedPeriod) int {
		return cmp.Or(cmp.Compare(a.Start.First, b.Start.First), cmp.Compare(a.Start.Start(), b.Start.Start()))
	})
	t.rows = slices.Grow(t.rows, count)
	for i := range t.periods {
		prices := t.periods[i].source.Prices
		for j := range prices {
			t.add(&prices[j], i, byTerritory)
		}
	}
	slices.SortFunc(t.rows, func(a, b priceRow) int {
		if order := cmp.Or(compareSeries(&a, &b), a.period-b.period); order != 0 {
			return order
		}
		return cmp.Or(a.bound.Cmp(b.bound), cmp.Compare(a.price.Node.Offset, b.price.Node.Offset))
	})
	return true
}

// add leaves out a price if anything that sets it apart from others could not be read.
func (t *priceTable) add(price *model.Price, period int, byTerritory bool) {
	bound, ok := decimalOrOne(price.LowerBound)
	ownUnclear := price.Territories.Unclear && (byTerritory || price.Node.Child("AREA_REFS") != nil)
	if !ok || !price.Type.Usable() || price.Node.Incomplete || ownUnclear || price.Currency.Faulty && price.Currency.Node.Parent == price.Node {
		return
	}
	if !byTerritory || len(price.Territories.Codes) == 0 {
		t.rows = append(t.rows, priceRow{price, "", period, bound})
		return
	}
	for _, territory := range price.Territories.Codes {
		t.rows = append(t.rows, priceRow{price, territory.Text, period, bound})
	}
}

// compareSeries is 0 for prices of one type, currency and territory.
func compareSeries(a, b *priceRow) int {
	return cmp.Or(
		strings.Compare(a.price.Type.Text, b.price.Type.Text),
		strings.Compare(a.price.Currency.Text, b.price.Currency.Text),
		strings.Compare(a.territory, b.territory))
}

// firstFinding reports whether a price has had no finding yet, and notes that it now has.
func (t *priceTable) firstFinding(price *model.Price) bool {
	if t.reported == nil {
		t.reported = map[*model.Price]bool{}
	}
	first := !t.reported[price]
	t.reported[price] = true
	return first
}
