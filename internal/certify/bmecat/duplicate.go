package bmecat

import (
	"catseal/internal/certify/grammar"
	"catseal/internal/certify/model"
	"catseal/internal/certify/rule"
)

// repeated is the warning for an entry that adds nothing to its list.
func repeated(value grammar.Value, first *grammar.Node) *rule.Problem {
	return rule.SchemaDuplicate.Problem("{0} “{1}” is already given on line {2}.", value.Node.Name, value.Text, lineOf(first)).
		Suggest("Remove the repetition.").As(rule.Warning)
}

func repeatedType(node, first *grammar.Node) *rule.Problem {
	return rule.SchemaDuplicate.Problem("{0} of the type “{1}” is already given on line {2}.", node.Name, node.Attr("type").Text, lineOf(first)).
		Suggest("Keep one {0} of each type.", node.Name)
}

func repeatedID(id *grammar.Node, firstLine string) *rule.Problem {
	return rule.SchemaDuplicate.Problem("{0} “{1}” is also used on line {2}.", id.Name, id.Text, firstLine).
		Suggest("Remove one of the two entries, or give it another id.")
}

func (c *checker) checkKeywords(keywords model.Texts) {
	c.repeats.reset()
	for _, keyword := range keywords {
		if first := c.repeats.earlierValue(keyword.Value, c.languageKey(keyword.Node)); first != nil {
			c.doc.Report(keyword.Value, repeated(keyword.Value, first))
		}
	}
}

func (c *checker) checkTerritories(parent *grammar.Node) {
	c.repeats.reset()
	for territory := range parent.All("TERRITORY") {
		if first := c.repeats.earlierValue(territory.Value(), ""); first != nil {
			c.doc.Report(territory.Value(), repeated(territory.Value(), first))
		}
	}
}

// checkTypes reports the values whose type has stood before, in the same language.
func (c *checker) checkTypes(values []model.TypedValue, severity rule.Severity) {
	c.repeats.reset()
	for _, value := range values {
		if first := c.repeats.earlierValue(value.Node.Attr("type"), c.languageKey(value.Node)); first != nil {
			c.doc.Report(value.Value, repeatedType(value.Node, first).As(severity))
		}
	}
}

func (c *checker) checkPriceFlags(parent *grammar.Node) {
	c.repeats.reset()
	for flag := range parent.All("PRICE_FLAG") {
		if first := c.repeats.earlierValue(flag.Attr("type"), ""); first != nil {
			c.doc.Report(flag.Value(), c.strictBefore2005(repeatedType(flag, first)))
		}
	}
}

// checkUniqueIDs reports the entries of a list whose id has stood before.
func (c *checker) checkUniqueIDs(list *grammar.Node, idName string) {
	c.repeats.reset()
	for entry := range list.Children() {
		id := entry.Child(idName)
		if first := c.repeats.earlierValue(id.Value(), ""); first != nil {
			c.doc.Report(id.Value(), repeatedID(id, lineOf(first)))
		}
	}
}
