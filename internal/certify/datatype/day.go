package datatype

import "time"

// Day is a calendar day, counted so that 1 January of the year 1 is 1. Days
// can be compared and subtracted. The zero value is no day.
type Day int32

const (
	secondsPerDay = 24 * 60 * 60
	// unixEpoch is 1 January 1970.
	unixEpoch Day = 719163
)

// daysBefore[m] counts the days of a common year before month m+1.
var daysBefore = [...]int{0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365}

// NewDay returns the day, if the calendar has it, in the years 1 to 9999.
func NewDay(year, month, day int) (Day, bool) {
	if year < 1 || year > 9999 || month < 1 || month > 12 || day < 1 || day > daysIn(year, month) {
		return 0, false
	}
	past := year - 1
	days := past*365 + past/4 - past/100 + past/400 + daysBefore[month-1] + day
	if month > 2 && isLeap(year) {
		days++
	}
	return Day(days), true
}

func daysIn(year, month int) int {
	if month == 2 && isLeap(year) {
		return 29
	}
	return daysBefore[month] - daysBefore[month-1]
}

func isLeap(year int) bool { return year%4 == 0 && (year%100 != 0 || year%400 == 0) }

// DayOf returns the day that a time falls on in its own zone.
func DayOf(t time.Time) Day {
	day, _ := NewDay(t.Year(), int(t.Month()), t.Day())
	return day
}

// ParseDay reads the YYYY-MM-DD that a date, or a date and time, starts with.
func ParseDay(text string) (Day, bool) {
	if len(text) < len(time.DateOnly) || text[4] != '-' || text[7] != '-' {
		return 0, false
	}
	return NewDay(atoi(text[:4]), atoi(text[5:7]), atoi(text[8:10]))
}

// Time returns the start of the day in UTC.
func (d Day) Time() time.Time { return time.Unix(int64(d-unixEpoch)*secondsPerDay, 0).UTC() }

// String is YYYY-MM-DD.
func (d Day) String() string { return d.Time().Format(time.DateOnly) }

// atoi reads a few digits, and returns -1 for anything else.
func atoi(digits string) int {
	if !allDigits(digits) {
		return -1
	}
	n := 0
	for i := range len(digits) {
		n = n*10 + int(digits[i]-'0')
	}
	return n
}
