package accounts

import (
	"strings"

	"catseal/internal/certify/codes"
)

func (c checker) country(typed string) string {
	code := compact(typed)
	if !codes.ValidCountry(code) {
		c.Add("country", "Choose the country from the list.")
	}
	return code
}

func (c checker) gln(typed string) string {
	const length = 13
	number := compact(typed)
	switch {
	case number == "" || codes.ValidGLN(number):
	case len(number) == length && isDigits(number):
		c.Add("gln", "The last digit of this GLN does not fit the others. Please look for a typing error.")
	default:
		c.Add("gln", "A GLN has 13 digits.")
	}
	return number
}

func (c checker) duns(typed string) string {
	number := compact(typed)
	if number != "" && !codes.ValidDUNS(number) {
		c.Add("duns", "A DUNS number has 9 digits.")
	}
	return number
}

func (c checker) phone(typed string) string {
	const fewestDigits = 5
	number := c.optionalLine("contact_phone", typed)
	digits := strings.NewReplacer("+", "", "(", "", ")", "").Replace(compact(number))
	if number != "" && (len(digits) < fewestDigits || !isDigits(digits)) {
		c.Add("contact_phone", "Enter a phone number such as +49 30 1234567, or leave this empty.")
	}
	return number
}

func isDigits(text string) bool { return strings.Trim(text, "0123456789") == "" }
