package classification

import (
	"cmp"
	"slices"
	"unicode/utf8"

	"catseal/internal/certify/grammar"
	"catseal/internal/certify/number"
	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

// facet is an FT_FACET: a limit on one measure of a value.
type facet struct {
	facetType
	limit number.Decimal
}

type facetType struct {
	name    string
	measure measure
	// side is -1 for a lower limit and 1 for an upper one.
	side      int
	exclusive bool
	advice    i18n.Text
}

type measure uint8

const (
	magnitude measure = iota
	length
	totalDigits
	fractionDigits
)

var facetTypes = []facetType{
	{"minLength", length, -1, false, "Use at least {0:n} characters."},
	{"maxLength", length, 1, false, "Use at most {0:n} characters."},
	{"minInclusive", magnitude, -1, false, "Use a value of at least {0}."},
	{"maxInclusive", magnitude, 1, false, "Use a value of at most {0}."},
	{"minExclusive", magnitude, -1, true, "Use a value greater than {0}."},
	{"maxExclusive", magnitude, 1, true, "Use a value less than {0}."},
	{"totalDigits", totalDigits, 1, false, "Use at most {0:n} digits in all."},
	{"fractionDigits", fractionDigits, 1, false, "Limit the decimal places to {0:n}."},
}

// check judges a value. The amount counts only if isNumber is set.
func (f *facet) check(label func() string, text string, amount number.Decimal, isNumber bool) *rule.Problem {
	if (f.measure == length) == isNumber {
		return nil
	}
	if excess := f.compare(text, amount) * f.side; excess < 0 || excess == 0 && !f.exclusive {
		return nil
	}
	return rule.ClassValue.Problem(f.complaint(), text, label()).Suggest(f.advice, f.limit.String())
}

func (f *facet) compare(text string, amount number.Decimal) int {
	var count int
	switch f.measure {
	case magnitude:
		return amount.Cmp(f.limit)
	case length:
		count = utf8.RuneCountInString(text)
	case totalDigits:
		count = amount.TotalDigits()
	case fractionDigits:
		count = amount.Places()
	}
	limit, _ := f.limit.Int()
	return cmp.Compare(int64(count), limit)
}

func (f *facet) complaint() i18n.Text {
	switch {
	case f.measure == totalDigits:
		return "{0} has too many digits for the feature {1}."
	case f.measure == fractionDigits:
		return "{0} has too many decimal places for the feature {1}."
	case f.measure == length && f.side < 0:
		return "“{0}” is too short for the feature {1}."
	case f.measure == length:
		return "“{0}” is too long for the feature {1}."
	case f.side < 0:
		return "{0} is too small for the feature {1}."
	default:
		return "{0} is too large for the feature {1}."
	}
}

// contradicts reports whether no value can keep both limits.
func (f *facet) contradicts(other *facet) bool {
	gap := f.limit.Cmp(other.limit) * f.side
	return f.measure == other.measure && f.side != other.side && (gap < 0 || gap == 0 && (f.exclusive || other.exclusive))
}

// readFacets leaves out the facets that are at fault, so that no product is blamed for them.
func (r *reader) readFacets(list *grammar.Node) []facet {
	var facets []facet
	for node := range list.All("FT_FACET") {
		typeName := node.Attr("type").Text
		i := slices.IndexFunc(facetTypes, func(t facetType) bool { return t.name == typeName })
		if i < 0 || !node.Value().Usable() {
			continue
		}
		f, problem := parseFacet(facetTypes[i], node.Text)
		if problem == nil {
			facets, problem = addFacet(facets, f)
		}
		r.report(node.Value(), problem)
	}
	return facets
}

func parseFacet(t facetType, text string) (facet, *rule.Problem) {
	limit, ok := number.Parse(text)
	if t.measure == magnitude && !ok {
		return facet{}, rule.ClassDefinition.Problem("The limit {0} must be a number, but is “{1}”.", t.name, text).
			Suggest("Write a number with a decimal point and without a unit.")
	}
	if count, whole := limit.Int(); t.measure != magnitude && (!ok || !whole || count < 0 || count == 0 && t.measure == totalDigits) {
		return facet{}, rule.ClassDefinition.Problem("The limit {0} must be a count, but is “{1}”.", t.name, text).
			Suggest("Write a whole number such as 2.")
	}
	return facet{t, limit.Clone()}, nil
}

func addFacet(facets []facet, f facet) ([]facet, *rule.Problem) {
	for i, other := range facets {
		if other.name == f.name || f.contradicts(&other) {
			problem := rule.ClassDefinition.Problem("The limit {0} = {1} does not go together with {2} = {3}.",
				f.name, f.limit.String(), other.name, other.limit.String())
			return slices.Delete(facets, i, i+1), problem.Suggest("Correct or remove one of the two.")
		}
	}
	return append(facets, f), nil
}
