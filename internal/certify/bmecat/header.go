package bmecat

import (
	"catseal/internal/certify/grammar"
	"catseal/internal/certify/model"
	"catseal/internal/certify/rule"
)

func (c *checker) checkParties() {
	c.repeats.reset()
	for _, party := range c.header.Parties {
		if party.Node.Name != "PARTY" {
			continue
		}
		for _, id := range party.IDs {
			// One company is often listed once for each of its roles.
			if first := c.repeats.earlierValue(id.Value, id.Type); first != nil {
				c.doc.Report(id.Value, repeatedID(id.Node, lineOf(first)).As(rule.Warning))
			}
		}
	}
	for _, party := range c.header.Parties {
		c.checkParty(party)
	}
}

func (c *checker) checkParty(party *model.Party) {
	node := party.Node
	if c.before2005 {
		// Only the XSD of BMEcat 1.2 wants each type once, and it fails to enforce that.
		c.checkTypes(party.IDs, rule.Warning)
	}
	c.checkUniqueIDs(node.Child("ADDRESS"), "CONTACT_ID")
	if node.Name == "PARTY" && !node.Incomplete && node.Child("PARTY_ID") == nil && node.Child("ADDRESS") == nil {
		c.doc.Report(node.Value(), rule.SchemaMissingElement.Problem("PARTY has neither a PARTY_ID nor an ADDRESS.").
			Suggest("Add a PARTY_ID as the first element of PARTY."))
	}
}

func (c *checker) checkAgreements() {
	c.repeats.reset()
	for agreement := range c.header.Node.All("AGREEMENT") {
		id := agreement.Child("AGREEMENT_ID")
		if first := c.repeats.earlierValue(id.Value(), agreement.Child("AGREEMENT_LINE_ID").Value().Text); first != nil {
			c.doc.Report(id.Value(), repeatedID(id, lineOf(first)))
		}
		c.checkAgreementEnds(agreement)
	}
}

// checkAgreementEnds covers what neither the grammar nor the XSD can see: a
// DATETIME says only by its type which end it is.
func (c *checker) checkAgreementEnds(agreement *grammar.Node) {
	if agreement.Incomplete || agreement.Child("DATETIME") == nil {
		return
	}
	for date := range agreement.All("DATETIME") {
		if date.Attr("type").Text != "agreement_start_date" {
			return
		}
	}
	c.doc.Report(agreement.Value(), rule.SchemaXSDConflict.Problem("AGREEMENT has no end date. The official XSD allows that, but the standard's text does not.").
		Suggest(`Give the end in a DATETIME with type="agreement_end_date".`))
}
