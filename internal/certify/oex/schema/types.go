package schema

import (
	"mime"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	"catseal/internal/certify/codes"
	"catseal/internal/certify/datatype"
	"catseal/internal/certify/grammar"
	"catseal/internal/certify/rule"
)

const (
	digits   = "0123456789"
	capitals = "ABCDEFGHIJKLMNOPQRSTUVWXYZ"
	smalls   = "abcdefghijklmnopqrstuvwxyz"
)

// Types returns the data types of GLOBAL 2.3, with the codes that are valid on a day.
func Types(asOf time.Time) grammar.Types {
	lists := codes.For(codes.NoSchema, asOf)
	return grammar.Types{
		"unit": {Check: lists.Unit}, "country": {Check: lists.Country}, "currency": {Check: lists.CurrentCurrency},
		"language": {Check: codes.ShortLanguage}, "region": {Check: region}, "gtin": {Check: codes.GTIN},
		"iban": {Check: unspaced(codes.IBAN)}, "bic": {Check: unspaced(codes.BIC)},

		"integer": {Check: datatype.Integer}, "digits": {Check: unsignedInteger},
		"counter": {Check: counter}, "version": {Check: version}, "tax-code": {Check: taxCode},
		"amount": {Check: amount}, "quantity": {Check: quantity}, "percentage": {Check: percentage},
		"time": {Check: timeOfDay}, "time-zone": {Check: timeZone},

		"item-number": {Check: itemNumber}, "capitals-and-digits": {Check: capitalsAndDigits},
		"postal-code": {Check: postalCode}, "class-system": {Check: classSystem}, "catalog-id": {Check: catalogID},
		"uuid": {Check: uuid}, "media-type": {Check: mediaType}, "single-line": {Check: singleLine},
	}
}

func consistsOf(text, allowed string) bool { return text != "" && strings.Trim(text, allowed) == "" }

// unspaced makes an error of the printed form of a bank code, since OEX has capitals and digits only.
func unspaced(check func(string) *rule.Problem) func(string) *rule.Problem {
	return func(text string) *rule.Problem {
		if problem := check(text); problem != nil {
			return problem.As(rule.Error)
		}
		return nil
	}
}

// region checks the length alone. The rules, which know the country, check the code.
func region(text string) *rule.Problem {
	const longest = 6
	if utf8.RuneCountInString(text) <= longest {
		return nil
	}
	return rule.CodeCountry.Problem("{0} is not the ISO code of a region.", text).
		Suggest("Use the part of the ISO 3166-2 code that follows the country, such as BY for DE-BY.")
}

func itemNumber(text string) *rule.Problem {
	if consistsOf(text, digits) {
		return nil
	}
	return rule.SchemaValue.Problem("“{0}” is not an item number, which has only digits.", text).
		Suggest("Use a number such as 10. A label such as 1.A-2 belongs in an itmOrgData of type POS.")
}

func capitalsAndDigits(text string) *rule.Problem {
	if consistsOf(text, capitals+digits) {
		return nil
	}
	problem := rule.SchemaValue.Problem("“{0}” may have only the capital letters A to Z and digits.", text).Suggest("Remove the other characters.")
	return inCapitals(problem, text, capitals+digits)
}

func postalCode(text string) *rule.Problem {
	const allowed = capitals + digits + " -"
	if strings.Trim(text, "-") != text {
		return rule.SchemaValue.Problem("The postal code “{0}” starts or ends with a hyphen.", text).Suggest("Write it like 80331, 00-023 or EC1A 1BB.")
	}
	if consistsOf(text, allowed) {
		return nil
	}
	problem := rule.SchemaValue.Problem("The postal code “{0}” may have only capital letters, digits, spaces and hyphens.", text).
		Suggest("Write it like 80331, 00-023 or EC1A 1BB.")
	return inCapitals(problem, text, allowed)
}

func classSystem(text string) *rule.Problem {
	const allowed = capitals + digits + ` +-*=_\/.,:;()!?#&%"`
	if consistsOf(text, allowed) {
		return nil
	}
	problem := rule.SchemaValue.Problem("The classification system “{0}” may have only capital letters, digits and punctuation.", text).
		Suggest("Write it like ECLASS-11.0 or UNSPSC.")
	return inCapitals(problem, text, allowed)
}

// inCapitals offers the mend if small letters are all that is wrong.
func inCapitals(problem *rule.Problem, text, allowed string) *rule.Problem {
	if upper := strings.ToUpper(text); consistsOf(upper, allowed) && !strings.ContainsAny(upper, `&"`) {
		return problem.Suggest("Use {0}.", upper).Replace(rule.MendCode, upper)
	}
	return problem
}

// catalogID follows the prose, by which the dot in the pattern RX001 is a real one.
func catalogID(text string) *rule.Problem {
	name, revision, dotted := strings.Cut(text, ".")
	if dotted && consistsOf(name, smalls+digits+"_-") && consistsOf(name[:1], smalls) && strings.Trim(revision, digits) == "" {
		return nil
	}
	return rule.SchemaValue.Problem("“{0}” is not a catalog id.", text).
		Suggest("Write a name that starts with a small letter, then a dot and the revision, such as de-2026.1.")
}

func uuid(text string) *rule.Problem {
	const example = "123e4567-e89b-42d3-a456-426614174000"
	valid := len(text) == len(example)
	for i := 0; valid && i < len(text); i++ {
		valid = example[i] == '-' && text[i] == '-' || example[i] != '-' && consistsOf(text[i:i+1], digits+"abcdefABCDEF")
	}
	if valid {
		return nil
	}
	return rule.SchemaValue.Problem("“{0}” is not a UUID.", text).Suggest("Write its 36 characters without braces, like {0}.", example)
}

func mediaType(text string) *rule.Problem {
	if name, _, err := mime.ParseMediaType(text); err == nil && strings.Contains(name, "/") {
		return nil
	}
	return rule.SchemaValue.Problem("“{0}” is not a media type.", text).Suggest("Write it like image/jpeg or application/pdf.")
}

func singleLine(text string) *rule.Problem {
	if !strings.ContainsFunc(text, unicode.IsControl) {
		return nil
	}
	return rule.SchemaValue.Problem("A line of text may hold no line break, tab or other control character.").
		Suggest("Give each line an element of its own, and count aTextLineNo up.")
}
