package ruleset

import (
	"slices"
	"strings"

	"catseal/internal/certify/model"
	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

// Choice is one of the values that a setting may have.
type Choice struct {
	Value string
	Label i18n.Message
}

func verbatim(text string) i18n.Message { return i18n.M("{0}", text) }

// Formats lists what [Set.Formats] may hold.
func Formats() (choices []Choice) {
	add := func(standard string, versions ...string) {
		for _, version := range versions {
			format := model.Format{Standard: standard, Version: version}
			choices = append(choices, Choice{format.ID(), verbatim(format.String())})
		}
	}
	add(model.BMEcat, "1.01", "1.2", "2005", "2005.1", "2005.2")
	add(model.OpenTRANS, "2.1")
	add(model.OEX, "3.0", "3.1")
	return choices
}

// Transactions lists what [Set.Transactions] may hold.
func Transactions() []Choice {
	return []Choice{
		{model.NewCatalog, i18n.M("New catalog")},
		{model.UpdateProducts, i18n.M("Product update")},
		{model.UpdatePrices, i18n.M("Price update")},
		{model.NewProductData, i18n.M("Product data without prices (ETIM)")},
	}
}

// DocumentType names a business document whatever its version, such as opentrans-invoice.
func DocumentType(format model.Format) string {
	return strings.ToLower(format.Standard + "-" + format.Kind)
}

// DocumentTypes lists what [Set.OnboardingDocuments] may hold.
func DocumentTypes() (choices []Choice) {
	add := func(standard string, kinds ...string) {
		for _, kind := range kinds {
			choices = append(choices, Choice{DocumentType(model.Format{Standard: standard, Kind: kind}), verbatim(standard + " " + kind)})
		}
	}
	add(model.OpenTRANS, "RFQ", "QUOTATION", "ORDER", "ORDERCHANGE", "ORDERRESPONSE", "DISPATCHNOTIFICATION",
		"RECEIPTACKNOWLEDGEMENT", "INVOICE", "INVOICELIST", "REMITTANCEADVICE")
	add(model.OEX, "REQOTE", "QUOTES", "ORDERS", "ORDRSP", "ORDCHG", "DESADV", "INVOIC")
	return choices
}

func severityChoices() (choices []Choice) {
	for _, severity := range []rule.Severity{rule.Error, rule.Warning, rule.Info, rule.Off} {
		choices = append(choices, Choice{severity.String(), i18n.M(severity.Label())})
	}
	return choices
}

// CheckFormat reports, at the place given, a document that the set does not accept.
func (s *Set) CheckFormat(log *rule.Log, at rule.Place, format model.Format) {
	if len(s.Formats)+len(s.Transactions) == 0 || format.Version == "" {
		return
	}
	log.Ran(rule.InputNotAccepted)
	refuse := func(what string, accepted []string) {
		log.Report(at, rule.InputNotAccepted.Problem("The rule set “{0}” does not accept {1}.", s.Name, what).
			Suggest("Send one of these: {0}.", strings.Join(accepted, ", ")))
	}
	if len(s.Formats) > 0 && !slices.Contains(s.Formats, format.ID()) {
		var names []string
		for _, choice := range Formats() {
			if slices.Contains(s.Formats, choice.Value) {
				names = append(names, choice.Label.String())
			}
		}
		refuse(format.String(), names)
	}
	if len(s.Transactions) > 0 && format.IsCatalog() && format.Kind != "" && !slices.Contains(s.Transactions, format.Kind) {
		refuse(format.Kind, s.Transactions)
	}
}
