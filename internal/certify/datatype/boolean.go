package datatype

import (
	"strings"

	"catseal/internal/certify/rule"
)

// ParseBoolean reads true or false in any letter case.
func ParseBoolean(text string) (value, ok bool) {
	// The length keeps out letters that only Unicode folds, such as the long s.
	value = len(text) == len("true") && strings.EqualFold(text, "true")
	return value, value || (len(text) == len("false") && strings.EqualFold(text, "false"))
}

// Boolean checks a truth value. Unlike XML Schema's, it cannot be 1 or 0.
func Boolean(text string) *rule.Problem {
	if _, ok := ParseBoolean(text); ok {
		return nil
	}
	problem := rule.SchemaType.Problem("{0} is neither true nor false.", text)
	switch strings.ToLower(text) {
	case "1", "yes", "y", "ja", "j", "wahr":
		return correct(problem, rule.MendCode, "true")
	case "0", "no", "n", "nein", "falsch":
		return correct(problem, rule.MendCode, "false")
	default:
		return problem.Suggest("Write true or false.")
	}
}
