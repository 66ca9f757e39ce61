package rule

// Rules on what one part of a document says about another.
var (
	ReferenceUnknownProduct = declare(Rule{
		ID: "reference.unknown-product", Severity: Error, Source: "ARTICLE_REFERENCE in BMEcat 1.2; PRODUCT_REFERENCE and SUPPLIER_PIDREF in BMEcat 2005",
		Title:       "Reference to a missing product",
		Explanation: "An accessory, spare part or other related product must be in the same catalog, unless the reference names another catalog. A product that refers to itself is a warning.",
		Fix:         "Correct the number, add the product, name its catalog in CATALOG_ID, or remove the reference.",
	})
	ReferenceUnknownID = declare(Rule{
		ID: "reference.unknown-id", Severity: Error, Source: "The IDREF elements of BMEcat 2005 and openTRANS",
		Title:       "Reference to an undefined id",
		Explanation: "Parties, contacts, areas, agreements and formulas are defined once and then named by their id. The receiver cannot resolve an id that is not defined.",
		Fix:         "Correct the id, or add the definition.",
	})
)
