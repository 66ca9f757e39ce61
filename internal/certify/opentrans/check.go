// Package opentrans applies the rules of openTRANS 2.1 to its ten document types.
package opentrans

import (
	"slices"
	"strings"
	"time"

	"catseal/internal/certify/grammar"
	"catseal/internal/certify/model"
	"catseal/internal/certify/rule"
)

// The document types that the rules tell apart, and the element that may stand around any type.
const (
	invoice          = "INVOICE"
	invoiceList      = "INVOICELIST"
	remittanceAdvice = "REMITTANCEADVICE"
	dispatch         = "DISPATCHNOTIFICATION"
	receipt          = "RECEIPTACKNOWLEDGEMENT"
	wrapper          = "OPENTRANS"
)

func kinds() []string {
	return []string{"RFQ", "QUOTATION", "ORDER", "ORDERCHANGE", "ORDERRESPONSE", dispatch, receipt, invoice, invoiceList, remittanceAdvice}
}

// Recognizes reports whether a document claims to be openTRANS, of any
// version. Other formats have an ORDER too, so the root's name is not enough.
func Recognizes(doc *grammar.Document) bool {
	root := doc.Root()
	if root.Name != wrapper && !slices.Contains(kinds(), root.Name) {
		return false
	}
	stated := root.Attr("version").Text
	return root.Name == wrapper || strings.Contains(strings.ToLower(doc.Namespace()), "opentrans") ||
		stated == version || stated == "1.0" && doc.Namespace() == ""
}

func isFirstVersion(doc *grammar.Document) bool {
	stated := doc.Root().Attr("version").Text
	return doc.Namespace() != namespace && stated != version && (stated == "1.0" || strings.Contains(doc.Namespace(), "/1.0"))
}

// Check judges a document that [Recognizes] accepts, and hands each line that
// is about a product to onLine. Faults go to the document's log; an error
// means that the check could not be run.
func Check(doc *grammar.Document, asOf time.Time, onLine func(*model.Line)) (model.Summary, error) {
	if isFirstVersion(doc) {
		doc.Report(doc.Root().Value(), rule.InputUnsupported.Problem("This looks like openTRANS 1.0, which is not supported.").
			Suggest("Export the document as openTRANS 2.1. The two differ in structure, so changing the version number is not enough."))
		doc.Log().Stop()
		return model.Summary{}, nil
	}
	c := newChecker(doc, onLine)
	records := []string{listedInvoice, paidInvoice}
	for _, kind := range kinds() {
		records = append(records, kind+"_HEADER", kind+"_ITEM")
	}
	err := validate(doc, asOf, grammar.Config{Records: records, OnRecord: c.record, ProductOf: productOf})
	return c.summary, err
}

func productOf(record *grammar.Node) string {
	return record.Find("PRODUCT_ID", "SUPPLIER_PID").Value().Text
}
