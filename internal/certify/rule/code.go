package rule

// Rules on codes from international lists, and on numbers with check digits.
var (
	CodeUnit = declare(Rule{
		ID: "code.unit", Severity: Error, Source: "Data types UNIT and PUNIT; UN/ECE Recommendations 20 and 21",
		Title:       "Unknown unit code",
		Explanation: "Units are given as UN/ECE codes of up to three characters, so that every receiver understands them. Words and in-house abbreviations are refused. The unit of a feature is free text and gets advice at most.",
		Fix:         "Map your units to codes in the export: C62 for piece, PK for pack, BX for box, MTR for metre, KGM for kilogram, LTR for litre.",
	})
	CodeUnitMisleading = declare(Rule{
		ID: "code.unit-misleading", Severity: Warning, Source: "UN/ECE Recommendations 20 and 21",
		Title:       "Unit code with a surprising meaning",
		Explanation: "Some everyday abbreviations are valid codes for something else: ST is a sheet, STK a cigarette, KG a keg and PAL a pascal. A receiver takes the official meaning.",
		Fix:         "Use the code of the unit that you mean. If the official meaning is the right one, leave it.",
	})
	CodeCountry = declare(Rule{
		ID: "code.country", Severity: Error, Source: "Data type COUNTRIES; ISO 3166-1 and 3166-2",
		Title:       "Unknown country or region code",
		Explanation: "A country is given by its two capital letters from ISO 3166, such as DE, and a region by its code within the country, such as DE-NW.",
		Fix:         "Use the ISO code. For a group such as the EU, list each country.",
	})
	CodeCurrency = declare(Rule{
		ID: "code.currency", Severity: Error, Source: "Data type CURRENCIES; ISO 4217",
		Title:       "Unknown currency code",
		Explanation: "A currency is given by its three capital letters from ISO 4217. Names and symbols are refused.",
		Fix:         "Use the ISO code, such as EUR, CHF, GBP or USD.",
	})
	CodeLanguage = declare(Rule{
		ID: "code.language", Severity: Error, Source: "Data type LANG; ISO 639-2; in OEX, ISO 639-1",
		Title:       "Unknown language code",
		Explanation: "BMEcat and openTRANS give a language in three small letters, such as deu or ger for German. OEX uses two, such as de.",
		Fix:         "Use the ISO code in the form that the standard asks for.",
	})
	CodeNewerThanSchema = declare(Rule{
		ID: "code.newer-than-schema", Severity: Warning, Source: "The code lists in each official XSD",
		Title:       "Valid code that the official schema lacks",
		Explanation: "The official schemas hold their own code lists, most of them from the 1990s. A receiver that validates against the schema refuses a code that is missing there, even though it is valid.",
		Fix:         "Use an equivalent code that the schema lists, if there is one. Otherwise ask the receiver to accept this one.",
	})
	CodeWithdrawn = declare(Rule{
		ID: "code.withdrawn", Severity: Warning, Source: "ISO 3166-3, ISO 4217, ISO 639-2; UN/ECE Recommendation 20",
		Title:       "Withdrawn code",
		Explanation: "The code was valid once but had been withdrawn by the date of the check, as DEM and YU have been. OEX allows current currencies only, so there it is an error.",
		Fix:         "Use the code that replaced it. If the currency changes, convert the amounts too.",
	})
	CodeGTIN = declare(Rule{
		ID: "code.gtin", Severity: Error, Source: "EAN and INTERNATIONAL_PID; GS1 General Specifications",
		Title:       "Invalid GTIN (EAN)",
		Explanation: "A GTIN has 8, 12, 13 or 14 digits, and the last is computed from the others. Buyers match and scan products by it, so a wrong one finds nothing or another product.",
		Fix:         "Compare the number with the bar code. In a spreadsheet, format the column as text before filling it. Leave the element out if the product has no GTIN.",
	})
	CodePartyID = declare(Rule{
		ID: "code.party-id", Severity: Warning, Source: "Identifiers of type iln, gln and duns",
		Title:       "Invalid GLN or DUNS number",
		Explanation: "A GLN, formerly ILN, has 13 digits and ends in a check digit. A DUNS number has 9 digits. Receivers find the company by it.",
		Fix:         "Correct the number, or give the type that says what kind of number it is.",
	})
	CodeBank = declare(Rule{
		ID: "code.bank", Severity: Error, Source: "ISO 13616 (IBAN), ISO 9362 (BIC)",
		Title:       "Invalid IBAN or BIC",
		Explanation: "An IBAN has check digits and a fixed length in each country. A BIC has 8 or 11 characters and names a country. A payment to a wrong one fails.",
		Fix:         "Copy the number from a statement of your bank, without spaces.",
	})
)
