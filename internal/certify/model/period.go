package model

import (
	"fmt"
	"time"

	"catseal/internal/certify/grammar"
)

// Day is a calendar day as the number YYYYMMDD, so that days compare as numbers.
type Day int32

// The days of a period's open ends.
const (
	Always  Day = 0
	Forever Day = 9999_99_99
)

// DayOf returns the calendar day of a time.
func DayOf(t time.Time) Day {
	year, month, day := t.Date()
	return Day(year*10000 + int(month)*100 + day)
}

// String writes the day as in 2026-11-30.
func (d Day) String() string { return fmt.Sprintf("%04d-%02d-%02d", d/10000, d/100%100, d%100) }

// Moment is one end of a period.
type Moment struct {
	// Date is a day. In BMEcat 2005 it may also be a month or a year, or go
	// on with a time and a zone.
	Date grammar.Value
	// Time and Zone are set where the file gives them elements of their own.
	Time, Zone grammar.Value
}

// Period is a range of days that includes both ends. An absent end is open.
type Period struct {
	Start, End Moment
	// Unclear is set if the file has a date here whose meaning is not known.
	Unclear bool
}

// Days returns the first and the last day. It is not ok if a date is faulty.
func (p *Period) Days() (first, last Day, ok bool) {
	first, last, ok = Always, Forever, !p.Unclear
	if ok && p.Start.Date.Present() {
		first, _, ok = p.Start.days()
	}
	if ok && p.End.Date.Present() {
		_, last, ok = p.End.days()
	}
	return first, last, ok
}

// Includes reports whether a day is in the period.
func (p *Period) Includes(day Day) bool {
	first, last, ok := p.Days()
	return ok && first <= day && day <= last
}

// days returns the days that the date spans.
func (m *Moment) days() (first, last Day, ok bool) {
	date := m.Date.Text
	year, hasYear := digitsAt(date, 0, 4)
	if m.Date.Faulty || !hasYear {
		return 0, 0, false
	}
	if len(date) == len("2026") {
		return Day(year*10000 + 1_01), Day(year*10000 + 12_31), true
	}
	month, ok := digitsAt(date, len("2026-"), 2)
	if len(date) == len("2026-11") {
		start := time.Date(year, time.Month(month), 1, 0, 0, 0, 0, time.UTC)
		return DayOf(start), DayOf(start.AddDate(0, 1, -1)), ok
	}
	day, hasDay := digitsAt(date, len("2026-11-"), 2)
	first = Day(year*10000 + month*100 + day)
	return first, first, ok && hasDay
}

func digitsAt(text string, start, count int) (value int, ok bool) {
	if len(text) < start+count {
		return 0, false
	}
	for _, digit := range []byte(text[start : start+count]) {
		if digit < '0' || digit > '9' {
			return 0, false
		}
		value = value*10 + int(digit-'0')
	}
	return value, true
}
