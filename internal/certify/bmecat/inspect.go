package bmecat

import (
	"catseal/internal/certify/codes"
	"catseal/internal/certify/grammar"
	"catseal/internal/certify/model"
)

// inspect applies the rules that are the same for an element wherever it stands.
func (c *checker) inspect(record *grammar.Node) {
	if record != nil {
		c.product, c.undeclared = numberOf(record), c.undeclared[:0]
		c.inspectChildren(record)
	}
}

// inspectChildren recurses no deeper than the scanner lets elements nest.
func (c *checker) inspectChildren(parent *grammar.Node) {
	for node := parent.First; node != nil; node = node.Next {
		switch {
		case node.InExtension():
		case node.First != nil:
			c.inspectParent(node)
			c.inspectChildren(node)
		default:
			c.inspectLeaf(node)
		}
	}
}

func (c *checker) inspectParent(node *grammar.Node) {
	switch node.Name {
	case "CATALOG", "AGREEMENT", "ARTICLE_PRICE_DETAILS", "PRODUCT_PRICE_DETAILS":
		c.checkDates(node)
	case "TIME_SPAN", "SUB_TIME_SPANS":
		c.checkTimeSpan(node)
	case "CONFIG_RULES", "FORMULA_FUNCTION":
		c.checkUniqueIDs(node, "TERM_ID")
	case "UDX.EDXF.PACKING_UNIT":
		c.checkRange(node, node.Child("UDX.EDXF.QUANTITY_MIN").Value(), node.Child("UDX.EDXF.QUANTITY_MAX").Value())
	case "PARAMETERS":
		c.checkRepeatedParameters(node)
	case "PARAMETER_DEFINITIONS":
		c.checkUniqueIDs(node, "PARAMETER_SYMBOL")
	}
}

func (c *checker) inspectLeaf(node *grammar.Node) {
	switch node.Name {
	case "TAX":
		c.checkTax(node.Value())
	case "PRICE_UNIT_FACTOR":
		c.checkPositive(model.UnlessEmpty(node), node.Name)
	case "TERRITORY":
		if node.Index == 2 {
			c.checkTerritories(node.Parent)
		}
	case "FUNIT":
		if node.Value().Usable() {
			c.doc.Report(node.Value(), codes.FeatureUnit(node.Text))
		}
	case "INTERNATIONAL_AID", "INTERNATIONAL_PID":
		c.checkInternationalID(node)
	case "SUPPLIER_ID", "BUYER_ID", "PARTY_ID":
		c.checkPartyID(node)
	default:
		if !c.before2005 {
			c.checkLanguage(node)
			c.checkID(node)
		}
	}
}

func (c *checker) checkInternationalID(node *grammar.Node) {
	if !node.Value().Usable() || !model.IsGTINType(node.Attr("type").Text) {
		return
	}
	if problem := codes.GTIN(node.Text); problem != nil {
		c.doc.Report(node.Value(), problem)
		node.Faulty = true
	}
}

func (c *checker) checkPartyID(node *grammar.Node) {
	if node.Value().Usable() {
		c.doc.Report(node.Value(), codes.PartyID(node.Attr("type").Text, node.Text))
	}
}
