package rule

// InputNotAccepted applies a rule set's lists of formats and transactions.
var InputNotAccepted = declare(Rule{
	ID: "input.not-accepted", Severity: Error, Locked: true,
	Title:       "Format or transaction not accepted",
	Explanation: "A rule set may accept only some formats, versions and kinds of catalog, because the receiver can import no others.",
	Fix:         "Export the data in one of the accepted formats, or choose another rule set.",
})
