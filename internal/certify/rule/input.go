package rule

// Rules on the file as a whole and on its XML.
var (
	InputUnsupported = declare(Rule{
		ID: "input.unsupported", Severity: Error, Locked: true,
		Title:       "Not a supported document",
		Explanation: "The file must be a BMEcat catalog or an openTRANS or OEX document: one XML file, which may be packed as ZIP or gzip. The format is recognised from the content, not from the name.",
		Fix:         "Export the data from your system in one of these formats and send that file.",
	})
	InputLimit = declare(Rule{
		ID: "input.limit", Severity: Error, Locked: true,
		Title:       "Past a limit",
		Explanation: "Size, nesting depth, text length and the like are limited, so that one file cannot exhaust the server. No ordinary document comes near these limits.",
		Fix:         "Look for a fault in the export at the place named, or split the catalog.",
	})
	XMLMalformed = declare(Rule{
		ID: "xml.malformed", Severity: Error, Locked: true, Source: "XML 1.0, 2.1; Namespaces in XML 1.0",
		Title:       "Not well-formed XML",
		Explanation: "Tags must be closed and properly nested, & and < must be escaped in text, and most control characters are forbidden. A receiver stops reading at the first such fault.",
		Fix:         "Write the file with an XML library rather than by joining texts, and check that it was transferred whole.",
	})
	XMLEncoding = declare(Rule{
		ID: "xml.encoding", Severity: Error, Source: "XML 1.0, 4.3.3",
		Title:       "Bytes contradict the declared encoding",
		Explanation: "The first line of the file names its encoding, UTF-8 if it names none. If the bytes are in another one, a receiver refuses the file or shows wrong letters.",
		Fix:         "Save the file in the encoding that it declares, or declare the one that it is saved in.",
	})
	XMLGarbledText = declare(Rule{
		ID: "xml.garbled-text", Severity: Warning,
		Title:       "Garbled letters",
		Explanation: "The text shows the traces of a wrong conversion: two odd characters in place of one umlaut, or the replacement character. Buyers would see it just like that.",
		Fix:         "Find the step in your export that reads the data in the wrong encoding, and export again.",
	})
	XMLExternalEntity = declare(Rule{
		ID: "xml.external-entity", Severity: Error, Source: "XML 1.0, 4.2.2",
		Title:       "Text from outside the file",
		Explanation: "An external entity stands for text in another file or on another server. Receivers do not fetch it, and neither does this check.",
		Fix:         "Put the text itself in place of the entity.",
	})
)
