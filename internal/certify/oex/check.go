// Package oex applies the rules of OEX 3.0 and 3.1, the business documents of the furniture trade.
package oex

import (
	"strconv"
	"strings"
	"time"

	"catseal/internal/certify/codes"
	"catseal/internal/certify/grammar"
	"catseal/internal/certify/model"
	"catseal/internal/certify/oex/schema"
	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

// Root is the root element of every OEX file.
const Root = "oexDocFrame"

const major = 3

// checker is one pass over a file.
type checker struct {
	doc     *grammar.Document
	onLine  func(*model.Line)
	codes   *codes.Checker
	summary model.Summary

	// kind is nil until a known type has been read.
	kind      *documentType
	documents counter
	// document is the one being read, and delivery the one within it if it is a despatch advice.
	document, delivery *document
}

// Check judges a file, and hands each article to onLine.
// Faults go to the document's log; an error means that the check could not be run.
func Check(doc *grammar.Document, asOf time.Time, onLine func(*model.Line)) (model.Summary, error) {
	c := &checker{doc: doc, onLine: onLine, codes: codes.For(codes.NoSchema, asOf)}
	c.summary.Format.Standard = model.OEX
	if !c.checkRoot(doc.Root()) {
		doc.Log().Stop()
		return c.summary, nil
	}
	err := doc.Validate(schema.Envelope(), grammar.Config{
		Types:     schema.Types(asOf),
		Records:   []string{"oexDocument", "docHeader", "itmHeader", "docItem", "docArticleItem", "docSetItem", "docFolderItem", "docTextItem"},
		Delegate:  c.grammarOf,
		OnRecord:  c.record,
		ProductOf: func(record *grammar.Node) string { return record.Child("vVendorArticleNo").Value().Text },
	})
	return c.summary, err
}

// checkRoot reports whether the file is of a version that can be read.
func (c *checker) checkRoot(root *grammar.Node) bool {
	c.doc.Log().Ran(rule.SchemaVersion, rule.SchemaNamespace)
	if stated, ok := integer(root.Attr("aMajor")); ok && stated != major {
		c.doc.Report(root.Attr("aMajor"), unknownVersion(strconv.Itoa(stated)))
		return false
	}
	if namespace := c.doc.Namespace(); namespace != "" {
		c.doc.Report(root.Value(), rule.SchemaNamespace.Problem("OEX has no namespace, but this file is in {0}.", namespace).
			Suggest("Remove the xmlns attribute, and keep xmlns:xsi."))
	}
	return true
}

func unknownVersion(version string) *rule.Problem {
	return rule.SchemaVersion.Problem("OEX {0} is not a version that can be checked.", version).Suggest("Export the document as OEX 3.1 or 3.0.")
}

// grammarOf returns the grammar of the type that a file has named so far.
func (c *checker) grammarOf(file *grammar.Node) *grammar.Grammar {
	if c.kind == nil {
		c.readType(file.Child("vDocumentType"))
	}
	if c.kind == nil {
		c.doc.Log().Skip(i18n.M("The documents cannot be read without a known vDocumentType before them."), append(documentRules(), grammarRules()...)...)
		return nil
	}
	return schema.Document(c.summary.Format.Kind)
}

func (c *checker) readType(node *grammar.Node) {
	// The grammar refuses small letters, which is no reason to leave the rest unchecked.
	code := strings.ToUpper(strings.Clone(node.Value().Text))
	if c.kind = typeOf(code); c.kind == nil {
		return
	}
	c.summary.Format.Kind = code
	c.doc.Log().Ran(documentRules()...)
	if code == invoice {
		c.doc.Log().Ran(rule.CodeBank)
	}
	statedMajor, hasMajor := integer(node.Attr("aMajor"))
	minor, hasMinor := integer(node.Attr("aMinor"))
	version := strconv.Itoa(statedMajor) + "." + strconv.Itoa(minor)
	switch {
	case !hasMajor || !hasMinor:
	case statedMajor != major || minor > 1:
		c.doc.Report(node.Value(), unknownVersion(version))
	default:
		c.summary.Format.Version = version
	}
}

func documentRules() []*rule.Rule {
	return []*rule.Rule{
		rule.OEXNumbering, rule.OEXHierarchy, rule.OEXDependency, rule.OEXPlacement, rule.OEXCondition,
		rule.DocumentCount, rule.DocumentDuplicateLine, rule.DocumentLineAmount, rule.DocumentTotal, rule.DocumentTax,
		rule.SchemaDuplicate, rule.DateOrder, rule.CodeUnit, rule.CodeUnitMisleading, rule.CodeCountry,
		rule.CodeCurrency, rule.CodeLanguage, rule.CodeWithdrawn, rule.CodeGTIN, rule.CodePartyID,
	}
}

func grammarRules() []*rule.Rule {
	return []*rule.Rule{
		rule.SchemaUnknownElement, rule.SchemaMissingElement, rule.SchemaOrder, rule.SchemaTooMany,
		rule.SchemaAttribute, rule.SchemaEmpty, rule.SchemaLength, rule.SchemaType, rule.SchemaValue,
	}
}

func (c *checker) record(node *grammar.Node) {
	switch {
	case node.Parent == nil:
		file := node.Child("oexFile")
		c.checkCount(file, "aDocumentCount", c.documents.count, "aDocumentCount is {0:n}, but the number of documents in the file is {1:n}.")
	case node.Name == "oexDocument":
		c.doc.Report(node.Attr("aDocNo"), c.documents.next(node.Attr("aDocNo"), node.Parent))
		if c.kind != nil {
			c.open(&c.document, c.kind).close(node)
		}
		c.document = nil
	case node.Name == "docHeader" || node.Name == "itmHeader":
		c.documentOf(node).readHeader(node)
	case node.Tagged("delivery"):
		c.closeDelivery(node)
	default:
		c.documentOf(node).readItem(node)
	}
}

// documentOf returns the document or delivery that a header or an item belongs to.
func (c *checker) documentOf(record *grammar.Node) *document {
	if record.Parent.Name != "itmDocument" {
		return c.open(&c.document, c.kind)
	}
	return c.open(&c.delivery, deliveryType(c.open(&c.document, c.kind).shipmentBase))
}

func (c *checker) open(current **document, kind *documentType) *document {
	if *current == nil {
		*current = newDocument(c, kind)
	}
	return *current
}

// closeDelivery ends an item of a shipment.
func (c *checker) closeDelivery(item *grammar.Node) {
	shipment := c.open(&c.document, c.kind)
	shipment.items.add(item)
	if c.delivery == nil {
		shipment.lossy = true
		return
	}
	shipment.prices.AddDelivery(c.delivery.close(item.Child("itmDocument")))
	c.delivery = nil
}

// integer reads a counter or an item number.
func integer(value grammar.Value) (int, bool) {
	if !value.Usable() {
		return 0, false
	}
	n, err := strconv.Atoi(value.Text)
	return n, err == nil
}

// tagged returns the child that has a tag in the grammar, whatever its type of document calls it.
func tagged(parent *grammar.Node, tag string) *grammar.Node {
	for child := range parent.Children() {
		if child.Tagged(tag) {
			return child
		}
	}
	return nil
}
