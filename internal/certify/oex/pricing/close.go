package pricing

import (
	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

// Why totals may be left unchecked.
const (
	otherFaults    i18n.Text = "The totals cannot be worked out until the other faults are mended."
	unknownAmounts i18n.Text = "A total includes amounts that the document does not state, or states in another currency."
)

// Outline is what only the whole document tells about its items.
type Outline struct {
	// Branches hold each item before its parent.
	Branches []Branch
	// Broken is set if the hierarchy has a fault, and Lossy if an item may have been unreadable.
	Broken, Lossy bool
}

// Result is what a document comes to, for the shipment that it is part of.
type Result struct {
	// before and after are its sums without and with the header's discounts and surcharges.
	before, after *tally
}

// Close checks the totals, once all items are in.
func (s *Sheet) Close(outline Outline) Result {
	result := Result{newTally(1), newTally(1)}
	if outline.Lossy || outline.Broken && s.tree.matters() {
		s.skipTotals(otherFaults)
		return result
	}
	readings := s.deliveries
	if readings == nil {
		readings = s.tree.readings(outline.Branches, s.doc.Log())
	}
	groups := s.calculations()
	if len(s.header) == 0 {
		key := column{s.terms.Area, s.currency, totalNet}
		if items := readings[0]; items.complete(key) {
			result.before.put(entry{column: key}, items.total(key))
			result.after = result.before
		}
	}
	for _, group := range groups {
		t := s.workTotals(group, readings)
		if t.fault != nil {
			s.doc.Log().Report(t.fault.at.place, t.fault.problem)
			continue
		}
		if t.unproven {
			s.skipTotals(unknownAmounts)
		}
		t.sumUp(result)
	}
	return result
}

// calculations parts the header's conditions. Of those that cannot be added up, the net totals can still be checked.
func (s *Sheet) calculations() (groups []conditions) {
	if !s.headerSound {
		s.skipTotals(otherFaults)
	}
	for _, group := range s.header.byArea() {
		if s.headerSound && group.inOneCurrency() {
			groups = append(groups, group)
			continue
		}
		s.skipTotals(unknownAmounts)
		own := group.where(func(c *condition) bool { return c.currency == s.currency })
		apart := s.headerSound && own != nil && group.onlyRestatesBeside(s.currency)
		if apart {
			groups = append(groups, own)
		}
		for _, c := range group.of(totalNet) {
			if c.readable && (!apart || c.currency != s.currency) {
				groups = append(groups, conditions{c})
			}
		}
	}
	return groups
}

func (s *Sheet) skipTotals(reason i18n.Text) {
	if len(s.header) > 0 {
		s.doc.Log().Skip(i18n.M(reason), rule.DocumentTotal, rule.DocumentTax)
	}
}

// sumUp adds the header's figures to a result.
func (t *totals) sumUp(result Result) {
	for _, c := range t.conditions {
		if c.kind == totalGross || c.kind.adjusts() || c.kind.isTax() || c.kind == grandTotal {
			result.before.put(c.entry, t.term(c))
			result.after.put(c.entry, t.term(c))
		}
	}
	if t.ladder.started {
		net := entry{column: t.column(totalNet)}
		result.before.put(net, t.before)
		result.after.put(net, t.ladder.running)
	}
}

// AddDelivery counts a delivery towards the totals of its shipment.
func (s *Sheet) AddDelivery(result Result) {
	if s.deliveries == nil {
		s.deliveries = []*tally{newTally(0), newTally(0)}
	}
	s.deliveries[0].add(result.before)
	s.deliveries[1].add(result.after)
}
