package model

import (
	"testing"

	"catseal/internal/certify/datatype"
	"catseal/internal/certify/grammar"
)

func periodFrom(start, end string) Period {
	return Period{Start: Moment{Date: grammar.Value{Text: start}}, End: Moment{Date: grammar.Value{Text: end}}}
}

func TestPeriodIncludes(t *testing.T) {
	for _, c := range []struct {
		start, end, day string
		want            bool
	}{
		{"", "", "0001-01-01", true},
		{"", "", "9999-12-31", true},
		{"2026-03-01", "", "2026-02-28", false},
		{"2026-03-01T18:00:00", "", "2026-03-01", true},
		{"", "2028-02", "2028-02-29", true},
		{"", "2028-02", "2028-03-01", false},
		{"", "soon", "2026-01-01", false},
	} {
		day, _ := datatype.ParseDay(c.day)
		period := periodFrom(c.start, c.end)
		if span, ok := period.Span(); (ok && span.Includes(day)) != c.want {
			t.Errorf("%q to %q includes %s: want %t", c.start, c.end, c.day, c.want)
		}
	}
}

func TestDefaultsNeverTurnAPeriodRound(t *testing.T) {
	defaults := periodFrom("2026", "2026")
	for start, wantEnd := range map[string]string{"2026-07-01": "2026", "2027-01-01": ""} {
		own := periodFrom(start, "")
		if got := own.withDefaults(&defaults); got.End.Date.Text != wantEnd {
			t.Errorf("from %s it ends %q, want %q", start, got.End.Date.Text, wantEnd)
		}
	}
}
