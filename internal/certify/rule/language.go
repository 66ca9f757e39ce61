package rule

const languageSource = "LANGUAGE and the data type dtMLSTRING in BMEcat 2005"

// Rules on catalogs in several languages.
var (
	LanguageUndeclared = declare(Rule{
		ID: "language.undeclared", Severity: Error, Source: languageSource,
		Title:       "Language not in the header",
		Explanation: "The header must list every language that the catalog uses. Receivers drop texts in any other.",
		Fix:         "Add a LANGUAGE element to the header, or correct the text's lang attribute.",
	})
	LanguageDuplicate = declare(Rule{
		ID: "language.duplicate", Severity: Error, Source: languageSource,
		Title:       "Text twice in one language",
		Explanation: "This text may stand once in each language. A text without a lang attribute is in the catalog's default language.",
		Fix:         "Set the right language on each text, or remove one of them.",
	})
	LanguageMissing = declare(Rule{
		ID: "language.missing", Severity: Info, Source: languageSource,
		Title:       "Translation missing",
		Explanation: "The header lists a language in which this product has no short description. Buyers who use that language will see another, or none.",
		Fix:         "Add a DESCRIPTION_SHORT in each language of the catalog.",
	})
)
