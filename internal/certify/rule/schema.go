package rule

const elementReference = "The element reference of each standard"

// Rules on the structure and the values that a standard prescribes.
var (
	SchemaVersion = declare(Rule{
		ID: "schema.version", Severity: Error, Source: elementReference,
		Title:       "Unknown version",
		Explanation: "The root element names the version of the standard, and receivers choose by it how to read the file.",
		Fix:         "Name the version that the file was written for.",
	})
	SchemaNamespace = declare(Rule{
		ID: "schema.namespace", Severity: Warning, Source: elementReference,
		Title:       "Unofficial or missing namespace",
		Explanation: "Receivers that validate against the official schema find it by the namespace, and refuse a file that names another or none.",
		Fix:         "Set xmlns on the root element to the official namespace of the version.",
	})
	SchemaUnknownElement = declare(Rule{
		ID: "schema.unknown-element", Severity: Error, Source: elementReference,
		Title:       "Element or text not allowed here",
		Explanation: "The standard lists what may stand in each element. Anything else is refused or dropped by the receiver.",
		Fix:         "Correct the name, move the element to where it belongs, or put your own data in the extension element.",
	})
	SchemaMissingElement = declare(Rule{
		ID: "schema.missing-element", Severity: Error, Source: elementReference,
		Title:       "Mandatory element missing",
		Explanation: "The standard demands this element, so receivers rely on it.",
		Fix:         "Add the element at the place named.",
	})
	SchemaOrder = declare(Rule{
		ID: "schema.order", Severity: Error, Source: elementReference,
		Title:       "Element in the wrong place",
		Explanation: "Elements must stand in the order that the standard gives, even where the order has no meaning.",
		Fix:         "Move the element to the place named.",
	})
	SchemaTooMany = declare(Rule{
		ID: "schema.too-many", Severity: Error, Source: elementReference,
		Title:       "One element too many",
		Explanation: "The element is repeated more often than allowed, or stands beside another that excludes it. A receiver cannot tell which one counts.",
		Fix:         "Keep the one that is right and remove the other.",
	})
	SchemaAttribute = declare(Rule{
		ID: "schema.attribute", Severity: Error, Source: elementReference,
		Title:       "Attribute missing or unknown",
		Explanation: "The standard lists the attributes of each element, and which of them are mandatory. xml:lang and xsi attributes are accepted anywhere.",
		Fix:         "Add the missing attribute, or correct or remove the unknown one.",
	})
	SchemaEmpty = declare(Rule{
		ID: "schema.empty", Severity: Error, Source: elementReference,
		Title:       "Empty element",
		Explanation: "An element that is present must have a value. Spaces alone are none.",
		Fix:         "Fill in the value, or leave the element out if it is optional.",
	})
	SchemaLength = declare(Rule{
		ID: "schema.length", Severity: Error, Source: elementReference,
		Title:       "Text too long or too short",
		Explanation: "Receivers size their database fields by the standard, and cut or refuse what is longer. Length is counted in characters, so an umlaut counts once.",
		Fix:         "Bring the text to the allowed length.",
	})
	SchemaType = declare(Rule{
		ID: "schema.type", Severity: Error, Source: "The data types of each standard",
		Title:       "Not a valid number, date or truth value",
		Explanation: "Numbers have a decimal point and no thousands separator. Dates and times have a fixed form and must exist in the calendar.",
		Fix:         "Write the value in the form shown, whatever the regional settings of your computer are.",
	})
	SchemaValue = declare(Rule{
		ID: "schema.value", Severity: Error, Source: elementReference,
		Title:       "Value not allowed",
		Explanation: "The value must come from a fixed list or follow a fixed pattern. Letter case matters.",
		Fix:         "Use one of the allowed values.",
	})
	SchemaDuplicate = declare(Rule{
		ID: "schema.duplicate", Severity: Error, Source: elementReference,
		Title:       "Entry repeated",
		Explanation: "The standard wants this entry to be unique. A repeat that does no harm, such as a keyword given twice, is only a warning.",
		Fix:         "Remove the repeat, or give it its own identifier.",
	})
	SchemaExtensionName = declare(Rule{
		ID: "schema.extension-name", Severity: Error, Source: "USER_DEFINED_EXTENSIONS in BMEcat; HEADER_UDX and ITEM_UDX in openTRANS",
		Title:       "Extension without the UDX prefix",
		Explanation: "The names of your own elements must start with UDX, so that they cannot clash with the standard's. Elements inside them are free.",
		Fix:         "Name the element like UDX.COMPANY.FIELD.",
	})
	SchemaXSDConflict = declare(Rule{
		ID: "schema.xsd-conflict", Severity: Warning, Source: "Each standard's text, compared with its official XSD",
		Title:       "The standard's text and its XSD disagree",
		Explanation: "The text of the standard allows this and the official schema does not, or the reverse. Some receivers will refuse the file.",
		Fix:         "Use a form that both accept.",
	})
	SchemaXSDExtension = declare(Rule{
		ID: "schema.xsd-extension", Severity: Off, Source: "Each standard's text, compared with its official XSD",
		Title:       "Allowed addition that the XSD refuses",
		Explanation: "The official schemas refuse extension content, xml:lang and the namespace that the BMEcat 1.2 text names, although these are in order. The rule is for receivers that validate against the unchanged schema, and is off unless a rule set switches it on.",
		Fix:         "Leave the addition out, or ask the receiver to accept it.",
	})
)
