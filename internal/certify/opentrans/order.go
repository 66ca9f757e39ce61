package opentrans

import (
	"strings"

	"github.com/shopspring/decimal"

	"catseal/internal/certify/grammar"
	"catseal/internal/certify/money"
	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

// usualTaxRates are the percentages of value added tax that Europe has or lately had.
const usualTaxRates = "2.1 2.5 2.6 3 3.7 3.8 4 4.8 5 5.5 6 7 7.7 8 8.1 9 9.5 10 11 12 13 13.5 14 15 16 17 18 19 20 21 22 23 24 25 25.5 27"

// checkOrderTotal judges the total of a quotation, an order, its change or its
// confirmation. The standard calls it gross, but many senders mean it net.
func (c *checker) checkOrderTotal(summary *grammar.Node) {
	total := summary.Child("TOTAL_AMOUNT")
	stated, hasTotal := money.Read(total.Value())
	all, hasCharges := readCharges(summary.Child("ALLOW_OR_CHARGES_FIX"))
	switch {
	case total == nil:
		return
	case !hasTotal || !hasCharges || summary.Incomplete || c.lines.hidden:
		c.hidden(rule.DocumentTotal)
		return
	case c.lines.unpriced:
		c.doc.Log().Skip(i18n.M("Not every line has a price."), rule.DocumentTotal)
		return
	}
	c.doc.Log().Ran(rule.DocumentTotal)
	changes := c.checkCharges(all, c.lines.all)
	taxable := anyOf(all.effects(c.lines.all, c.currency)[0]).or(changes...)
	net := changes.plus(readings{c.lines.all})
	gross := net.plus(c.lines.allTaxes(taxable, c.currency))
	switch {
	case net.allow(stated) || gross.allow(stated):
	case c.lines.taxHidden:
		c.hidden(rule.DocumentTotal)
	case len(c.lines.rates) > 0:
		c.expect(total, gross, rule.DocumentTotal, "{0} is {1}, but the lines add up to {3} without tax and to {2} with it.", c.currency.Format(net[0].Value))
	case !c.includesUsualTax(stated, net, taxable):
		want := c.currency.Format(net[0].Value)
		c.doc.Report(total.Value(), rule.DocumentTotal.Problem(wrongLineSum, total.Name, total.Text, want).
			Suggest("Write {0}. If the total includes tax, state the rate on each line.", want))
	}
}

// includesUsualTax reports whether a total is gross at a rate that no line names, and notes which.
func (c *checker) includesUsualTax(total decimal.Decimal, net, taxable readings) bool {
	for percent := range strings.FieldsSeq(usualTaxRates) {
		rate := decimal.RequireFromString(percent).Shift(-2)
		all := rateSum{rate, c.lines.all, c.lines.all.Times(rate)}
		if net.plus(c.lines.taxes(all, taxable, c.currency)).allow(total) {
			c.summary.Notes = append(c.summary.Notes, i18n.M("The lines name no tax rate. The total was taken to include {0:n} % tax.", percent))
			return true
		}
	}
	return false
}
