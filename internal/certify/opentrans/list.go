package opentrans

import (
	"github.com/shopspring/decimal"

	"catseal/internal/certify/grammar"
	"catseal/internal/certify/money"
	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

// The entries within the items of an invoice list and of a remittance advice.
const (
	listedInvoice = "IL_INVOICE_LIST_ITEM"
	paidInvoice   = "RA_INVOICE_LIST_ITEM"
)

// unseenLines is how many lines a listed invoice is taken to have, each with its own rounding of tax.
const unseenLines = 10

const wrongEntrySum i18n.Text = "{0} is {1}, but the entries add up to {2}."

// listSums adds up the entries of a list.
type listSums struct {
	count int
	// written takes the amounts as they stand. In netted, a credit note with positive amounts is subtracted.
	written, netted entrySums
	hasCharges      bool
	hidden          bool
}

type entrySums struct {
	goods, extra, total money.Amount
	// original is a total before the payer's adjustments.
	original money.Amount
	tax      money.Amount
	// byRate holds the taxes alone, and is not to be used if some entry's has no rate.
	byRate   lineSums
	rateless bool
}

// entry is one invoice of a list, or one item that sums up invoices.
type entry struct {
	goods, extra, total, original money.Amount
	taxes                         []tax
	credit                        bool
}

func (s *listSums) add(e *entry, ok bool, currency money.Currency) {
	s.count++
	s.hidden = s.hidden || !ok
	sign := decimal.New(1, 0)
	s.written.add(e, sign, currency)
	if e.credit && e.total.Value.IsPositive() {
		sign = sign.Neg()
	}
	s.netted.add(e, sign, currency)
}

func (s *entrySums) add(e *entry, sign decimal.Decimal, currency money.Currency) {
	s.goods, s.extra = s.goods.Plus(e.goods.Times(sign)), s.extra.Plus(e.extra.Times(sign))
	s.total, s.original = s.total.Plus(e.total.Times(sign)), s.original.Plus(e.original.Times(sign))
	for _, t := range e.taxes {
		amount := currency.Term(t.amount.Decimal.Mul(sign))
		s.tax = s.tax.Plus(amount)
		s.byRate.addAt(t.rate.Decimal, money.Amount{}, amount)
		s.rateless = s.rateless || !t.amount.Valid || !t.rate.Valid && !t.amount.Decimal.IsZero()
	}
}

func isCredit(node *grammar.Node) bool {
	return node.Child("INVOICE_REFERENCE").Attr("type").Text == "credit_memo"
}

func (c *checker) readEntry(node *grammar.Node) (e entry, s statement, ok bool) {
	s, ok = c.readStatement(node)
	total, hasTotal := c.term(node.Child("TOTAL_AMOUNT"))
	taxes, hasTaxes := readTaxes(node.Child("TOTAL_TAX"))
	e = entry{goods: s.goods, extra: s.extra, total: total, taxes: taxes, credit: isCredit(node)}
	return e, s, ok && hasTotal && hasTaxes
}

// checkListedInvoice judges an invoice's totals, of which a list has no lines.
func (c *checker) checkListedInvoice(node *grammar.Node) {
	e, s, ok := c.readEntry(node)
	c.inner.hasCharges = c.inner.hasCharges || len(s.charges.list) > 0
	if ok {
		var lines lineSums
		lines.add("", money.Amount{Value: s.goods.Value, Leeway: s.goods.Leeway.Mul(decimal.New(unseenLines, 0))}, nil)
		ok = c.checkGross(&s, &lines, netParts{lines: readings{s.goods}, beyond: s.extra})
	}
	c.inner.add(&e, ok, c.currency)
}

// closeItem judges an item's count of invoices, and starts the sums of the next item.
func (c *checker) closeItem(item, list *grammar.Node) listSums {
	inner := c.inner
	c.inner, c.invoices = listSums{}, c.invoices+inner.count
	if list == nil || list.Incomplete {
		inner.hidden = true
	} else {
		c.checkCount(item, inner.count, 0)
	}
	return inner
}

func (c *checker) checkListItem(item *grammar.Node) {
	inner := c.closeItem(item, item.Child("IL_INVOICE_LIST"))
	right := c.checkListTotals(item, &inner)
	e, _, ok := c.readEntry(item)
	c.outer.add(&e, ok && right, c.currency)
}

// checkListTotals compares an item's or the summary's totals with the entries below it.
func (c *checker) checkListTotals(node *grammar.Node, below *listSums) (right bool) {
	e, s, ok := c.readEntry(node)
	if !ok || below.hidden {
		c.hidden(rule.DocumentTotal, rule.DocumentTax)
		return false
	}
	sums := &below.written
	if !sums.goods.Allows(s.goods.Value) && below.netted.goods.Allows(s.goods.Value) {
		sums = &below.netted
	}
	// The summary has no place for extras, so its net value may include them.
	right = c.expect(node.Child("NET_VALUE_GOODS"), readings{sums.goods, sums.goods.Plus(sums.extra), sums.total.Minus(sums.tax)}, rule.DocumentTotal, wrongEntrySum)

	// An item may have charges and extras of its own, or repeat those of its invoices.
	own := c.checkCharges(s.charges, s.goods)
	if below.hasCharges {
		own = own.or(money.Amount{})
	}
	if node.Child("NET_VALUE_EXTRA") != nil {
		own = own.plus(readings{s.extra.Minus(sums.extra), s.extra})
	}
	moreTax, taxRight := c.checkListTaxes(e.taxes, sums, own.or(money.Amount{}))
	totals := readings{sums.total}.plus(own).plus(readings{moreTax})
	if !taxRight {
		totals = totals.or(readings{sums.total}.plus(own)...)
	}
	return c.expect(node.Child("TOTAL_AMOUNT"), totals, rule.DocumentTotal, wrongEntrySum) && right && taxRight
}

// checkListTaxes compares taxes with those of the entries, and returns how much more they are.
func (c *checker) checkListTaxes(stated []tax, sums *entrySums, own readings) (more money.Amount, right bool) {
	taxes, right := byRate(stated), true
	var total money.Amount
	expected, rated := readings{sums.tax}, !sums.rateless
	for _, t := range taxes {
		if !t.amount.Valid {
			c.doc.Log().Skip(i18n.M(unknownRates), rule.DocumentTax)
			return money.Amount{}, true
		}
		total, rated = total.Plus(c.currency.Term(t.amount.Decimal)), rated && t.rate.Valid
		expected = expected.or(readings{sums.tax}.plus(own.times(t.rate.Decimal))...)
	}
	report := func(t tax, stated decimal.Decimal, expected readings) {
		for _, amount := range expected {
			if c.currency.Rounded(amount).Allows(stated) {
				return
			}
		}
		right = false
		want := c.currency.Format(expected[0].Value)
		c.doc.Report(t.node.Child("TAX_AMOUNT").Value(), rule.DocumentTax.Problem("The tax is {0}, but that of the entries adds up to {1}.", c.currency.FormatPrice(stated), want).
			Suggest("Add up the entries' tax for each rate."))
	}
	for _, t := range taxes {
		if rated {
			report(t, t.amount.Decimal, readings{sums.byRate.at(t.rate.Decimal).tax}.plus(own.times(t.rate.Decimal)))
		}
	}
	if right && len(taxes) > 0 {
		report(taxes[0], total.Value, expected)
	}
	return money.Exact(total.Value.Sub(sums.tax.Value)), right
}
