package bmecat

import (
	"catseal/internal/certify/grammar"
	"catseal/internal/certify/rule"
)

func (c *checker) checkConfiguration(details *grammar.Node) {
	if details == nil {
		return
	}
	c.definitions.noteDamage(details)
	c.checkUniqueIDs(details, "STEP_ID")
	c.checkConfigTerms(details)
	for step := range details.All("CONFIG_STEP") {
		c.checkOccurrences(step)
		c.repeats.reset()
		for part := range step.Child("CONFIG_PARTS").Children() {
			c.checkConfigCode(part.Child("CONFIG_CODE"))
		}
		for value := range step.Find("CONFIG_FEATURE", "FTEMPLATE", "FEATURE_CONTENT", "FT_VALUES").Children() {
			c.checkConfigCode(value.Find("CONFIG_INFO", "CONFIG_CODE"))
		}
	}
	c.repeats.reset()
	for config := range details.Child("PREDEFINED_CONFIGS").Children() {
		c.checkConfigCode(config.Child("PREDEFINED_CONFIG_CODE"))
	}
	details.Walk(func(node *grammar.Node) {
		if node.Name == "PRODUCT_PRICE_DETAILS" {
			c.checkSurcharges(node)
		}
	})
}

func (c *checker) checkConfigCode(code *grammar.Node) {
	if first := c.repeats.earlierValue(code.Value(), ""); first != nil {
		c.doc.Report(code.Value(), rule.ConfigCode.Problem("The code {0} is also that of the choice on line {1}.", code.Text, lineOf(first)).
			Suggest("Give each choice a code of its own, so that the order number tells them apart."))
	}
}

func (c *checker) checkOccurrences(step *grammar.Node) {
	minimum, maximum := step.Child("MIN_OCCURANCE").Value(), step.Child("MAX_OCCURANCE").Value()
	least, hasLeast := decimalOf(minimum)
	most, hasMost := decimalOf(maximum)
	if hasLeast && hasMost && least.Cmp(most) > 0 {
		c.doc.Report(minimum, rule.ConfigCode.Problem("MIN_OCCURANCE is {0}, which is more than the {1} of MAX_OCCURANCE.", minimum.Text, maximum.Text).
			Suggest("Correct MIN_OCCURANCE or MAX_OCCURANCE."))
	}
}
