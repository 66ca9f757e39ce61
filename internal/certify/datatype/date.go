package datatype

import (
	"time"

	"catseal/internal/certify/rule"
)

// Date checks a calendar day, YYYY-MM-DD. The schemas allow a time zone after
// it and the standards' texts do not.
func Date(text string) *rule.Problem {
	if m, ok := ParseMoment(text); ok && m.First == m.Last && !m.timed {
		if !m.zoned {
			return nil
		}
		if isSchemaZone(m.offset) {
			problem := rule.SchemaXSDConflict.Problem("{0} has a time zone, which the official schema allows in a date and the standard's text does not.", text)
			return problem.Suggest("Write {0}.", m.First.String())
		}
	}
	guess := readDate(text)
	problem := guess.problem(text)
	switch {
	case len(guess.days) == 0:
		return problem
	case len(guess.days) == 1 && guess.clock != "" && guess.clock != midnight:
		return problem.Suggest("Write {0}. A time of day does not belong in this element.", guess.days[0].String())
	default:
		return guess.offer(problem, "")
	}
}

// DateTime checks the dtDATETIME of BMEcat 2005 and openTRANS: a year, a
// month, a day, or a day with a time and perhaps a zone.
func DateTime(text string) *rule.Problem {
	if m, ok := ParseMoment(text); ok && (m.timed || !m.zoned) {
		return nil
	}
	guess := readDate(text)
	if guess.faultyClock {
		return rule.SchemaType.Problem("{0} does not end in a valid time of day.", text).
			Suggest("Write date and time like 2026-11-30T14:30:00, with hours from 00 to 23.")
	}
	if guess.clock == "" {
		return guess.offer(guess.problem(text), "")
	}
	problem := rule.SchemaType.Problem("{0} is not a date and time in the form YYYY-MM-DDThh:mm:ss.", text)
	return guess.offer(problem, "T"+guess.clock)
}

func (g dateGuess) problem(text string) *rule.Problem {
	if g.noSuchDay {
		return rule.SchemaType.Problem("{0} is not a day of the calendar.", text).
			Suggest("Check the day and the month. If there is no date, leave the element out.")
	}
	return rule.SchemaType.Problem("{0} is not a date in the form YYYY-MM-DD.", text).
		Suggest("Write year, month and day like 2026-11-30.")
}

// offer suggests the days that may be meant, each with the suffix.
func (g dateGuess) offer(problem *rule.Problem, suffix string) *rule.Problem {
	switch len(g.days) {
	case 0:
		return problem
	case 1:
		return offer(problem, rule.MendDate, g.days[0].String()+suffix, !g.doubtful)
	default:
		return problem.Suggest("Write {0} if the day comes first, or {1} if the month does.",
			g.days[0].String()+suffix, g.days[1].String()+suffix)
	}
}

// isSchemaZone reports whether XML Schema's own date and time types accept the offset.
func isSchemaZone(offset int32) bool {
	return (time.Duration(offset) * time.Second).Abs() <= 14*time.Hour
}
