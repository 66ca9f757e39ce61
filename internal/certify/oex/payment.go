package oex

import (
	"github.com/shopspring/decimal"

	"catseal/internal/certify/grammar"
	"catseal/internal/certify/money"
	"catseal/internal/certify/rule"
)

// checkPayment checks the parts of the payment terms, of which the grammar leaves three at most.
func (c *checker) checkPayment(header *grammar.Node) {
	type term struct {
		rate decimal.Decimal
		days int
	}
	var (
		parts counter
		terms []term
	)
	for frame := range header.All("hdrPayment") {
		part := frame.Child("vPaymentPart").Value()
		c.doc.Report(part, parts.next(part, header))
		rate, hasRate := money.Read(frame.Child("vPaymentRate").Value())
		days, hasDays := integer(frame.Child("vPaymentDays").Value())
		if !hasRate || !hasDays {
			continue
		}
		for _, other := range terms {
			if days > other.days && rate.GreaterThan(other.rate) || days < other.days && rate.LessThan(other.rate) {
				c.doc.Report(frame.Value(), rule.OEXDependency.Problem("These payment terms give a greater discount for paying later.").
					Suggest("Compare the rates and the days of all parts. They may be swapped.").As(rule.Warning))
				break
			}
		}
		terms = append(terms, term{rate, days})
	}
}
