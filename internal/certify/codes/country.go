package codes

import (
	"slices"
	"strings"

	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

// Country checks an ISO 3166-1 code such as DE.
func (c *Checker) Country(text string) *rule.Problem {
	if e := countries().byCode[text]; e != nil {
		return c.standing(e)
	}
	problem := rule.CodeCountry.Problem("{0} is not an ISO country code.", text)
	if code, sure := guessCountry(text); code != "" {
		return use(problem, code, sure)
	}
	if slices.Contains([]string{"eu", "eur", "europe", "europa", "dach", "ww", "world", "welt"}, fold(text)) {
		return problem.Suggest("Groups of countries have no code. Name each country, such as DE, AT and CH, in an element of its own.")
	}
	return problem.Suggest("Use the two capital letters of one country, such as DE, FR or US.")
}

// Territory checks a country, or one of its ISO 3166-2 regions such as DE-NW.
func (c *Checker) Territory(text string) *rule.Problem {
	if len(text) <= len("DE-") || text[2] != '-' {
		return c.Country(text)
	}
	country := countries().byCode[text[:2]]
	if country != nil && regions().byCode[text] != nil {
		return c.standing(country)
	}
	if country != nil && isFormerRegion(text[:2], text[3:]) {
		return withdrawnRegion(text)
	}
	problem := rule.CodeCountry.Problem("{0} is not the ISO code of a country or a region.", text)
	code, _ := guessCountry(text[:2])
	switch region := code + strings.ToUpper(text[2:]); {
	case regions().byCode[region] != nil:
		// In small letters it may be a locale, such as de-BE.
		return use(problem, region, text[:2] == strings.ToUpper(text[:2]))
	case len(regionsOf(code)) > 0:
		return problem.Suggest("Use {0} for the whole country, or add one of its regions: {1}.", code, someRegions(code))
	default:
		return problem.Suggest("Use a country such as DE, or a country and a region such as DE-NW.")
	}
}

// Region checks the second part of an ISO 3166-2 code, which OEX gives apart
// from the country. It says nothing if the country is unknown.
func (c *Checker) Region(country, region string) *rule.Problem {
	if !ValidCountry(country) || regions().byCode[country+"-"+region] != nil {
		return nil
	}
	if isFormerRegion(country, region) {
		return withdrawnRegion(region)
	}
	problem := rule.CodeCountry.Problem("{0} is not the ISO code of a region in {1}.", region, country)
	if code := strings.TrimPrefix(strings.ToUpper(region), country+"-"); regions().byCode[country+"-"+code] != nil {
		return use(problem, code, true)
	}
	if len(regionsOf(country)) == 0 {
		return problem.Suggest("Leave the region out: this country has none.")
	}
	return problem.Suggest("Use one of its regions: {0}.", someRegions(country))
}

func guessCountry(text string) (code string, sure bool) {
	switch folded := fold(text); folded {
	case "uk", "greatbritain", "großbritannien":
		return "GB", true
	case "el":
		return "GR", true
	case "ger", "brd":
		return "DE", true
	case "england", "en":
		return "GB", false
	case "holland":
		return "NL", false
	default:
		if e := countries().byAlias()[folded]; e != nil {
			// A number may be a telephone prefix or an in-house key.
			return e.code, !isDigits(folded)
		}
		const plates, isoCodes = "abdefhilnps", "ATBEDEESFRHUITLUNOPTSE"
		if i := strings.Index(plates, folded); len(folded) == 1 && i >= 0 {
			return isoCodes[2*i : 2*i+2], false
		}
		return "", false
	}
}

// isFormerRegion knows the European regions that ISO has recoded since the
// standards were written; DK-025 is their own example. ISO publishes no list of these.
func isFormerRegion(country, region string) bool {
	var former string
	switch country {
	case "CZ":
		former = "JC JM KA KR LI MO OL PA PL PR ST US VY ZL"
	case "DK":
		former = "015 020 025 030 035 040 042 050 055 060 065 070 076 080 101 147"
	case "FR":
		former = "A B C D E F G H I J K L M N O P Q R S T U V 75 COR"
	case "NO":
		former = "01 02 04 05 06 07 08 09 10 12 14 16 17 19 20"
	case "PL":
		former = "DS KP LB LD LU MA MZ OP PD PK PM SK SL WN WP ZP"
	}
	return slices.Contains(strings.Fields(former), region)
}

func withdrawnRegion(code string) *rule.Problem {
	return rule.CodeWithdrawn.Problem("The region code {0} has been withdrawn.", code).Suggest("Use the code that is valid today.")
}

func regionsOf(country string) []entry {
	all := regions().entries
	find := func(code string) int {
		i, _ := slices.BinarySearchFunc(all, code, func(e entry, code string) int { return strings.Compare(e.code, code) })
		return i
	}
	return all[find(country+"-"):find(country+".")]
}

// someRegions lists a country's regions as far as a sentence can hold them.
func someRegions(country string) string {
	const most = 26
	var codes []string
	for i, e := range regionsOf(country) {
		if i == most {
			codes = append(codes, "…")
			break
		}
		codes = append(codes, e.code[len("DE-"):])
	}
	return strings.Join(codes, ", ")
}

// ValidCountry reports whether code is a current ISO 3166-1 code.
func ValidCountry(code string) bool {
	e := countries().byCode[code]
	return e != nil && e.withdrawn == ""
}

// Countries lists today's countries by name.
func Countries(lang i18n.Lang) []Named {
	return countries().named(lang)
}

// CountryName names a country, or returns the code if it is unknown.
func CountryName(code string, lang i18n.Lang) string { return countries().nameOf(code, lang) }
