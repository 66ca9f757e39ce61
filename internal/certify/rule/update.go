package rule

const transactionSource = "T_NEW_CATALOG, T_UPDATE_PRODUCTS and T_UPDATE_PRICES in BMEcat 1.2 and 2005"

// Rules on how a file fits the catalog that is already published.
var (
	UpdateUnknownCatalog = declare(Rule{
		ID: "update.unknown-catalog", Severity: Error, Source: transactionSource,
		Title:       "Update of an unknown catalog",
		Explanation: "An update changes the published catalog with the same CATALOG_ID and CATALOG_VERSION. Only a new catalog can bring a new version.",
		Fix:         "Use the id and version of the published catalog, or send a whole new catalog.",
	})
	UpdateSequence = declare(Rule{
		ID: "update.sequence", Severity: Error, Source: transactionSource,
		Title:       "Update out of sequence",
		Explanation: "prev_version counts the updates since the last T_NEW_CATALOG, starting at 0. It keeps an update from being skipped or applied twice.",
		Fix:         "Send the updates in order, each once, and number them 0, 1, 2 and so on.",
	})
	UpdateRepeated = declare(Rule{
		ID: "update.repeated", Severity: Error, Source: transactionSource,
		Title:       "Catalog already published",
		Explanation: "Receivers refuse a new catalog if they already have its id and version in that language.",
		Fix:         "Raise CATALOG_VERSION, or send the changes as an update.",
	})
	UpdateMode = declare(Rule{
		ID: "update.mode", Severity: Warning, Source: "The attribute mode of ARTICLE in BMEcat 1.2 and of PRODUCT in BMEcat 2005",
		Title:       "Change does not fit the published catalog",
		Explanation: "Something is sent as new although it exists, or is changed or deleted although it does not. Receivers may ignore it.",
		Fix:         "Use the mode new for what is not published yet, and update or delete for what is.",
	})
)
