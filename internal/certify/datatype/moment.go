package datatype

import (
	"strings"
	"time"
)

// Instant counts seconds, for comparing. Divided by 86,400 it is a [Day].
type Instant int64

// Moment is a date as precise as it was written: a year, a month, a day, or a
// second of a day, with or without a time zone. The zero value is no date.
type Moment struct {
	// First and Last are the days that it covers, as written. They differ for a year or a month.
	First, Last Day
	// clock counts seconds since midnight, and offset seconds east of UTC.
	clock, offset int32
	timed, zoned  bool
}

// ParseMoment reads whatever [DateTime] or [Date] accepts.
func ParseMoment(text string) (Moment, bool) {
	if len(text) < len(time.DateOnly) {
		return parseYearOrMonth(text)
	}
	day, ok := ParseDay(text)
	if !ok {
		return Moment{}, false
	}
	m := Moment{First: day, Last: day}
	rest, timed := strings.CutPrefix(text[len(time.DateOnly):], "T")
	if timed {
		if m.clock, rest, m.timed = cutClock(rest); !m.timed {
			return Moment{}, false
		}
	}
	if m.offset, m.zoned = parseZone(rest); !m.zoned && rest != "" {
		return Moment{}, false
	}
	return m, true
}

func parseYearOrMonth(text string) (Moment, bool) {
	firstMonth, lastMonth := 1, 12
	if len(text) == len("2006-01") && text[4] == '-' {
		firstMonth = atoi(text[5:])
		lastMonth = firstMonth
	} else if len(text) != len("2006") {
		return Moment{}, false
	}
	year := atoi(text[:4])
	first, ok := NewDay(year, firstMonth, 1)
	if !ok {
		return Moment{}, false
	}
	last, _ := NewDay(year, lastMonth, daysIn(year, lastMonth))
	return Moment{First: first, Last: last}, true
}

// At adds the TIME and TIMEZONE that stand beside a DATE. One that is empty
// or faulty is left out.
func (m Moment) At(clock, zone string) Moment {
	if seconds, rest, ok := cutClock(clock); ok && rest == "" {
		m.clock, m.timed = seconds, true
	}
	if offset, ok := parseZoneOfText(zone); ok {
		m.offset, m.zoned = offset, true
	}
	return m
}

// HasTime reports whether a time of day was given.
func (m Moment) HasTime() bool { return m.timed }

// Start is the moment's first second, in UTC if it names a zone.
func (m Moment) Start() Instant { return Instant(m.First)*secondsPerDay + Instant(m.clock-m.offset) }

// End is the moment's last second: for a day, 23:59:59.
func (m Moment) End() Instant {
	if m.timed {
		return m.Start()
	}
	return Instant(m.Last+1)*secondsPerDay - 1 - Instant(m.offset)
}

// Before reports whether m is over before other begins. If only one of them
// names a zone, the other is taken to be in the same.
func (m Moment) Before(other Moment) bool {
	if m.zoned != other.zoned {
		m.offset, other.offset = 0, 0
	}
	return m.End() < other.Start()
}

// cutClock reads hh:mm, hh:mm:ss or hh:mm:ss.s from the start of text.
func cutClock(text string) (seconds int32, rest string, ok bool) {
	if len(text) < len("15:04") || text[2] != ':' {
		return 0, "", false
	}
	hour, minute, second, rest := atoi(text[:2]), atoi(text[3:5]), 0, text[5:]
	if len(rest) >= len(":05") && rest[0] == ':' {
		second, rest = atoi(rest[1:3]), rest[3:]
		if len(rest) > 1 && rest[0] == '.' && allDigits(rest[1:2]) {
			rest = strings.TrimLeft(rest[1:], "0123456789")
		}
	}
	if uint(hour) > 23 || uint(minute) > 59 || uint(second) > 59 {
		return 0, "", false
	}
	return int32((hour*60+minute)*60 + second), rest, true
}

// parseZone reads Z or ±hh:mm.
func parseZone(text string) (offset int32, ok bool) {
	if len(text) != len("+07:00") || (text[0] != '+' && text[0] != '-') {
		return 0, text == "Z"
	}
	offset, _, ok = cutClock(text[1:])
	if text[0] == '-' {
		offset = -offset
	}
	return offset, ok
}

// parseZoneOfText also reads ±hhmm, as the text of BMEcat 1.2 writes it.
func parseZoneOfText(text string) (offset int32, ok bool) {
	if len(text) == len("+0700") {
		return parseZone(text[:3] + ":" + text[3:])
	}
	return parseZone(text)
}
