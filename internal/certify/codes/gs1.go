package codes

import (
	"strconv"
	"strings"
	"unicode"

	"catseal/internal/certify/number"
	"catseal/internal/certify/rule"
)

const (
	glnLength  = 13
	dunsLength = 9
)

// ValidGTIN reports whether text has 8, 12, 13 or 14 digits and the right check digit.
func ValidGTIN(text string) bool { return isGTINLength(len(text)) && hasCheckDigit(text) }

// ValidGLN reports whether text has 13 digits and the right check digit.
func ValidGLN(text string) bool { return len(text) == glnLength && hasCheckDigit(text) }

// ValidDUNS reports whether text has 9 digits.
func ValidDUNS(text string) bool { return len(text) == dunsLength && isDigits(text) }

func isGTINLength(length int) bool { return length == 8 || (length >= 12 && length <= 14) }

// GTIN checks a Global Trade Item Number, which EANs and UPCs are.
func GTIN(text string) *rule.Problem {
	switch {
	case text != "" && strings.TrimLeft(text, "0") == "":
		problem := rule.CodeGTIN.Problem("{0} is a placeholder, not a GTIN.", text).Suggest("Leave the element out if the product has no GTIN.")
		if ValidGTIN(text) {
			return problem.As(rule.Warning)
		}
		return problem
	case ValidGTIN(text):
		return nil
	case !isDigits(text):
		return gtinWithOtherSigns(text)
	case isGTINLength(len(text)):
		return wrongCheckDigit(rule.CodeGTIN, text)
	}
	problem := rule.CodeGTIN.Problem("A GTIN has 8, 12, 13 or 14 digits, but {0} has {1}.", text, strconv.Itoa(len(text)))
	if len(text) >= 7 && len(text) < 12 && hasCheckDigit(text) {
		length := 13
		if len(text) == 7 {
			length = 8
		}
		return problem.Suggest("Leading zeros seem to be lost, as happens in spreadsheets. It may be {0}.", strings.Repeat("0", length-len(text))+text)
	}
	return problem.Suggest("Compare it with the bar code, or leave the element out if the product has no GTIN.")
}

func gtinWithOtherSigns(text string) *rule.Problem {
	if _, ok := number.Parse(strings.Replace(text, ",", ".", 1)); ok && strings.ContainsAny(text, "eE") {
		return rule.CodeGTIN.Problem("{0} is a GTIN that a spreadsheet has turned into a number with an exponent.", text).
			Suggest("Its last digits may be lost. Format the column as text, fill in the GTINs again and export once more.")
	}
	problem := rule.CodeGTIN.Problem("{0} is not a GTIN, which has only digits.", text)
	whole := text
	if at := strings.IndexAny(text, ".,"); at > 0 && strings.Trim(text[at+1:], "0") == "" {
		whole = text[:at]
	}
	if digits := withoutSeparators(whole); ValidGTIN(digits) {
		return use(problem, digits, true)
	}
	return problem.Suggest("Give one GTIN of 8, 12, 13 or 14 digits, or leave the element out if the product has none.")
}

// PartyID checks a company's id by the type that it is given, if that is gln, iln or duns.
func PartyID(kind, text string) *rule.Problem {
	switch strings.ToLower(kind) {
	case "gln", "iln":
		return GLN(text)
	case "duns":
		return DUNS(text)
	default:
		return nil
	}
}

// GLN checks a Global Location Number, formerly ILN.
func GLN(text string) *rule.Problem {
	if ValidGLN(text) {
		return nil
	}
	if len(text) == glnLength && isDigits(text) {
		return wrongCheckDigit(rule.CodePartyID, text)
	}
	return partyID(rule.CodePartyID.Problem("{0} is not a GLN, which has 13 digits.", text), text, ValidGLN)
}

// DUNS checks a number from Dun & Bradstreet. It has no check digit.
func DUNS(text string) *rule.Problem {
	if ValidDUNS(text) {
		return nil
	}
	return partyID(rule.CodePartyID.Problem("{0} is not a DUNS number, which has 9 digits.", text), text, ValidDUNS)
}

// partyID offers no mend, since references elsewhere in the file repeat the number as it is.
func partyID(problem *rule.Problem, text string, valid func(string) bool) *rule.Problem {
	if digits := withoutSeparators(text); valid(digits) {
		return problem.Suggest("Use {0}.", digits)
	}
	return problem.Suggest("Correct the number, or change the type if it is another kind of number.")
}

func wrongCheckDigit(r *rule.Rule, digits string) *rule.Problem {
	return r.Problem("The check digit of {0} is wrong.", digits).
		Suggest("Compare the whole number with its source. If the other digits are right, the last one must be {0}.",
			string(checkDigit(digits[:len(digits)-1])))
}

func hasCheckDigit(text string) bool {
	return isDigits(text) && checkDigit(text[:len(text)-1]) == text[len(text)-1]
}

// checkDigit weighs the digits 3, 1, 3 and so on from the right.
func checkDigit(digits string) byte {
	sum, weight := 0, 3
	for i := len(digits) - 1; i >= 0; i-- {
		sum += int(digits[i]-'0') * weight
		weight = 4 - weight
	}
	return '0' + byte((10-sum%10)%10)
}

func isDigits(text string) bool {
	for i := range len(text) {
		if text[i]-'0' > 9 {
			return false
		}
	}
	return text != ""
}

// withoutSeparators drops what groups a number in print, and the apostrophe
// that marks a spreadsheet cell as text.
func withoutSeparators(text string) string {
	return strings.Map(func(r rune) rune {
		if r == '-' || r == '\'' || unicode.IsSpace(r) {
			return -1
		}
		return r
	}, text)
}
