package oex

import "catseal/internal/i18n"

// meaningOf names a type of date, address or text that a document can be required to have.
func meaningOf(code string) i18n.Text {
	return map[string]i18n.Text{
		"DOC": "document date", "QUO": "quotation date", "COD": "order confirmation date", "DLD": "delivery date",
		"DES": "despatch advice date", "DND": "delivery note date", "INV": "invoice date", "DUE": "due date",
		"DSR": "date of supply", "SH": "delivery address", "IN": "invoice address",
		"ARTS": "short text", "ARTL": "long text", "ARTM": "modified text",
	}[code]
}
