package datatype

import (
	"testing"
	"time"
)

func TestDaysAgreeWithPackageTime(t *testing.T) {
	for date := time.Date(1, 1, 1, 0, 0, 0, 0, time.UTC); date.Year() <= 9999; date = date.AddDate(0, 0, 97) {
		day, ok := ParseDay(date.Format(time.DateOnly))
		if !ok || day != DayOf(date) || !day.Time().Equal(date) {
			t.Fatalf("%s became %s", date, day)
		}
	}
}

func moment(t *testing.T, text string) Moment {
	t.Helper()
	m, ok := ParseMoment(text)
	if !ok {
		t.Fatalf("%s was refused", text)
	}
	return m
}

func TestBefore(t *testing.T) {
	for _, c := range []struct {
		a, b string
		want bool
	}{
		{"2026-12-31", "2027-01-01", true},
		{"2026-12-31", "2026-12-31", false},
		{"2026-12-31", "2026-12-31T23:59:59", false},
		{"2026", "2026-12-31", false},
		{"2024-02", "2024-02-29", false},
		{"2024-02", "2024-03", true},
		{"2026-06-01T08:00", "2026-06-01T08:00:01", true},
		{"2026-06-01T09:00+02:00", "2026-06-01T08:00Z", true},
		{"2026-06-01T00:30+02:00", "2026-06-01", false},
	} {
		if got := moment(t, c.a).Before(moment(t, c.b)); got != c.want {
			t.Errorf("%s before %s: got %t", c.a, c.b, got)
		}
	}
}

func TestAtJoinsSeparateElements(t *testing.T) {
	day := moment(t, "2026-06-01")
	if got := day.At("08:00:00", "+0100"); got != moment(t, "2026-06-01T08:00+01:00") || !got.HasTime() {
		t.Errorf("got %+v", got)
	}
	if got := day.At("late", ""); got != day {
		t.Errorf("got %+v", got)
	}
}
