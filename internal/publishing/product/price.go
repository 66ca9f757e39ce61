package product

import (
	"cmp"
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"catseal/internal/certify/datatype"
	"catseal/internal/certify/number"
)

// Price is one tier of one kind of price. An empty Factor or LowerBound means 1.
type Price struct {
	Type string `json:"type"`
	// Amount is empty for a price on request or by formula.
	Amount     string `json:"amount,omitempty"`
	Currency   string `json:"currency,omitempty"`
	Tax        string `json:"tax,omitempty"`
	Factor     string `json:"factor,omitempty"`
	LowerBound string `json:"lower_bound,omitempty"`
	// Territories are codes with ", " between them.
	Territories string `json:"territories,omitempty"`
	// Unit and UnitFactor are set if the price is not for the order unit.
	Unit       string `json:"unit,omitempty"`
	UnitFactor string `json:"unit_factor,omitempty"`
	// From and Until are days, as YYYY-MM-DD, or empty for an open end.
	From  string `json:"from,omitempty"`
	Until string `json:"until,omitempty"`
}

// Due is the amount times the price factor, with at least two decimal places, or empty if there is none.
func (p Price) Due() string {
	due, ok := p.due()
	if !ok {
		return ""
	}
	return money(due)
}

func (p Price) due() (decimal.Decimal, bool) {
	amount, stated := parse(p.Amount)
	factor, known := parse(cmp.Or(p.Factor, "1"))
	return amount.Mul(factor), stated && known
}

// AppliesOn reports whether the day lies in the price's period.
func (p Price) AppliesOn(day datatype.Day) bool {
	return p.From <= day.String() && (p.Until == "" || day.String() <= p.Until)
}

// LeadPrice returns the lowest tier of the first kind of price that applies on a day.
func (p *Product) LeadPrice(day datatype.Day) (lead Price, found bool) {
	for _, price := range p.Prices {
		if price.Amount == "" || !price.AppliesOn(day) {
			continue
		}
		if !found || price.kind() == lead.kind() && price.tier().Cmp(lead.tier()) < 0 {
			lead, found = price, true
		}
	}
	return lead, found
}

// kind is what two tiers of one scale share.
func (p Price) kind() Price {
	return Price{Type: p.Type, Currency: p.Currency, Territories: p.Territories, Unit: p.Unit, UnitFactor: p.UnitFactor}
}

func (p Price) tier() number.Decimal {
	if bound, ok := number.Parse(p.LowerBound); ok {
		return bound
	}
	return number.One()
}

// PriceChange is how the cost of one order unit has moved.
type PriceChange struct {
	Before   string  `json:"before"`
	After    string  `json:"after"`
	Currency string  `json:"currency,omitempty"`
	Percent  float64 `json:"percent"`
}

// ComparePrices returns the largest move among the prices that both states
// have in the same kind and tier, or nil if none has moved.
func ComparePrices(before, after *Product) (largest *PriceChange) {
	if before.Order.Unit != after.Order.Unit || before.Order == after.Order && slices.Equal(before.Prices, after.Prices) {
		return nil
	}
	old, latest := before.latestPrices(), after.latestPrices()
	// A price without territories applies in all, so it can be compared with one for any.
	anywhere := map[Price]Price{}
	for _, price := range slices.Backward(before.Prices) {
		anywhere[price.slot().everywhere()] = old[price.slot()]
	}
	var most decimal.Decimal
	for _, price := range after.Prices {
		slot := price.slot()
		was, wasKnown := before.unitCost(cmp.Or(old[slot], old[slot.everywhere()], anywhere[slot]))
		is, isKnown := after.unitCost(price)
		if price != latest[slot] || !wasKnown || !isKnown || !was.IsPositive() {
			continue
		}
		if percent := is.Sub(was).Shift(2).Div(was); percent.Abs().GreaterThan(most) {
			most = percent.Abs()
			largest = &PriceChange{Before: money(was), After: money(is), Currency: price.Currency, Percent: clamp(percent)}
		}
	}
	return largest
}

// clamp keeps an absurd rise from becoming an infinity, which JSON cannot hold.
func clamp(percent decimal.Decimal) float64 {
	const limit = 1e12
	return max(-limit, min(percent.InexactFloat64(), limit))
}

func (p Price) slot() Price {
	slot := p.kind()
	slot.LowerBound = p.tier().String()
	return slot
}

func (p Price) everywhere() Price {
	p.Territories = ""
	return p
}

// latestPrices has, for each kind and tier, the price that starts last, so
// that next year's list is compared with this year's.
func (p *Product) latestPrices() map[Price]Price {
	latest := make(map[Price]Price, len(p.Prices))
	for _, price := range p.Prices {
		if known, ok := latest[price.slot()]; !ok || price.From > known.From {
			latest[price.slot()] = price
		}
	}
	return latest
}

func (p *Product) unitCost(price Price) (decimal.Decimal, bool) {
	const places = 8
	due, stated := price.due()
	quantity, known := parse(cmp.Or(p.Order.PriceQuantity, "1"))
	if !stated || !known || !quantity.IsPositive() {
		return decimal.Decimal{}, false
	}
	return due.DivRound(quantity, places), true
}

func parse(text string) (decimal.Decimal, bool) {
	value, parsed := number.Parse(text)
	big, fits := value.Big()
	return big, parsed && fits
}

func money(amount decimal.Decimal) string {
	const leastPlaces = 2
	_, fraction, _ := strings.Cut(amount.String(), ".")
	return amount.StringFixed(int32(max(len(fraction), leastPlaces)))
}
