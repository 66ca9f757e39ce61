package match

import (
	"strings"

	"catseal/internal/certify/index"
	"catseal/internal/certify/model"
	"catseal/internal/certify/rule"
)

// compareAll fills in each line's row, and returns how many differ.
func (m *Matcher) compareAll(s *shelf) (differing int) {
	for i := range m.lines {
		l := &m.lines[i]
		if l.key.kind != 0 {
			m.compare(l, s)
		}
		if l.row.Differs() {
			differing++
		}
	}
	return differing
}

func (m *Matcher) compare(l *line, s *shelf) {
	p, near := s.find(l)
	if p == nil {
		m.report(l, l.productAt, &l.row.Product, unknownProduct(l, near, s))
		return
	}
	if l.row.Product.Expected = l.row.Product.Stated; l.key.kind != byNumber {
		l.row.Product.Expected = p.id.number
	}
	// In another unit, or an unknown one, neither quantity nor price can be compared.
	if l.row.Unit.Expected = p.unit; l.unitAt == 0 || p.unit == "" {
		return
	}
	if !sameUnit(l.row.Unit.Stated, p.unit) {
		m.report(l, l.unitAt, &l.row.Unit, rule.MatchUnit.Problem("The unit is {0}, but the catalog sells this product in {1}.", l.row.Unit.Stated, p.unit).
			Suggest("Use {0}, and convert the quantity and the price to it.", p.unit))
		return
	}
	if l.quantity.Valid {
		m.report(l, l.quantityAt, &l.row.Quantity, p.compareQuantity(l))
	}
	if l.priceAt != 0 && !p.configurable {
		m.report(l, l.priceAt, &l.row.Price, p.comparePrice(l))
	}
}

// sameUnit knows that a piece has two codes, of which older lists have only the first.
func sameUnit(a, b string) bool {
	isPiece := func(code string) bool { return code == "C62" || code == "H87" }
	return a == b || isPiece(a) && isPiece(b)
}

func (m *Matcher) report(l *line, at index.Spot, cell *model.Compared, problem *rule.Problem) {
	if problem != nil {
		cell.Differs = true
		m.log.Report(m.places.Place(at, l.row.Product.Stated, cell.Stated), problem)
	}
}

func unknownProduct(l *line, near *product, s *shelf) *rule.Problem {
	number := l.row.Product.Stated
	if l.key.kind == byNothing {
		return rule.MatchProduct.Problem("The line names no product number, so it cannot be found in the catalog.").
			Suggest("Add the supplier's product number.")
	}
	problem := rule.MatchProduct.Problem("The catalog has no product {0}.", number).
		Suggest("Use the number from the catalog, or add the product to the catalog.")
	if alike := s.byKey[keyOf(byLookalike, number)]; near == nil && len(alike) > 0 {
		l.row.Product.Expected = alike[0].id.number
		return problem.Suggest("Did you mean {0}?", alike[0].id.number)
	}
	if near == nil {
		return problem
	}
	if number == near.id.number {
		problem = rule.MatchProduct.Problem("{0} has variants, and the number does not say which one is meant.", number)
	}
	return problem.Suggest("The variants of {0} have numbers of this form: {1}", near.id.number, near.pattern())
}

// pattern shows how a product's order numbers are made, such as PEN(-R|-B)(04|07).
func (p *product) pattern() string {
	const shown = 8
	var out strings.Builder
	out.WriteString(p.id.number)
	for _, list := range p.numbers.Supplements {
		out.WriteString("(" + strings.Join(list[:min(len(list), shown)], "|"))
		if len(list) > shown {
			out.WriteString("|…")
		}
		out.WriteString(")")
	}
	return out.String()
}

// compareQuantity judges a line's quantity, and puts the nearest one that can be ordered into its row.
func (p *product) compareQuantity(l *line) *rule.Problem {
	quantity, minimum, interval := l.quantity.Decimal, orOne(p.minimum), orOne(p.interval)
	stated, expected := l.row.Quantity.Stated, quantity
	var problem *rule.Problem
	switch over := quantity.Sub(minimum).Mod(interval); {
	case p.maximum.Valid && quantity.GreaterThan(p.maximum.Decimal):
		expected = p.maximum.Decimal
		problem = rule.MatchQuantity.Problem("The quantity is {0:n}, but the catalog's maximum is {1:n}.", stated, expected.String())
	case !p.minimum.Valid && quantity.Mod(interval).IsZero():
		// Steps count from the minimum. Where none is stated, whole steps are surely meant.
	case quantity.LessThan(minimum):
		expected = minimum
		problem = rule.MatchQuantity.Problem("The quantity is {0:n}, but the catalog's minimum is {1:n}.", stated, expected.String())
	case !over.IsZero():
		if !p.minimum.Valid {
			minimum, over = interval, quantity.Mod(interval)
		}
		expected = quantity.Sub(over).Add(interval)
		problem = rule.MatchQuantity.Problem("The quantity is {0:n}, but the catalog sells from {1:n} in steps of {2:n}.", stated, minimum.String(), interval.String())
	}
	if l.row.Quantity.Expected = stated; problem == nil {
		return nil
	}
	l.row.Quantity.Expected = expected.String()
	return problem.Suggest("Use a quantity such as {0:n}.", expected.String())
}
