package rule

const variantSource = "VARIANTS and VARIANT in BMEcat 1.2 and 2005"

// Rules on the order numbers of variants and configurations.
var (
	VariantAmbiguous = declare(Rule{
		ID: "variant.ambiguous", Severity: Error, Source: variantSource,
		Title:       "Two variants with one order number",
		Explanation: "A variant's order number is the product number followed by the supplements of the chosen values. If two choices give the same number, an order does not say which is meant.",
		Fix:         "Use different supplements, all of one length or each starting with a hyphen.",
	})
	VariantCollision = declare(Rule{
		ID: "variant.collision", Severity: Error, Source: variantSource,
		Title:       "Order number belongs to two products",
		Explanation: "A variant's order number must differ from every other product's number and variant numbers, or the wrong goods are delivered.",
		Fix:         "Change the supplement, or one of the product numbers.",
	})
	VariantLength = declare(Rule{
		ID: "variant.length", Severity: Error, Source: variantSource,
		Title:       "Order number too long",
		Explanation: "The product number and its supplements together may have 32 characters, like any other product number.",
		Fix:         "Shorten the product number or the supplements.",
	})
	VariantOrder = declare(Rule{
		ID: "variant.order", Severity: Error, Source: variantSource,
		Title:       "Order of supplements unclear",
		Explanation: "VORDER says in which order the supplements are joined. If two features have the same VORDER, receivers build different order numbers.",
		Fix:         "Number the variant features of the product 1, 2, 3 and so on.",
	})
	ConfigCode = declare(Rule{
		ID: "config.code", Severity: Error, Source: "CONFIG_STEP and CONFIG_CODE in the configuration module of BMEcat 2005",
		Title:       "Configuration cannot be ordered",
		Explanation: "Each choice in a configuration step needs its own code for the order number, and a step cannot demand more choices than it allows.",
		Fix:         "Give each choice its own code, and keep MIN_OCCURANCE at or below MAX_OCCURANCE.",
	})
)
