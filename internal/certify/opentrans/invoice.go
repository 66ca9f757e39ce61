package opentrans

import (
	"catseal/internal/certify/grammar"
	"catseal/internal/certify/money"
	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

const wrongLineSum i18n.Text = "{0} is {1}, but the lines add up to {2}."

// statement is the totals of an invoice, in its own summary or as an entry of a list.
type statement struct {
	node         *grammar.Node
	goods, extra money.Amount
	charges      charges
}

// readStatement is not ok if an amount is faulty.
func (c *checker) readStatement(node *grammar.Node) (s statement, ok bool) {
	var hasGoods, hasExtra, hasCharges bool
	s.node = node
	s.goods, hasGoods = c.term(node.Child("NET_VALUE_GOODS"))
	s.extra, hasExtra = c.optionalTerm(node.Child("NET_VALUE_EXTRA"))
	s.charges, hasCharges = readCharges(node.Child("ALLOW_OR_CHARGES_FIX"))
	return s, hasGoods && hasExtra && hasCharges && !node.Incomplete
}

func (c *checker) checkInvoiceSummary(summary *grammar.Node) {
	s, ok := c.readStatement(summary)
	if !ok || c.lines.hidden || c.lines.unpriced {
		c.hidden(rule.DocumentTotal, rule.DocumentTax)
		return
	}
	lines := &c.lines
	if c.header.credit && s.goods.Value.Sign()*lines.all.Value.Sign() < 0 {
		lines.negate()
	}
	net, ok := s.netOfLines(lines)
	if !ok {
		net, ok = s.netBeforeCharges(lines, c.currency)
	}
	if !ok {
		c.expect(summary.Child("NET_VALUE_GOODS"), readings{lines.all}, rule.DocumentTotal, wrongLineSum)
		// What follows may rest on either figure, and is not wrong a second time for that.
		net = netParts{lines: readings{s.goods, lines.all}, beyond: s.extra, slip: s.goods.Minus(lines.all)}
	}
	c.checkGross(&s, lines, net)
}

// netParts is an invoice's net amount before the charges of its summary.
type netParts struct {
	lines readings
	// beyond is the part of NET_VALUE_EXTRA that no line holds.
	beyond money.Amount
	// slip is by how much NET_VALUE_GOODS was found to be wrong.
	slip money.Amount
}

// netOfLines finds out which lines NET_VALUE_GOODS covers. Extra and pledge
// lines may be in it, in NET_VALUE_EXTRA, or in both.
func (s *statement) netOfLines(lines *lineSums) (net netParts, ok bool) {
	parts := readings{{}}.plus(readings{{}, lines.extras}).plus(readings{{}, lines.pledges})
	for _, omitted := range parts {
		covered := money.Amount{Value: lines.all.Value.Sub(omitted.Value), Leeway: lines.all.Leeway}
		if !covered.Allows(s.goods.Value) {
			continue
		}
		net = netParts{lines: readings{s.goods.Plus(omitted)}}
		if !parts.allow(s.extra.Value) {
			net.beyond = s.extra.Minus(omitted)
		}
		// An extra value below the lines that it stands for would lose some of them.
		return net, net.beyond.Value.Sign()*omitted.Value.Sign() >= 0
	}
	return netParts{}, false
}

// netBeforeCharges is for a NET_VALUE_GOODS that has the summary's charges in it already.
func (s *statement) netBeforeCharges(lines *lineSums, currency money.Currency) (net netParts, ok bool) {
	for _, change := range s.charges.changes(lines.all, currency) {
		if !change.Value.IsZero() && lines.all.Plus(change).Allows(s.goods.Value) {
			return netParts{lines: readings{currency.Term(s.goods.Value.Sub(change.Value))}, beyond: s.extra}, true
		}
	}
	return netParts{}, false
}

// checkGross judges the charges, the taxes and the total that follow from a net amount.
// It returns whether tax and total can be relied on.
func (c *checker) checkGross(s *statement, lines *lineSums, net netParts) bool {
	c.doc.Log().Ran(rule.DocumentTotal, rule.DocumentTax)
	base := net.lines[0]
	changes := c.checkCharges(s.charges, base, base.Plus(net.beyond))
	taxable := anyOf(append(s.charges.effects(base, c.currency)[0], net.beyond)).or(changes...).or(changes.plus(readings{net.beyond})...)
	if !net.slip.Value.IsZero() {
		taxable = taxable.plus(readings{{}, net.slip})
	}
	taxes := c.checkTaxes(s.node.Child("TOTAL_TAX"), lines, taxable)
	if taxes.amounts == nil {
		return false
	}
	additions := changes.plus(readings{net.beyond})
	if s.charges.restate(net.beyond, base, c.currency) {
		additions = additions.or(changes...)
	}
	totals := net.lines.plus(additions).plus(taxes.amounts)
	if s.charges.hasFactor() { // A percentage may also be taken of the amount with tax.
		gross := base.Plus(net.beyond).Plus(taxes.amounts[0])
		totals = totals.or(readings{gross}.plus(s.charges.changes(gross, c.currency))...)
	}
	at := s.node.Child("TOTAL_AMOUNT")
	if !taxes.open {
		return c.expect(at, totals, rule.DocumentTotal, "{0} is {1}, but net amount, charges and tax add up to {2}.") && !taxes.wrong
	}
	if stated, ok := money.Read(at.Value()); ok && !totals.settle(stated, c.currency) {
		c.doc.Report(at.Value(), rule.DocumentTotal.Problem("{0} is {1}, but the net amount is {2}, and no stated tax explains the difference.",
			at.Name, at.Text, c.currency.Format(base.Plus(additions[0]).Value)).Suggest("Correct the total, or give TAX and TAX_AMOUNT for each rate in TOTAL_TAX."))
		return false
	}
	return !taxes.wrong
}

// checkCharges judges the total of a summary's charges, and returns what they may add to any of the bases.
func (c *checker) checkCharges(all charges, bases ...money.Amount) (changes readings) {
	var totals readings
	for _, base := range bases {
		changes, totals = changes.or(all.changes(base, c.currency)...), totals.or(all.totals(base, c.currency)...)
	}
	if all.statesTotal() && !c.expect(all.total, totals, rule.DocumentTotal, wrongChargesTotal) {
		stated, _ := c.term(all.total)
		changes = changes.or(stated, stated.Neg())
	}
	return changes
}

// restate reports whether some of the charges are what NET_VALUE_EXTRA states, so that it counts once.
func (all charges) restate(extra, base money.Amount, currency money.Currency) bool {
	return !extra.Value.IsZero() && anyOf(all.effects(base, currency)[0]).allow(extra.Value)
}
