package certify

import (
	"strings"

	"catseal/internal/certify/rule"
	"catseal/internal/certify/suggest"
	"catseal/internal/i18n"
)

// foreignFormats are XML formats that get sent by mistake, by their root element.
var foreignFormats = map[string]i18n.Text{
	"cXML":                 "a cXML document",
	"Index":                "a cXML catalog index",
	"html":                 "a web page",
	"HTML":                 "a web page",
	"schema":               "an XML schema",
	"Workbook":             "an Excel workbook saved as XML",
	"Envelope":             "a SOAP message",
	"Catalogue":            "a UBL catalog",
	"Order":                "a UBL order",
	"Invoice":              "a UBL or XRechnung invoice",
	"CreditNote":           "a UBL or XRechnung credit note",
	"CrossIndustryInvoice": "a ZUGFeRD or XRechnung invoice",
	"ProductCatalog":       "an xCBL catalog",
	"rss":                  "an RSS or shopping feed",
	"svg":                  "an SVG image",
}

// foreignRoot explains well-formed XML that is none of the supported standards.
func foreignRoot(name, namespace string) *rule.Problem {
	problem := rule.InputUnsupported.Problem("This is XML, but its root element {0} belongs to no supported standard.", name)
	if format, known := foreignFormats[name]; known {
		problem = rule.InputUnsupported.Problem("This looks like {0:t}.", string(format))
	}
	if suggest.OneSlip(name, bmecatRoot) || strings.Contains(namespace, "bmecat.org") {
		return problem.Suggest("The root element of a catalog must be BMECAT, in capital letters.")
	}
	return problem.Suggest("Send a BMEcat catalog, or an openTRANS 2.1 or OEX 3 document.")
}
