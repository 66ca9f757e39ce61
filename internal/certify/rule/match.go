package rule

// Rules that compare the lines of a business document with a catalog.
var (
	MatchProduct = declare(Rule{
		ID: "match.product", Severity: Error, Source: "SUPPLIER_AID, SUPPLIER_PID and VARIANTS in BMEcat",
		Title:       "Product is not in the catalog",
		Explanation: "The buyer's system finds each line by the supplier's product number. For a product with variants, that is the base number followed by one supplement of each feature.",
		Fix:         "Use the number from the catalog, or add the product to the catalog.",
	})
	MatchUnit = declare(Rule{
		ID: "match.unit", Severity: Error, Source: "ORDER_UNIT in BMEcat",
		Title:       "Unit differs from the catalog",
		Explanation: "Quantities and prices in the catalog are for its order unit. With another unit, ten boxes can turn into ten pieces.",
		Fix:         "Use the catalog's order unit, and convert the quantity and the price to it.",
	})
	MatchPrice = declare(Rule{
		ID: "match.price", Severity: Warning, Source: priceSource,
		Title:       "Price differs from the catalog",
		Explanation: "The line's price, before or after its allowances, is not the catalog's for that date, quantity and currency. A customer price counts before a list price. Buyers hold back an invoice whose prices differ.",
		Fix:         "Use the catalog's price for the tier that the quantity reaches, or update the catalog.",
	})
	MatchQuantity = declare(Rule{
		ID: "match.quantity", Severity: Warning, Source: "QUANTITY_MIN, QUANTITY_INTERVAL and QUANTITY_MAX in BMEcat",
		Title:       "Quantity that the catalog does not offer",
		Explanation: "The catalog says how much of a product can be ordered at least and at most, and in which steps from the minimum.",
		Fix:         "Use a quantity that the catalog allows, or update the catalog.",
	})
)
