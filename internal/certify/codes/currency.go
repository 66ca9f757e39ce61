package codes

import (
	"strings"

	"catseal/internal/certify/rule"
)

// Currency checks an ISO 4217 code such as EUR.
func (c *Checker) Currency(text string) *rule.Problem {
	e := currencies().byCode[text]
	if e == nil {
		return unknownCurrency(text)
	}
	problem := c.standing(e)
	if c.isWithdrawn(e) && e.successor != "" {
		return problem.Suggest("Convert the amounts to {0}, which took its place.", e.successor)
	}
	return problem
}

// CurrentCurrency is [Checker.Currency] for OEX, where a withdrawn code is an error.
func (c *Checker) CurrentCurrency(text string) *rule.Problem {
	problem := c.Currency(text)
	if problem != nil && problem.Rule == rule.CodeWithdrawn {
		return problem.As(rule.Error)
	}
	return problem
}

func unknownCurrency(text string) *rule.Problem {
	problem := rule.CodeCurrency.Problem("{0} is not an ISO currency code.", text)
	if code, sure := guessCurrency(text); code != "" {
		return use(problem, code, sure)
	}
	return problem.Suggest("Use the three capital letters of the currency, such as EUR, CHF or USD.")
}

func guessCurrency(text string) (code string, sure bool) {
	if upper := strings.ToUpper(text); currencies().byCode[upper] != nil {
		return upper, true
	}
	switch folded := fold(text); folded {
	case "€", "euros":
		return "EUR", true
	case "us$":
		return "USD", true
	case "sfr":
		return "CHF", true
	case "zł":
		return "PLN", true
	case "rmb":
		return "CNY", true
	case "$", "dollar":
		return "USD", false
	case "£", "pound", "pfund", "ukp":
		return "GBP", false
	case "fr", "franken":
		return "CHF", false
	default:
		if e := currencies().byAlias()[folded]; e != nil {
			return e.code, true
		}
		return "", false
	}
}

// MinorUnits returns how many decimal places a currency's amounts have: 2 for
// EUR, 0 for JPY, and 2 where ISO 4217 does not say.
func MinorUnits(currency string) int {
	if e := currencies().byCode[currency]; e != nil && e.detail != "" {
		return int(e.detail[0] - '0')
	}
	return 2
}
