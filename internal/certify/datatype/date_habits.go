package datatype

import (
	"regexp"
	"slices"
	"sync"
)

const midnight = "00:00:00"

// dateGuess is what a date in some regional form can mean.
type dateGuess struct {
	days []Day
	// clock is the time of day and its zone in their proper form, if there is one.
	clock       string
	doubtful    bool
	noSuchDay   bool
	faultyClock bool
}

var datePattern = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^(?:(\d{1,4})([-./]) ?(\d{1,2})[-./] ?(\d{1,4})|((?:19|2\d)\d\d|9999)(\d\d)(\d\d))(?:(?:[Tt]|,? +)(.+)|([-+]\d\d:\d\d|Z))?$`)
})

func readDate(text string) (guess dateGuess) {
	if len(text) > maxHabitLength {
		return guess
	}
	match := datePattern().FindStringSubmatch(text)
	if match == nil {
		return readSerialDate(text)
	}
	first, separator, second, third := match[1]+match[5], match[2], match[3]+match[6], match[4]+match[7]
	if guess = readDay(first, separator, second, third); len(guess.days) == 0 {
		return guess
	}
	if clock, zone := match[8], match[9]; clock != "" {
		reading, ok := readClock(clock)
		guess.clock, guess.faultyClock = reading.clock+reading.zone, !ok
		guess.doubtful = guess.doubtful || !ok || reading.doubtful
	} else if zone != "" {
		guess.doubtful = true
	}
	return guess
}

func readDay(first, separator, second, third string) (guess dateGuess) {
	try := func(year, month, day string) {
		if d, ok := NewDay(atoi(year), atoi(month), atoi(day)); ok && !slices.Contains(guess.days, d) {
			guess.days = append(guess.days, d)
		}
	}
	if len(first) <= 2 && len(third) == 2 && separator != "-" {
		third, guess.doubtful = "20"+third, true
	}
	switch {
	case len(first) == 4 && len(third) <= 2:
		try(first, second, third)
	case len(first) <= 2 && len(third) == 4:
		try(third, second, first)
		// Dates with dots have the day first wherever they are used.
		if separator != "." {
			try(third, first, second)
		}
	default:
		return guess
	}
	guess.noSuchDay = len(guess.days) == 0
	return guess
}

// readSerialDate reads a spreadsheet's count of days, for about 1982 to 2064.
func readSerialDate(text string) dateGuess {
	if len(text) != 5 || atoi(text) < 30000 || atoi(text) >= 60000 {
		return dateGuess{}
	}
	origin, _ := NewDay(1899, 12, 30)
	return dateGuess{days: []Day{origin + Day(atoi(text))}, doubtful: true}
}
