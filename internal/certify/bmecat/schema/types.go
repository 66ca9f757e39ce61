package schema

import (
	"strconv"
	"strings"
	"time"

	"catseal/internal/certify/codes"
	"catseal/internal/certify/datatype"
	"catseal/internal/certify/grammar"
	"catseal/internal/certify/rule"
)

type check = func(text string) *rule.Problem

// exact marks a type whose XSD refuses white space around the value, and trimmed one that forgives it.
func exact(c check) grammar.Type   { return grammar.Type{Check: c, Exact: true} }
func trimmed(c check) grammar.Type { return grammar.Type{Check: c} }

// OpenList is the type of a value that is one of the known ones, or a word of
// the user's own, which may hold marks besides letters and digits.
func OpenList(marks string, known ...string) grammar.Type {
	return exact(openList{known: known, marks: marks}.check)
}

// Types returns the value types of an edition's grammar, with codes judged as
// of that day. The table is the caller's own to add to.
func Types(edition Edition, asOf time.Time) grammar.Types {
	checker := codes.For(edition.codeLists(), asOf)
	types := grammar.Types{
		"version": exact(func(string) *rule.Problem { return nil }), // Choose judges it.

		"number":   trimmed(datatype.Number),
		"float":    trimmed(datatype.Float),
		"integer":  trimmed(datatype.Integer),
		"count":    trimmed(datatype.Count),
		"boolean":  exact(datatype.Boolean),
		"date":     trimmed(datatype.Date),
		"time":     exact(datatype.Time),
		"timezone": exact(datatype.TimeZone),
		"datetime": exact(datatype.DateTime),
		"duration": trimmed(datatype.Duration),

		"unit":         exact(checker.Unit),
		"packing-unit": exact(checker.PackageUnit),
		"country":      exact(checker.Territory),
		"currency":     exact(checker.Currency),
		"language":     exact(checker.Language),
		"gtin":         trimmed(codes.GTIN),
	}
	if edition == V101 || edition == V12 {
		addTypes12(types)
		return types
	}
	addTypes2005(types)
	switch edition {
	case ETIM31, nearETIM31:
		types["unit"] = types["packing-unit"]
		types["slashed-word"] = exact(openList{marks: "-./"}.check)
		types["declaration-type"] = exact(openList{known: []string{"DOC CE"}}.check)
	case ETIM50, nearETIM50:
		addTypesETIM50(types)
	}
	return types
}

func (e Edition) codeLists() codes.Schema {
	switch e {
	case V101, V12:
		return codes.BMEcat12
	case V20051:
		return codes.BMEcat20051
	case V20052:
		return codes.BMEcat20052
	case ETIM31, nearETIM31:
		return codes.ETIM31
	case ETIM50, nearETIM50:
		return codes.ETIM50
	default:
		return codes.BMEcat2005
	}
}

func addTypes12(types grammar.Types) {
	types["price-type"] = exact(priceTypes{"net_list", "gros_list", "net_customer", "net_customer_exp", "nrp"}.check)
	types["timezone"] = exact(timeZone12)
}

func addTypes2005(types grammar.Types) {
	types["price-type"] = exact(priceTypes{"net_list", "gros_list", "net_customer", "net_customer_exp", "nrp", "on_request"}.check)
	types["mime-type"] = exact(mediaType2005)
	types["media-type"] = exact(mediaType)
	for name, list := range map[string]openList{
		"word":              {},
		"dotted-word":       {marks: "-."},
		"party-id-type":     {known: []string{"buyer_specific", "customer_specific", "party_specific", "supplier_specific"}},
		"supplier-pid-type": {known: []string{"buyer_specific", "supplier_specific"}},
		"buyer-pid-type":    {known: []string{"buyer_specific"}},
		"price-flag-type":   {known: []string{"incl_assurance", "incl_duty", "incl_freight", "incl_insurance", "incl_packing"}},
		"tax-category":      {marks: "-.", known: []string{"parking_rate", "reduced_rate", "standard_rate", "super_reduced_rate", "zero_rate"}},
	} {
		types[name] = exact(list.check)
	}
}

func addTypesETIM50(types grammar.Types) {
	types["boolean"] = exact(lowerCaseBoolean)
	types["plain-date"] = exact(plainDate)
	types["non-negative-number"] = trimmed(datatype.NonNegative(datatype.Number))
	types["non-negative-float"] = trimmed(datatype.NonNegative(datatype.Float))
	types["up-to-4"] = trimmed(countWithin(0, 4))
	types["up-to-99"] = trimmed(countWithin(0, 99))
	types["one-or-two"] = trimmed(countWithin(1, 2))
}

// timeZone12 also takes the name that an example in the 1.2 text uses.
func timeZone12(text string) *rule.Problem {
	if text != "GMT" {
		return datatype.TimeZone(text)
	}
	return rule.SchemaXSDConflict.Problem("The standard's text shows GMT as a time zone, but its official XSD refuses it.").
		Suggest("Write {0}.", "Z").Replace(rule.MendDate, "Z")
}

func lowerCaseBoolean(text string) *rule.Problem {
	problem := datatype.Boolean(text)
	if problem != nil || text == "true" || text == "false" {
		return problem
	}
	lower := strings.ToLower(text)
	return rule.SchemaXSDConflict.Problem("BMEcat allows capitals in {0}, but the XSD of the ETIM guideline does not.", text).
		Suggest("Write {0}.", lower).Replace(rule.MendCode, lower)
}

// plainDate is a date whose XSD allows no time zone either.
func plainDate(text string) *rule.Problem {
	problem := datatype.Date(text)
	if problem == nil || problem.Rule != rule.SchemaXSDConflict {
		return problem
	}
	zoned := rule.SchemaType.Problem("{0} has a time zone, which is not allowed here.", text)
	zoned.Suggestion = problem.Suggestion
	return zoned
}

func countWithin(least, most int) check {
	return func(text string) *rule.Problem {
		if problem := datatype.Count(text); problem != nil {
			return problem
		}
		if count, err := strconv.Atoi(text); err == nil && least <= count && count <= most {
			return nil
		}
		return rule.SchemaValue.Problem("{0} is outside the allowed range.", text).
			Suggest("Write a number from {0:n} to {1:n}.", strconv.Itoa(least), strconv.Itoa(most))
	}
}
