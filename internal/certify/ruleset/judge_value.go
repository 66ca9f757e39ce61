package ruleset

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"catseal/internal/certify/number"
	"catseal/internal/certify/rule"
)

// judgeValue returns the first check that one value fails.
func (j *judge) judgeValue(text string) *rule.Problem {
	if problem := j.judgeLength(text); problem != nil {
		return problem
	}
	if failed := j.matcher.test(text); failed != matches {
		return j.mismatchProblem(failed, text)
	}
	if problem := j.judgeDecimals(text); problem != nil {
		return problem
	}
	return j.judgeHTML(text)
}

func (j *judge) judgeLength(text string) *rule.Problem {
	if j.MinLength == nil && (j.MaxLength == nil || len(text) <= *j.MaxLength) {
		return nil
	}
	switch length := utf8.RuneCountInString(text); {
	case j.MaxLength != nil && length > *j.MaxLength:
		return j.problem("“{0:t}” has a length of {1:n}, but the rule set allows at most {2:n} characters.", strconv.Itoa(length), strconv.Itoa(*j.MaxLength)).
			Suggest("Shorten it.")
	case j.MinLength != nil && length < *j.MinLength:
		return j.problem("“{0:t}” has a length of {1:n}, but the rule set demands at least {2:n} characters.", strconv.Itoa(length), strconv.Itoa(*j.MinLength)).
			Suggest("Make it longer.")
	default:
		return nil
	}
}

func (j *judge) mismatchProblem(failed mismatch, text string) *rule.Problem {
	switch failed {
	case excluded:
		return j.problem("“{0:t}” is {1}, which the rule set does not allow.", text).Suggest("Use another value.")
	case notListed:
		return j.problem("“{0:t}” is {1}, but the rule set allows only {2}.", text, j.allowed).Suggest("Use one of the allowed values.")
	case offPattern:
		return j.problem("“{0:t}” is {1}, which does not fit the pattern {2} of the rule set.", text, j.Pattern).Suggest("Bring it into that form.")
	case belowMin:
		return j.problem("“{0:t}” is {1:n}, but the rule set demands at least {2:n}.", text, j.Min)
	case aboveMax:
		return j.problem("“{0:t}” is {1:n}, but the rule set allows at most {2:n}.", text, j.Max)
	default:
		return j.problem("“{0:t}” is {1}, but the rule set demands a number.", text).Suggest("Write a number with a decimal point and without a unit.")
	}
}

func (j *judge) judgeDecimals(text string) *rule.Problem {
	if j.MinDecimals == nil && j.MaxDecimals == nil {
		return nil
	}
	value, ok := number.Parse(text)
	switch places := value.WrittenPlaces(); {
	case !ok:
		return j.mismatchProblem(notNumeric, text)
	case j.MaxDecimals != nil && places > *j.MaxDecimals:
		return j.problem("“{0:t}” is {1}, but the rule set limits decimal places to {2}.", text, strconv.Itoa(*j.MaxDecimals)).Suggest("Round it.")
	case j.MinDecimals != nil && places < *j.MinDecimals:
		return j.problem("“{0:t}” is {1}, but the rule set demands {2} or more decimal places.", text, strconv.Itoa(*j.MinDecimals)).Suggest("Fill it up with zeros.")
	default:
		return nil
	}
}

func (j *judge) judgeHTML(text string) *rule.Problem {
	if !j.NoHTML && len(j.HTMLTags) == 0 {
		return nil
	}
	switch tag := foreignTag(text, j.HTMLTags); {
	case tag == "":
		return nil
	case j.NoHTML:
		return j.problem("“{0:t}” holds the tag <{1}>, but the rule set allows no HTML there.", tag).Suggest("Remove the tags.")
	default:
		return j.problem("“{0:t}” holds the tag <{1}>, but the rule set allows only these: {2}.", tag, strings.Join(j.HTMLTags, ", ")).Suggest("Remove the other tags.")
	}
}
