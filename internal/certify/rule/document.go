package rule

// Rules on the counts and sums of openTRANS and OEX documents.
var (
	DocumentCount = declare(Rule{
		ID: "document.count", Severity: Error, Source: "TOTAL_ITEM_NUM in openTRANS; aItemCount and aDocumentCount in OEX",
		Title:       "Wrong number of lines or documents",
		Explanation: "A document states how many lines it has, so that the receiver can tell whether any were lost.",
		Fix:         "Correct the number, or add the missing lines. Count the lines, not the quantities.",
	})
	DocumentDuplicateLine = declare(Rule{
		ID: "document.duplicate-line", Severity: Error, Source: "LINE_ITEM_ID in openTRANS; the item numbers of OEX",
		Title:       "Line number used twice",
		Explanation: "Confirmations, deliveries and invoices refer to a line by its number, so no two lines of a document may share one.",
		Fix:         "Give each line a number of its own.",
	})
	DocumentLineAmount = declare(Rule{
		ID: "document.line-amount", Severity: Warning, Source: "PRICE_LINE_AMOUNT and ALLOW_OR_CHARGES_FIX in openTRANS; the pricing of OEX",
		Title:       "Line amount does not follow from its price",
		Explanation: "A line's amount is its price times its quantity, divided by the quantity that the price is for, with allowances and charges applied in their sequence. Tax and fixed allowances may be stated for one unit or for the whole line.",
		Fix:         "Compare price, quantity, price quantity and allowances with the amount that the finding expects.",
	})
	DocumentTotal = declare(Rule{
		ID: "document.total", Severity: Error, Source: "The summaries of openTRANS; the header pricing of OEX",
		Title:       "Total does not add up",
		Explanation: "The net total is the sum of the lines, and the gross total adds allowances, charges and tax. Each term may be off by half a cent, or half the smallest unit of its currency. In openTRANS documents other than invoices, the total may be net or gross.",
		Fix:         "Work the total out from the lines. State any freight or discount that it includes.",
	})
	DocumentTax = declare(Rule{
		ID: "document.tax", Severity: Error, Source: "TOTAL_TAX and TAX_DETAILS_FIX in openTRANS; the tax conditions of OEX",
		Title:       "Tax does not add up",
		Explanation: "The tax at each rate is that rate times the net amount that it applies to. It may be rounded for each line or once for the document.",
		Fix:         "Work the tax out for each rate, and state each rate that the lines use.",
	})
	DocumentSignature = declare(Rule{
		ID: "document.signature", Severity: Info, Source: "E_BILLING in openTRANS; W3C XML Signature",
		Title:       "Signature",
		Explanation: "A signature is accepted as part of a document but is not verified, so this rule is listed as not run for a signed document. A pass says nothing about who signed it or whether it was changed since.",
		Fix:         "Verify the signature with the signer's certificate, in a tool made for that.",
	})
)
