package codes

import (
	"strconv"
	"strings"

	"catseal/internal/certify/rule"
)

// ibanLengths has the countries in and around the SEPA area. The IBANs of
// others are judged by their check digits alone.
const ibanLengths = "AD24 AL28 AT20 BA20 BE16 BG22 CH21 CY28 CZ24 DE22 DK18 EE20 ES24 FI18 FO18 FR27 GB22 GI23 GL18 GR27 " +
	"HR21 HU28 IE22 IS26 IT27 LI21 LT20 LU20 LV21 MC27 MD24 ME22 MK19 MT31 NL18 NO15 PL28 PT25 RO24 RS22 SE24 SI19 SK24 " +
	"SM27 TR26 UA29 VA22 XK20"

const shortestIBAN, longestIBAN = 15, 34

// IBAN checks an International Bank Account Number.
func IBAN(text string) *rule.Problem {
	iban := strings.ToUpper(withoutSeparators(text))
	if len(iban) < shortestIBAN || len(iban) > longestIBAN || !isAlphanumeric(iban) || !isBankCountry(iban[:2]) || !isDigits(iban[2:4]) {
		return rule.CodeBank.Problem("{0} is not an IBAN.", text).
			Suggest("An IBAN starts with a country code and two check digits, and has 15 to 34 letters and digits in all.")
	}
	const advice = "Compare it with a statement of the bank."
	if _, rest, known := strings.Cut(ibanLengths, iban[:2]); known && rest[:2] != strconv.Itoa(len(iban)) {
		return rule.CodeBank.Problem("An IBAN from {0} has {1} characters, but {2} has {3}.", iban[:2], rest[:2], text, strconv.Itoa(len(iban))).Suggest(advice)
	}
	if check := iban[2:4]; check < "02" || check > "98" || modulo97(modulo97(0, iban[4:]), iban[:4]) != 1 {
		return rule.CodeBank.Problem("The check digits of the IBAN {0} do not fit the rest of it.", text).Suggest(advice)
	}
	return printedForm(text, iban)
}

// BIC checks the shape of a bank's Business Identifier Code.
func BIC(text string) *rule.Problem {
	bic := strings.ToUpper(withoutSeparators(text))
	if (len(bic) != 8 && len(bic) != 11) || !isAlphanumeric(bic) || !isBankCountry(bic[4:6]) {
		return rule.CodeBank.Problem("{0} is not a BIC.", text).
			Suggest("A BIC has 8 or 11 letters and digits, and the fifth and sixth are a country code.")
	}
	return printedForm(text, bic)
}

// printedForm only warns, since the account is the right one.
func printedForm(text, plain string) *rule.Problem {
	if text == plain {
		return nil
	}
	problem := rule.CodeBank.Problem("{0} is right, but receivers expect it in capital letters and without spaces.", text)
	return use(problem, plain, true).As(rule.Warning)
}

// isBankCountry also accepts XK, which banks use for Kosovo.
func isBankCountry(code string) bool { return code == "XK" || ValidCountry(code) }

// modulo97 continues a division by 97, with A to Z standing for 10 to 35.
func modulo97(remainder int, text string) int {
	for i := range len(text) {
		if c := int(text[i]); c >= 'A' {
			remainder = (remainder*100 + c - 'A' + 10) % 97
		} else {
			remainder = (remainder*10 + c - '0') % 97
		}
	}
	return remainder
}

func isAlphanumeric(text string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool { return (r < '0' || r > '9') && (r < 'A' || r > 'Z') })
}
