package opentrans

import (
	"catseal/internal/certify/grammar"
	"catseal/internal/certify/money"
	"catseal/internal/certify/rule"
)

// checkPaidInvoice adds an invoice of a remittance advice to the sums, as it was issued and as it is paid.
func (c *checker) checkPaidInvoice(node *grammar.Node) {
	original, ok := c.checkPaidSummary(node.Child("ORIGINAL_INVOICE_SUMMARY"))
	paid, hasPaid := original, true
	if adjustment := node.Child("INVOICE_ADJUSTMENT"); adjustment != nil {
		paid, hasPaid = c.checkPaidSummary(adjustment.Child("ADJUSTED_INVOICE_SUMMARY"))
	}
	c.inner.add(&entry{total: paid, original: original, credit: isCredit(node)}, ok && hasPaid && !node.Incomplete, c.currency)
}

// checkPaidSummary returns an invoice's total. A wrong one is only a warning,
// because this summary has no place for the charges that may be in it.
func (c *checker) checkPaidSummary(summary *grammar.Node) (total money.Amount, ok bool) {
	at := summary.Child("TOTAL_AMOUNT")
	total, ok = c.term(at)
	expected, known := c.term(summary.Child("NET_VALUE_GOODS"))
	taxes, hasTaxes := readTaxes(summary.Child("TOTAL_TAX"))
	for _, t := range taxes {
		expected, known = expected.Plus(c.currency.Term(t.amount.Decimal)), known && t.amount.Valid
	}
	if ok && known && hasTaxes && len(taxes) > 0 && !expected.Allows(total.Value) {
		c.doc.Report(at.Value(), rule.DocumentTotal.Problem("TOTAL_AMOUNT is {0}, but net value and tax add up to {1}.", at.Text, c.currency.Format(expected.Value)).
			Suggest("Compare it with the invoice. Charges on the invoice may explain the difference.").As(rule.Warning))
	}
	return total, ok
}

func (c *checker) checkPaymentItem(item *grammar.Node) {
	inner := c.closeItem(item, item.Child("RA_INVOICE_LIST"))
	paid := item.Child("TOTAL_AMOUNT")
	sums, right := c.checkPaymentTotals(paid, item.Child("ORIGINAL_SUMMARY_AMOUNT"), &inner)
	total, ok := c.term(paid)
	c.outer.add(&entry{total: total, original: sums.original}, ok && right, c.currency)
}

// checkPaymentTotals compares what is paid, and what was invoiced, with the entries below.
func (c *checker) checkPaymentTotals(paid, original *grammar.Node, below *listSums) (sums *entrySums, right bool) {
	sums = &below.written
	if below.hidden {
		c.hidden(rule.DocumentTotal)
		return sums, false
	}
	c.doc.Log().Ran(rule.DocumentTotal)
	if stated, ok := money.Read(paid.Value()); ok && !sums.total.Allows(stated) && below.netted.total.Allows(stated) {
		sums = &below.netted
	}
	right = c.expect(paid, readings{sums.total}, rule.DocumentTotal, wrongEntrySum)
	return sums, c.expect(original, readings{sums.original}, rule.DocumentTotal, wrongEntrySum) && right
}
