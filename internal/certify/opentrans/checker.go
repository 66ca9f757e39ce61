package opentrans

import (
	"slices"
	"strconv"
	"strings"

	"catseal/internal/certify/grammar"
	"catseal/internal/certify/index"
	"catseal/internal/certify/model"
	"catseal/internal/certify/money"
	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

// checker holds what one record needs to know of the earlier ones.
type checker struct {
	doc     *grammar.Document
	onLine  func(*model.Line)
	summary model.Summary

	header   header
	currency money.Currency
	ids      references
	// lineNumbers gives each LINE_ITEM_ID the line of the file where it first stood.
	lineNumbers index.Table[int]

	lines lineSums
	// inner sums up the invoices of the current item of a list, and outer the items.
	inner, outer listSums
	// invoices counts those of all items.
	invoices int
}

func newChecker(doc *grammar.Document, onLine func(*model.Line)) *checker {
	c := &checker{doc: doc, onLine: onLine, currency: money.In("")}
	c.summary.Format = model.Format{Standard: model.OpenTRANS, Version: version}
	if root := doc.Root(); root.Name != wrapper {
		c.summary.Format.Kind = root.Name
	}
	doc.Log().Ran(rule.DocumentCount, rule.DocumentDuplicateLine, rule.ReferenceUnknownID, rule.DateOrder, rule.LanguageUndeclared,
		rule.CodeUnit, rule.CodeUnitMisleading, rule.CodeCountry, rule.CodeCurrency, rule.CodeLanguage,
		rule.CodeNewerThanSchema, rule.CodeWithdrawn, rule.CodeGTIN, rule.CodePartyID, rule.CodeBank)
	return c
}

func (c *checker) kind() string { return c.summary.Format.Kind }

func (c *checker) record(node *grammar.Node) {
	if c.kind() == "" {
		c.summary.Format.Kind = wrappedKind(node)
	}
	isHeader := strings.HasSuffix(node.Name, "_HEADER")
	if isHeader && !c.header.read {
		c.readHeader(node)
	}
	node.Walk(c.inspect)
	switch {
	case isHeader:
	case node.Name == listedInvoice:
		c.checkListedInvoice(node)
	case node.Name == paidInvoice:
		c.checkPaidInvoice(node)
	case node.Name == wrapper:
		c.finish(node.First)
	case node.Parent == nil:
		c.finish(node)
	default:
		c.checkItem(node)
	}
}

// wrappedKind finds the type of a document that stands in OPENTRANS.
func wrappedKind(node *grammar.Node) string {
	for ; node != nil; node = node.Parent {
		if slices.Contains(kinds(), node.Name) {
			return node.Name
		}
	}
	return ""
}

func (c *checker) checkItem(item *grammar.Node) {
	c.summary.Products++
	c.checkLineNumber(item.Child("LINE_ITEM_ID").Value())
	switch c.kind() {
	case invoiceList:
		c.checkListItem(item)
	case remittanceAdvice:
		c.checkPaymentItem(item)
	default:
		line := c.lineOf(item)
		line.Price = c.checkAmounts(item)
		c.onLine(&line)
	}
}

func (c *checker) checkLineNumber(id grammar.Value) {
	if !id.Usable() {
		return
	}
	first := c.lineNumbers.Row(c.lineNumbers.Add(id.Text))
	if *first == 0 {
		*first = id.Node.Line
		return
	}
	c.doc.Report(id, rule.DocumentDuplicateLine.Problem("The line number {0} is already used in line {1} of the file.", id.Text, strconv.Itoa(*first)).
		Suggest("Give each line a number of its own."))
}

// finish judges the summary, once all lines have been read.
func (c *checker) finish(document *grammar.Node) {
	c.ids.reportTransports(c.doc.Log())
	list, summary := document.Child(c.kind()+"_ITEM_LIST"), document.Child(c.kind()+"_SUMMARY")
	if list == nil || summary == nil || list.Incomplete || c.summary.Products == 0 {
		c.hidden(rule.DocumentCount, rule.DocumentTotal, rule.DocumentTax)
		return
	}
	// The standard's own example of a list counts the invoices in its items.
	c.checkCount(summary, c.summary.Products, c.invoices)
	switch c.kind() {
	case invoice:
		c.checkInvoiceSummary(summary)
	case invoiceList:
		c.checkListTotals(summary, &c.outer)
	case remittanceAdvice:
		c.checkPaymentTotals(summary.Child("ADJUSTED_SUMMARY_AMOUNT"), summary.Child("ORIGINAL_SUMMARY_AMOUNT"), &c.outer)
	default:
		c.checkOrderTotal(summary)
	}
}

// checkCount judges a TOTAL_ITEM_NUM. Unless it is zero, alternative is right too.
func (c *checker) checkCount(parent *grammar.Node, count, alternative int) {
	value := parent.Child("TOTAL_ITEM_NUM").Value()
	stated, ok := money.Read(value)
	if text := stated.String(); !ok || text == strconv.Itoa(count) || alternative > 0 && text == strconv.Itoa(alternative) {
		return
	}
	problem := rule.DocumentCount.Problem("TOTAL_ITEM_NUM is {0}, but the lines count {1:n}.", value.Text, strconv.Itoa(count))
	c.doc.Report(value, problem.Suggest("Write {0}, or add the lines that are missing.", strconv.Itoa(count)))
}

// hidden notes that rules lack a value which has a finding of its own.
func (c *checker) hidden(rules ...*rule.Rule) {
	c.doc.Log().Skip(i18n.M(rule.HiddenByAnotherFault), rules...)
}
