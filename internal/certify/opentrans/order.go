package opentrans

import (
	"cmp"
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"catseal/internal/certify/grammar"
	"catseal/internal/certify/money"
	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

// usualTaxRates are the percentages of value added tax that Europe has or lately had.
const usualTaxRates = "2.1 2.5 2.6 3 3.7 3.8 4 4.8 5 5.5 6 7 7.7 8 8.1 9 9.5 10 11 12 13 13.5 14 15 16 17 18 19 20 21 22 23 24 25 25.5 27"

// localTaxRates narrows them down if all parties that name a country are in German-speaking
// ones, where openTRANS is at home. Otherwise it is empty.
func localTaxRates(parties *grammar.Node) (rates string) {
	for party := range parties.All("PARTY") {
		for address := range party.All("ADDRESS") {
			var local string
			switch country, _, _ := strings.Cut(address.Child("COUNTRY_CODED").Value().Text, "-"); country {
			case "":
			case "DE":
				local = " 19 7 16 5 "
			case "AT":
				local = " 20 13 10 "
			case "CH", "LI":
				local = " 8.1 3.8 2.6 7.7 3.7 2.5 "
			default:
				return ""
			}
			if !strings.Contains(rates, local) {
				rates += local
			}
		}
	}
	return rates
}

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
		c.checkPartialTotal(total, stated, all)
		return
	}
	c.doc.Log().Ran(rule.DocumentTotal)
	changes := c.checkCharges(all, c.lines.all)
	taxable := anyOf(all.effects(c.lines.all, c.currency)[0]).or(changes...)
	net := changes.plus(readings{c.lines.all})
	gross := net.plus(c.lines.allTaxes(taxable, c.currency))
	gross = gross.or(gross.plus(c.lines.unratedTaxes())...)
	switch {
	case net.settle(stated, c.currency) || gross.settle(stated, c.currency):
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

// checkPartialTotal is for a total that includes lines without a price, which cannot lower it.
func (c *checker) checkPartialTotal(total *grammar.Node, stated decimal.Decimal, all charges) {
	known := all.changes(c.lines.all, c.currency).plus(readings{c.lines.all})
	reached := func(least money.Amount) bool { return stated.GreaterThanOrEqual(least.Value) }
	if stated.IsNegative() || slices.ContainsFunc(known, reached) || known.settle(stated, c.currency) {
		c.doc.Log().Skip(i18n.M("Not every line has a price."), rule.DocumentTotal)
		return
	}
	c.doc.Log().Ran(rule.DocumentTotal)
	c.expect(total, known, rule.DocumentTotal, "{0} is {1}, but the lines that have a price already add up to {2}.")
}

// unratedTaxes returns what the lines without a rate may bear: the tax that they state, or that at another line's rate.
func (s *lineSums) unratedTaxes() readings {
	taxes := s.bareTaxes()
	for _, r := range s.rates {
		taxes = taxes.or(money.Amount{Value: s.unrated.Value.Mul(r.rate), Leeway: s.unrated.Leeway})
	}
	return taxes
}

// includesUsualTax reports whether a total is gross at a rate that no line names, and notes which.
func (c *checker) includesUsualTax(total decimal.Decimal, net, taxable readings) bool {
	for percent := range strings.FieldsSeq(cmp.Or(c.header.taxRates, usualTaxRates)) {
		rate := decimal.RequireFromString(percent).Shift(-2)
		all := rateSum{rate, c.lines.all, c.lines.all.Times(rate)}
		if net.plus(c.lines.taxes(all, taxable, c.currency)).settle(total, c.currency) {
			c.summary.Notes = append(c.summary.Notes, i18n.M("The lines name no tax rate. The total was taken to include {0:n} % tax.", percent))
			return true
		}
	}
	return false
}
