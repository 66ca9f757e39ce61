package schema

import (
	"strconv"
	"strings"

	"catseal/internal/certify/datatype"
	"catseal/internal/certify/number"
	"catseal/internal/certify/rule"
)

func amount(text string) *rule.Problem { return unsignedDecimal(text, 2) }

func quantity(text string) *rule.Problem { return unsignedDecimal(text, 3) }

func percentage(text string) *rule.Problem {
	if problem := amount(text); problem != nil {
		return problem
	}
	if number.MustParse(text).Cmp(number.One().Shift(2)) > 0 {
		return rule.SchemaValue.Problem("A discount of {0:n} % is more than the whole amount.", text).Suggest("Write 2.00 for 2 %.")
	}
	return nil
}

func unsignedDecimal(text string, places int) *rule.Problem {
	value, ok := number.Parse(text)
	switch {
	case !ok:
		return datatype.Number(text)
	case isSigned(text):
		return signed(text)
	case strings.ContainsAny(text, "eE"):
		return rule.SchemaType.Problem("{0} has an exponent, which OEX does not allow.", text).Suggest("Write the number out in full.")
	case value.Places() <= places: // As in XML Schema, zeros at the end do not count.
		return calculable(value, text)
	}
	return rule.SchemaType.Problem("{0} has more than {1:n} decimal places.", text, strconv.Itoa(places)).
		Suggest("Round it. A price that needs more places can be given for 100 units, with vPriceUnit.")
}

// calculable refuses a number that the sums would have to leave unchecked.
func calculable(value number.Decimal, text string) *rule.Problem {
	const mostDigits = 100
	if value.TotalDigits() <= mostDigits {
		return nil
	}
	return rule.SchemaType.Problem("{0} has more than {1:n} digits, too many to calculate with.", text, strconv.Itoa(mostDigits)).Suggest("Correct the number.")
}

func isSigned(text string) bool { return text[0] == '+' || text[0] == '-' }

func signed(text string) *rule.Problem {
	problem := rule.SchemaType.Problem("{0} has a sign, which is not allowed here.", text)
	if text[0] == '+' {
		return problem.Suggest("Write {0}.", text[1:]).Replace(rule.MendNumber, text[1:])
	}
	return problem.Suggest("Write it without the sign. In OEX, discounts and the amounts of a credit note are positive too.")
}

func unsignedInteger(text string) *rule.Problem {
	problem := datatype.Integer(text)
	if problem == nil && isSigned(text) {
		return signed(text)
	}
	return problem
}

func atMost(text string, highest int) *rule.Problem {
	if problem := unsignedInteger(text); problem != nil {
		return problem
	}
	if n, err := strconv.Atoi(text); err == nil && n <= highest {
		return nil
	}
	return rule.SchemaValue.Problem("{0} is too large here.", text).Suggest("Use a number up to {0:n}.", strconv.Itoa(highest))
}

// counter lets 0 pass, so that the rule which knows the right number reports it.
func counter(text string) *rule.Problem { return atMost(text, 999_999) }

func version(text string) *rule.Problem { return atMost(text, 65_535) }

func taxCode(text string) *rule.Problem {
	if problem := atMost(text, 999); problem != nil {
		return problem
	}
	if code, _ := strconv.Atoi(text); code < 7 || code > 99 {
		return nil
	}
	return rule.SchemaValue.Problem("The tax code {0} is reserved. It is not the tax rate.", text).
		Suggest("Use 1 for the standard rate, 2 for the reduced rate, 0 for tax-free, or 100 to 999 for codes of your own.")
}
