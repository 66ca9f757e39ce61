package oex

import (
	"slices"
	"strings"

	"catseal/internal/certify/datatype"
	"catseal/internal/certify/grammar"
	"catseal/internal/certify/model"
	"catseal/internal/certify/oex/pricing"
)

// document is an oexDocument, or a delivery within one.
type document struct {
	*checker
	kind    *documentType
	items   itemList
	prices  *pricing.Sheet
	actions actions
	// lossy is set if the items cannot be added up with certainty.
	lossy bool

	hasHeader    bool
	dates        calendar
	shipmentBase string
	// anyQuantity is set for a delivery or a credit note, which may cover any part of what was ordered.
	anyQuantity bool
}

func newDocument(c *checker, kind *documentType) *document {
	return &document{checker: c, kind: kind, items: newItemList(c.doc), prices: pricing.NewSheet(c.doc, kind.prices)}
}

func (d *document) readHeader(header *grammar.Node) {
	if d.hasHeader { // The grammar reports the second.
		return
	}
	d.hasHeader = true
	d.shipmentBase = strings.Clone(header.Child("vShipmentBase").Value().Text)
	d.anyQuantity = header.Parent.Name == "itmDocument" || header.Child("vInvoiceType").Value().Text == "CN"

	d.checkFrames(header)
	d.dates = d.checkDates(header, "hdrDateTime", calendar{})
	d.checkHeaderNeeds(header)
	d.checkHeaderNumbers(header)
	d.checkPayment(header)
	d.prices.Header(header)
	if d.kind.hasActions {
		d.checkHeaderAction(header)
	}
}

func (d *document) readItem(item *grammar.Node) {
	// Without the header, not even the currency is known.
	d.lossy = d.lossy || !d.hasHeader
	branch := d.items.add(item)
	d.checkFrames(item)
	dates := d.checkDates(item, "itmDateTime", d.dates)
	d.checkItemNeeds(item)
	if d.kind.hasActions {
		d.checkItemAction(item)
	}
	if item.Name == "docFolderItem" || item.Name == "docTextItem" {
		return
	}
	kind, action := item.Attr("aItemType"), item.Attr("aAction")
	priced := pricing.Item{
		Node: item, Branch: branch, Quantity: tagged(item, "quantity").Value(), Unit: tagged(item, "unit").Value(),
		IsSet: item.Name == "docSetItem", Optional: kind.Usable(), Deleted: action.Text == deleted,
	}
	d.lossy = d.lossy || kind.Faulty || action.Faulty || priced.IsSet && !priced.Quantity.Usable()
	price := d.prices.Add(priced)
	if !priced.IsSet {
		d.passOn(priced, price, dates)
	}
}

// passOn hands an article to whoever matches it with a catalog.
func (d *document) passOn(item pricing.Item, price *model.LinePrice, dates calendar) {
	d.summary.Products++
	var days []datatype.Day
	for _, code := range [...]string{"PRD", "ORD", "COD", "QUO", "REQ", "INV", "DOC"} {
		if day := dates.date(code).first; day != 0 && !slices.Contains(days, day) {
			days = append(days, day)
		}
	}
	d.onLine(&model.Line{
		Node: item.Node, Number: tagged(item.Node, "number").Value(),
		Product: item.Node.Child("vVendorArticleNo").Value(), GTIN: item.Node.Child("vArticleEAN").Value(),
		Unit: item.Unit, Quantity: item.Quantity, AnyQuantity: d.anyQuantity, Price: price, Days: days,
		// A pseudo article is in no catalog, and a deleted one need not be.
		Unlisted: item.Deleted || item.Node.Attr("aIsPseudo").Text == "Y",
	})
}

// close applies the rules that need all items.
func (d *document) close(node *grammar.Node) pricing.Result {
	d.checkCount(node, "aItemCount", d.items.counter.count, "aItemCount is {0:n}, but the number of items, with all sub-items, folders and texts, is {1:n}.")
	if d.kind.hasActions {
		d.checkDocumentAction(node)
	}
	lossy := node == nil || node.Incomplete
	outline := d.items.close(lossy)
	outline.Lossy = lossy || d.lossy
	return d.prices.Close(outline)
}
