package datatype

import (
	"cmp"
	"fmt"
	"regexp"
	"strings"
	"sync"

	"catseal/internal/certify/rule"
)

// Time checks a time of day without a zone. Seconds and their fractions are optional.
func Time(text string) *rule.Problem {
	if _, rest, ok := cutClock(text); ok && rest == "" {
		return nil
	}
	guess, ok := readClock(text)
	if ok && guess.zone != "" {
		return notATime(text).Suggest("Write {0}, and put {1} in TIMEZONE.", guess.clock, guess.zone)
	}
	if ok {
		return offer(notATime(text), rule.MendDate, guess.clock, !guess.doubtful)
	}
	return notATime(text)
}

// ZonedTime checks XML Schema's time: with seconds, and perhaps a zone.
func ZonedTime(text string) *rule.Problem {
	clock := text
	if zone, endOfDay := strings.CutPrefix(text, "24:00:00"); endOfDay && !strings.HasPrefix(zone, ".") {
		clock = midnight + zone
	}
	if _, rest, ok := cutClock(clock); ok && len(clock)-len(rest) >= len(midnight) {
		if offset, zoned := parseZone(rest); rest == "" || (zoned && isSchemaZone(offset)) {
			return nil
		}
	}
	if guess, ok := readClock(text); ok && guess.clock+guess.zone != text {
		return offer(notATime(text), rule.MendDate, guess.clock+guess.zone, !guess.doubtful)
	}
	return notATime(text)
}

func notATime(text string) *rule.Problem {
	return rule.SchemaType.Problem("{0} is not a time of day in the form hh:mm:ss.", text).
		Suggest("Write it like 14:30:00, with hours from 00 to 23.")
}

// TimeZone checks an offset from UTC. The text of BMEcat 1.2 writes it
// without the colon that the schemas demand.
func TimeZone(text string) *rule.Problem {
	if _, ok := parseZone(text); ok {
		return nil
	}
	zone, known := readZone(text)
	if _, ok := parseZoneOfText(text); ok {
		problem := rule.SchemaXSDConflict.Problem("{0} has no colon, which the standard's text allows and its official schema refuses.", text)
		return correct(problem, rule.MendDate, zone)
	}
	problem := rule.SchemaType.Problem("{0} is not a time zone in the form +hh:mm.", text)
	if known {
		return correct(problem, rule.MendDate, zone)
	}
	return problem.Suggest("Write the difference to UTC like +01:00, or Z for UTC itself.")
}

// clockGuess is a time of day and its zone, in their proper form.
type clockGuess struct {
	clock, zone string
	doubtful    bool
}

var clockPattern = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^(?:(\d\d?)([:.])(\d\d)(?:[:.](\d\d)([.,]\d+)?)?|(\d\d)(\d\d)(\d\d)) ?(AM|PM|UHR)? ?(.*)$`)
})

func readClock(text string) (guess clockGuess, ok bool) {
	if len(text) > maxHabitLength {
		return guess, false
	}
	match := clockPattern().FindStringSubmatch(strings.ToUpper(text))
	if match == nil {
		return guess, false
	}
	hour, minute, second := atoi(match[1]+match[6]), match[3]+match[7], cmp.Or(match[4]+match[8], "00")
	if half := match[9]; half == "AM" && hour == 12 {
		hour = 0
	} else if half == "PM" && hour < 12 {
		hour += 12
	}
	guess.clock = fmt.Sprintf("%02d:%s:%s%s", hour, minute, second, strings.Replace(match[5], ",", ".", 1))
	// 8.50 may be decimal hours.
	guess.doubtful = match[2] == "." && match[4] == ""
	if _, _, ok = cutClock(guess.clock); ok && match[10] != "" {
		guess.zone, ok = readZone(match[10])
	}
	return guess, ok
}

var zonePattern = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^(?:UTC|GMT)? ?([-+])(\d\d?)(?::?(\d\d))?$`)
})

func readZone(text string) (zone string, ok bool) {
	switch text = strings.ToUpper(text); text {
	case "Z", "UTC", "GMT":
		return "Z", true
	case "CET", "MEZ":
		return "+01:00", true
	case "CEST", "MESZ":
		return "+02:00", true
	}
	match := zonePattern().FindStringSubmatch(text)
	if match == nil {
		return "", false
	}
	zone = fmt.Sprintf("%s%02d:%s", match[1], atoi(match[2]), cmp.Or(match[3], "00"))
	_, ok = parseZone(zone)
	return zone, ok
}
