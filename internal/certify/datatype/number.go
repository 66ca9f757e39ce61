// Package datatype checks the numbers, truth values, dates and times of
// BMEcat and openTRANS.
//
// Each check takes a value without surrounding white space, and returns nil,
// without allocating, if it is in order. Only a value that fails is looked at
// more closely, to say what was meant.
package datatype

import (
	"strconv"
	"strings"

	"catseal/internal/certify/number"
	"catseal/internal/certify/rule"
)

// Number checks a decimal number. The standards' texts allow an exponent and
// their schemas do not.
func Number(text string) *rule.Problem {
	value, ok := number.Parse(text)
	if !ok {
		return notANumber(text)
	}
	if !hasExponent(text) {
		return nil
	}
	problem := rule.SchemaXSDConflict.Problem("{0} has an exponent, which the standard's text allows and its official schema refuses.", text)
	if plain := value.String(); !hasExponent(plain) {
		return correct(problem, rule.MendNumber, plain)
	}
	return problem.Suggest("Write the number out in full.")
}

func hasExponent(text string) bool {
	for i := range len(text) {
		if text[i] > '9' {
			return true
		}
	}
	return false
}

// Float checks a floating-point number. INF, -INF and NaN are such numbers,
// although [number.Parse] does not read them.
func Float(text string) *rule.Problem {
	if _, ok := number.Parse(text); ok || text == "INF" || text == "-INF" || text == "NaN" {
		return nil
	}
	return notANumber(text)
}

// Integer checks a whole number with an optional sign.
func Integer(text string) *rule.Problem {
	digits := text
	if text != "" && (text[0] == '-' || text[0] == '+') {
		digits = text[1:]
	}
	if allDigits(digits) {
		return nil
	}
	problem := rule.SchemaType.Problem("{0} is not a whole number in digits alone.", text)
	readings, sure := readNumber(text)
	for _, reading := range readings {
		if n, whole := number.MustParse(reading).Int(); whole {
			return offer(problem, rule.MendNumber, strconv.FormatInt(n, 10), sure)
		}
	}
	return problem.Suggest("Write a whole number such as 12, without decimal places, separators or a unit.")
}

// Count checks a whole number that is not negative.
func Count(text string) *rule.Problem { return nonNegative(Integer, text) }

// NonNegative narrows the check of a number to zero and above.
func NonNegative(check func(string) *rule.Problem) func(string) *rule.Problem {
	return func(text string) *rule.Problem { return nonNegative(check, text) }
}

func nonNegative(check func(string) *rule.Problem, text string) *rule.Problem {
	if strings.HasPrefix(text, "-") {
		if value, ok := number.Parse(text); text == "-INF" || (ok && value.Sign() < 0) {
			return rule.SchemaType.Problem("{0} is negative, which is not allowed here.", text).Suggest("Write 0 or more.")
		}
	}
	return check(text)
}

func notANumber(text string) *rule.Problem {
	readings, sure := readNumber(text)
	if len(readings) == 0 {
		return rule.SchemaType.Problem("{0} is not a number.", text).
			Suggest("Write one number such as 1234.5, with a decimal point and without a unit or percent sign.")
	}
	problem := rule.SchemaType.Problem("{0} is not a valid number: it may have only digits, a sign and one decimal point.", text)
	if len(readings) > 1 {
		return problem.Suggest("Write {0} if the comma separates thousands, or {1} if it is a decimal comma.", readings[0], readings[1])
	}
	return offer(problem, rule.MendNumber, readings[0], sure)
}

// offer suggests a value, and mends with it if it is sure.
func offer(problem *rule.Problem, kind rule.MendKind, value string, sure bool) *rule.Problem {
	if sure {
		return correct(problem, kind, value)
	}
	return problem.Suggest("Write {0}, if that is what is meant.", value)
}

func correct(problem *rule.Problem, kind rule.MendKind, value string) *rule.Problem {
	return problem.Suggest("Write {0}.", value).Replace(kind, value)
}

func allDigits(text string) bool {
	for i := range len(text) {
		if text[i]-'0' > 9 {
			return false
		}
	}
	return text != ""
}
