package rule

// Rules that only OEX has.
var (
	OEXNumbering = declare(Rule{
		ID: "oex.numbering", Severity: Error, Source: "OEX GLOBAL 2.3, data type NUM(LIST1)",
		Title:       "Counter out of step",
		Explanation: "Documents, items, price conditions, text lines and the parts of the payment terms are each counted 1, 2, 3 without a gap, so that the receiver can tell whether any were lost. The counter aItemNo is not the item number, which is free.",
		Fix:         "Count from 1 in steps of 1. Start again in each document, item or text.",
	})
	OEXHierarchy = declare(Rule{
		ID: "oex.hierarchy", Severity: Error, Source: "The items of each OEX document type",
		Title:       "Item refers to no other item",
		Explanation: "An item names its parent, its composite article, the item that it is an alternative to and the item that it is packed with by their item numbers. These must be other items of the same document, and no item may be below itself.",
		Fix:         "Give the other item's number, not its counter aItemNo. Leave the parent out for an item at the top level.",
	})
	OEXDependency = declare(Rule{
		ID: "oex.dependency", Severity: Error, Source: "OEX GLOBAL 2.1.2 and 2.2; the headers and items of each document type",
		Title:       "One field needs another",
		Explanation: "Some fields mean nothing alone: a weight needs its unit, an IBAN its BIC, a number of days the date to count from. Each document type also needs certain dates and addresses, and each article certain texts. Actions (aAction) that contradict each other, and payment terms that reward paying later, are warnings.",
		Fix:         "Add the field that the finding names, or remove the one that needs it.",
	})
	OEXPlacement = declare(Rule{
		ID: "oex.placement", Severity: Error, Source: "OEX GLOBAL 2.2, restrictions HDR and ITM",
		Title:       "Code at the wrong level",
		Explanation: "Some types of date, text, organisation data and price condition are for the header only, and some for items only. An invoice or delivery that covers several orders names them in its items.",
		Fix:         "Move the entry to the other level, or use a code that is allowed where it stands.",
	})
	OEXCondition = declare(Rule{
		ID: "oex.condition", Severity: Error, Source: "OEX GLOBAL 2.1.2.14 and 2.2, domain _ConditionType",
		Title:       "Incomplete or contradictory price condition",
		Explanation: "A discount or surcharge names the condition that it is worked out from, its kind and its sign. A tax names its base, its code and its rate, and each code has one rate. Prices and sums have no rate, and nothing refers back past a subtotal.",
		Fix:         "Add or correct the attribute of vConditionType that the finding names.",
	})
)
