package schema

import (
	"strconv"
	"strings"
	"time"

	"catseal/internal/certify/datatype"
	"catseal/internal/certify/rule"
)

// Day reads a date of format D, which is YYYYMMDD.
func Day(text string) (datatype.Day, *rule.Problem) {
	if len(text) != len("YYYYMMDD") || !consistsOf(text, digits) {
		problem := rule.SchemaType.Problem("{0} is not a day in the form YYYYMMDD, which aDateFormat D stands for.", text)
		for _, layout := range []string{time.DateOnly, "2.1.2006"} {
			if day, err := time.Parse(layout, text); err == nil {
				meant := day.Format("20060102")
				return 0, problem.Suggest("Write {0}.", meant).Replace(rule.MendDate, meant)
			}
		}
		return 0, problem.Suggest("Write it like 20260131. For a week use aDateFormat W, and for a number of days C.")
	}
	day, exists := datatype.NewDay(atoi(text[:4]), atoi(text[4:6]), atoi(text[6:]))
	if !exists {
		return 0, rule.SchemaType.Problem("{0} is not a day of the calendar.", text).Suggest("Write the year, then the month, then the day, like 20260131.")
	}
	return day, nil
}

// Week reads a date of format W, which is YYYYWW, and returns its Monday.
func Week(text string) (datatype.Day, *rule.Problem) {
	if len(text) != len("YYYYWW") || !consistsOf(text, digits) || atoi(text[:4]) == 0 {
		return 0, rule.SchemaType.Problem("{0} is not a week in the form YYYYWW, which aDateFormat W stands for.", text).
			Suggest("Write it like 202605. For a day use aDateFormat D.")
	}
	// By ISO 8601, 28 December is always in the last week.
	late, _ := datatype.NewDay(atoi(text[:4]), 12, 28)
	_, weeks := late.Time().ISOWeek()
	week := atoi(text[4:])
	if week < 1 || week > weeks {
		return 0, rule.SchemaType.Problem("The year {0} has no week {1}.", text[:4], text[4:]).Suggest("Use a week from 01 to {0}.", strconv.Itoa(weeks))
	}
	lastMonday := late - (late-1)%7 // Day 1 was a Monday.
	return lastMonday - datatype.Day(7*(weeks-week)), nil
}

// Days reads a date of format C, which is a number of days in four digits.
func Days(text string) (int, *rule.Problem) {
	const length = len("CCCC")
	if len(text) == length && consistsOf(text, digits) {
		return atoi(text), nil
	}
	problem := rule.SchemaType.Problem("{0} is not a number of days in four digits, which aDateFormat C stands for.", text)
	if len(text) < length && consistsOf(text, digits) {
		padded := strings.Repeat("0", length-len(text)) + text
		return 0, problem.Suggest("Write {0}.", padded).Replace(rule.MendDate, padded)
	}
	return 0, problem.Suggest("Write it like 0014. For a day use aDateFormat D.")
}

// isClock reports whether text is that many pairs of digits: hours, minutes and seconds.
func isClock(text string, pairs int) bool {
	if len(text) != 2*pairs || !consistsOf(text, digits) {
		return false
	}
	return text[:2] < "24" && text[2] < '6' && text[len(text)-2] < '6'
}

func timeOfDay(text string) *rule.Problem {
	if isClock(text, 3) {
		return nil
	}
	problem := rule.SchemaType.Problem("{0} is not a time of day in the form HHMMSS.", text)
	if plain := strings.ReplaceAll(text, ":", ""); isClock(plain, 3) {
		return problem.Suggest("Write {0}.", plain).Replace(rule.MendDate, plain)
	}
	return problem.Suggest("Write hours, minutes and seconds with two digits each, from 000000 to 235959.")
}

func timeZone(text string) *rule.Problem {
	if isSigned(text) && isClock(text[1:], 2) {
		return nil
	}
	problem := rule.SchemaType.Problem("{0} is not a time zone in the form +HHMM or -HHMM.", text)
	if plain := strings.ReplaceAll(text, ":", ""); isSigned(text) && isClock(plain[1:], 2) {
		return problem.Suggest("Write {0}.", plain).Replace(rule.MendDate, plain)
	}
	return problem.Suggest("Write the difference to UTC, such as +0100 for Central Europe in winter.")
}

// atoi reads a few characters that are known to be digits.
func atoi(text string) int {
	n, _ := strconv.Atoi(text)
	return n
}
