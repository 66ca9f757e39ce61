package oex

import "catseal/internal/certify/oex/pricing"

const invoice = "INVOIC"

// documentType is what the prose demands of one type, beyond its grammar.
type documentType struct {
	// number is the vDocNoType that the document's own number has.
	number string
	// dates and addresses are the types that the header needs, each as the codes that will do.
	dates, addresses [][]string
	// single are the types of preceding document that the header may name only one of.
	single []string
	prices pricing.Terms
	// hasActions is set for the five types that have rules for aAction.
	hasActions bool
	// answers is set for a type that always follows another document, item by item.
	answers bool
}

// typeOf returns nil for an unknown code.
func typeOf(code string) *documentType {
	purchase, sales, salesOnly := pricing.Terms{Area: "P"}, pricing.Terms{Area: "S"}, pricing.Terms{Area: "S", OnlyArea: true}
	switch code {
	case "REQOTE":
		return &documentType{number: "REQ", dates: [][]string{{"DOC"}}, prices: purchase, hasActions: true}
	case "QUOTES":
		return &documentType{number: "QUO", dates: [][]string{{"DOC"}, {"QUO"}}, prices: salesOnly, hasActions: true}
	case "ORDERS":
		return &documentType{number: "ORD", dates: [][]string{{"DOC"}}, prices: purchase, hasActions: true}
	case "ORDCHG":
		return &documentType{number: "CHG", dates: [][]string{{"DOC"}}, prices: purchase, hasActions: true, answers: true}
	case "ORDRSP":
		return &documentType{
			number: "CNF", dates: [][]string{{"DOC"}, {"COD"}, {"DLD", "FXD"}}, addresses: [][]string{{"SH"}},
			prices: sales, hasActions: true, answers: true,
		}
	case "DESADV":
		return &documentType{number: "SHP", dates: [][]string{{"DOC"}, {"DES"}, {"DLD", "FXD"}}, prices: salesOnly}
	case invoice:
		salesOnly.StatesTax = true
		return &documentType{
			number: "INV", dates: [][]string{{"DOC"}, {"INV"}, {"DUE"}, {"DSR"}}, addresses: [][]string{{"IN"}, {"SH"}},
			single: []string{"ORD", "CNF", "DEL"}, prices: salesOnly,
		}
	default:
		return nil
	}
}

// deliveryType is the type of the documents within a shipment, which are orders or deliveries by its vShipmentBase.
func deliveryType(base string) *documentType {
	number, issued := "DEL", []string{"COD", "DND"}
	switch base {
	case "O":
		number, issued = "CNF", []string{"COD"}
	case "D":
		issued = []string{"DND"}
	}
	return &documentType{
		number: number, dates: [][]string{{"DOC"}, {"DLD", "FXD"}, issued}, addresses: [][]string{{"SH"}},
		single: []string{"ORD", "CNF"}, prices: pricing.Terms{Area: "S", OnlyArea: true},
	}
}
