package oex

import (
	"slices"
	"strings"

	"catseal/internal/certify/grammar"
	"catseal/internal/certify/rule"
)

// need reports the first of some children if another one is absent.
func (c *checker) need(parent *grammar.Node, needed string, by ...string) {
	if parent.Incomplete || parent.Child(needed) != nil {
		return
	}
	for _, name := range by {
		if child := parent.Child(name); child != nil {
			c.doc.Report(child.Value(), rule.OEXDependency.Problem("{0} needs {1} beside it.", name, needed).Suggest("Add {0}, or leave both out.", needed))
			return
		}
	}
}

func (c *checker) checkUnits(record *grammar.Node) {
	c.need(record, "vUnitWeight", "vGrossWeight", "vNetWeight")
	c.need(record, "vUnitVolume", "vVolume")
	c.need(record, "vMeasureUnit", "vPackLength", "vPackWidth", "vPackHeight")
}

func (c *checker) checkBank(bank *grammar.Node) {
	accounts := []string{"vSwiftBic", "vIban", "vBankKey", "vBankAccount"}
	for pair := range slices.Chunk(accounts, 2) {
		c.need(bank, pair[0], pair[1])
		c.need(bank, pair[1], pair[0])
	}
	if !bank.Incomplete && !slices.ContainsFunc(accounts, func(name string) bool { return bank.Child(name) != nil }) {
		c.doc.Report(bank.Value(), rule.OEXDependency.Problem("The bank data name no account.").Suggest("Add vSwiftBic and vIban, or vBankKey and vBankAccount."))
	}
}

// checkDocumentLine demands the item number in the types of document that are sure to have items.
func (c *checker) checkDocumentLine(frame *grammar.Node) {
	kind := frame.Child("vDocNoType")
	if frame.Incomplete || frame.Child("vDocLine") != nil || !slices.Contains([]string{"REQ", "QUO", "ORD", "CHG", "CNF", "DEL", "INV"}, kind.Value().Text) {
		return
	}
	problem := rule.OEXDependency.Problem("An item that refers to a document of type {0} must say which item of it.", kind.Text).
		Suggest("Add vDocLine after vDocNo, with that item's number.")
	if kind.Attr("aDocContext").Text == "R" {
		problem.As(rule.Warning)
	}
	c.doc.Report(frame.Value(), problem)
}

// codesOf lists the codes of the frames with one name. They are not sure if one has a fault.
func codesOf(record *grammar.Node, frame, code string) (all []string, sure bool) {
	sure = !record.Incomplete
	for node := range record.All(frame) {
		value := node.Child(code).Value()
		all, sure = append(all, value.Text), sure && value.Usable()
	}
	return all, sure
}

func (d *document) checkHeaderNeeds(header *grammar.Node) {
	d.need(header, "vPrecedingDocType", "vPrecedingDocNo")
	d.need(header, "vIncoTermLocation", "vIncoTerm")
	d.needCodes(header, "hdrDateTime", "vDateTimeType", d.kind.dates)
	d.needCodes(header, "hdrAddress", "vAddressType", d.kind.addresses)
}

func (c *checker) needCodes(record *grammar.Node, frame, code string, needed [][]string) {
	stated, sure := codesOf(record, frame, code)
	for _, choices := range needed {
		if sure && !slices.ContainsFunc(choices, func(choice string) bool { return slices.Contains(stated, choice) }) {
			c.doc.Report(record.Value(), rule.OEXDependency.Problem("{0} lacks the {1:t} ({2}).", record.Name, string(meaningOf(choices[0])), strings.Join(choices, " / ")).
				Suggest("Add one {0} whose {1} is {2}.", frame, code, choices[0]))
		}
	}
}

func (d *document) checkItemNeeds(item *grammar.Node) {
	d.checkTexts(item)
	if item.Incomplete {
		return
	}
	isGoods := item.Name == "docArticleItem" || item.Name == "docSetItem"
	if action := item.Attr("aAction"); d.kind.answers && isGoods && action.Text != created && !action.Faulty && item.Child("vPrecDocItemNo") == nil {
		d.doc.Report(item.Value(), rule.SchemaMissingElement.Problem("{0} is missing in {1}.", "vPrecDocItemNo", item.Name).
			Suggest("Add the item's number in the preceding document as the first element, or mark a new item with aAction=\"C\"."))
	}
	if id := tagged(item, "sub-article"); id != nil && tagged(item, "composite") == nil {
		d.doc.Report(id.Value(), rule.OEXDependency.Problem("{0} needs the number of the composite article that assigned it.", id.Name).
			Suggest("Add that item number before it, or leave {0} out.", id.Name))
	}
	if second := tagged(item, "second-state"); second != nil && tagged(item, "state") == nil {
		d.doc.Report(second.Value(), rule.OEXDependency.Problem("{0} needs {1} beside it.", second.Name, strings.TrimSuffix(second.Name, "2")).
			Suggest("Put a single state code in the first of the two elements.").As(rule.Warning))
	}
	if other, kind := tagged(item, "alternative-to"), item.Attr("aItemType"); other != nil && kind.Text != "A" && !kind.Faulty {
		d.doc.Report(other.Value(), rule.OEXDependency.Problem("This item is an alternative to another, but is not marked as one.").
			Suggest("Give it aItemType=\"A\", or leave {0} out.", other.Name))
	}
}

// checkTexts checks that an article has the texts that its status calls for.
func (c *checker) checkTexts(item *grammar.Node) {
	article := item.Child("vVendorArticleNo")
	status := article.Attr("aStatus")
	texts, _ := codesOf(item, "itmText", "vTextType")
	var needed [][]string
	switch {
	case status.Usable() && status.Text != "M" && slices.Contains(texts, "ARTM"):
		c.doc.Report(status, rule.OEXDependency.Problem("The article has a modified text (ARTM), but its status is {0}, not M.", status.Text).
			Suggest("Use aStatus=\"M\" if the article was changed; invoices and despatch advices use S with a long text. A mere remark has the type ARTU."))
	case item.Name == "docSetItem":
		if article == nil {
			needed = [][]string{{"ARTS"}}
		}
	case !status.Usable():
	case status.Text == "O":
		needed = [][]string{{"ARTS"}}
	case status.Text == "M":
		needed = [][]string{{"ARTM"}}
	default:
		needed = [][]string{{"ARTS"}, {"ARTL"}}
	}
	c.needCodes(item, "itmText", "vTextType", needed)
}
