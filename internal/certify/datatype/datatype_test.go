package datatype

import (
	"math/rand/v2"
	"strings"
	"testing"

	"catseal/internal/certify/rule"
)

// A kind lists values by what must become of them, with | between entries.
type kind struct {
	check func(string) *rule.Problem
	valid string
	// mended are errors as "value>mend"; conflicts and unmended are "value>part of the suggestion".
	mended, unmended, conflicts string
}

var kinds = map[string]kind{
	"number": {
		check:     Number,
		valid:     "15|-3.14|+.5|5.|1.200|123456789012345678901234567890.1",
		mended:    "8,90>8.90|,8>0.8|-0,125>-0.125|1.234,56>1234.56|1,234.56>1234.56|1.000.000>1000000|1'200.50>1200.50|1\u00a0200>1200|1234,567>1234.567|−5>-5|1.200,500>1200.500|1,5E3>1.5E3",
		unmended:  "1,200>1200 if the comma separates thousands, or 1.200|8,90 €>8.90|EUR 5>5|19%>percent|1.2.3>1234.5|12,34,56>1234.5|3-5>1234.5|NaN>1234.5|,>1234.5|1 2>1234.5",
		conflicts: "1.2E+2>120|-123.456e-2>-1.23456|1E99>in full",
	},
	"float":        {check: Float, valid: "15.4|.314E+1|INF|-INF|NaN", mended: "15,4>15.4", unmended: "inf>1234.5|+INF>1234.5"},
	"non-negative": {check: NonNegative(Float), valid: "0|-0.0|2", unmended: "-0.1>0 or more|-INF>0 or more"},
	"integer": {
		check:    Integer,
		valid:    "1|-13|+007",
		mended:   "5.0>5|5,00>5|1.000.000>1000000|1E3>1000",
		unmended: "2.5>whole number|1.000>1000, if|1,200>1200, if|5 Tage>5, if|->whole number",
	},
	"count":   {check: Count, valid: "0|12|-0", unmended: "-1>0 or more|x>whole number"},
	"boolean": {check: Boolean, valid: "true|FALSE|True", mended: "1>true|Nein>false", unmended: "x>true or false|falſe>true or false"},
	"date": {
		check: Date,
		valid: "2026-11-30|2024-02-29|2000-02-29|9999-12-31",
		mended: "30.11.2026>2026-11-30|3.4.2026>2026-04-03|2026/11/30>2026-11-30|20261130>2026-11-30|2026-1-5>2026-01-05|" +
			"11/30/2026>2026-11-30|04/04/2026>2026-04-04|2026-11-30T00:00:00>2026-11-30",
		unmended: "03/04/2026>2026-04-03 if the day comes first, or 2026-03-04|03-04-2026>or 2026-03-04|30.11.26>2026-11-30|46356>2026-11-30|" +
			"2026-02-30>Check the day|1900-02-29>Check the day|0000-00-00>Check the day|2026-11>like|2026>like|" +
			"2026-12-01 08:00:00>2026-12-01. A time|2026-12-01+15:00>2026-12-01|2026-12-01 late>2026-12-01",
		conflicts: "2026-11-30Z>2026-11-30|2026-11-30+01:00>2026-11-30",
	},
	"date and time": {
		check: DateTime,
		valid: "2005|2005-03|2005-03-27|2005-03-27T08:10|2005-03-27T08:10Z|2005-03-27T08:10:30.25+01:00",
		mended: "2026-12-01 08:00:00>2026-12-01T08:00:00|1.12.2026 8:00>2026-12-01T08:00:00|30.11.2026>2026-11-30|" +
			"2026-12-01T08:00:00+0100>2026-12-01T08:00:00+01:00|12/31/2026 12:30 AM>2026-12-31T00:30:00|20261201T080000Z>2026-12-01T08:00:00Z",
		unmended: "2026-02-31>Check the day|2026-02-31T08:00>Check the day|2026-13>like|2026-12-01T24:00:00>00 to 23|2026-12-01T08>00 to 23|" +
			"2026-12-01+01:00>2026-12-01|03/04/2026 08:00>2026-03-04T08:00:00|2026-12-01T>like",
	},
	"time": {
		check:    Time,
		valid:    "06:17:55|23:59|00:00:00.5",
		mended:   "8:00>08:00:00|083000>08:30:00|2:30 pm>14:30:00|14:30 Uhr>14:30:00",
		unmended: "24:00:00>00 to 23|08:60>00 to 23|08:00:00+01:00>+01:00 in TIMEZONE|8.50>08:50:00|08:00:00.>00 to 23",
	},
	"zoned time": {check: ZonedTime, valid: "08:10:30|08:10:30.5Z|24:00:00|08:10:30-14:00", mended: "08:10>08:10:00", unmended: "08:10:30+15:00>00 to 23|24:00:01>00 to 23"},
	"time zone":  {check: TimeZone, valid: "Z|+01:00|-23:59", mended: "+1>+01:00|GMT+2>+02:00|utc>Z|MEZ>+01:00", unmended: "01:00>like|+24:00>like|+2500>like", conflicts: "+0100>+01:00"},
	"duration":   {check: Duration, valid: "P1D|-P1Y2M3DT4H5M6.5S|PT5M", unmended: "P>PT30S|PT>PT30S|P1DT>PT30S|P1S>PT30S|P1.5D>PT30S|P1D1Y>PT30S|30>PT30S"},
}

func entries(list string) []string {
	return strings.FieldsFunc(list, func(r rune) bool { return r == '|' })
}

func TestValidValuesPassWithoutAllocating(t *testing.T) {
	for name, k := range kinds {
		for _, text := range entries(k.valid) {
			if p := k.check(text); p != nil {
				t.Errorf("%s: %s", name, p.Message)
			} else if testing.AllocsPerRun(1, func() { k.check(text) }) > 0 {
				t.Errorf("%s: %s allocates", name, text)
			}
		}
	}
}

func TestFaults(t *testing.T) {
	for name, k := range kinds {
		expect := func(list string, r *rule.Rule, mendFits func(*rule.Mend, string) bool) {
			for _, entry := range entries(list) {
				text, want, _ := strings.Cut(entry, ">")
				p := k.check(text)
				if p == nil {
					t.Errorf("%s: %s passed", name, text)
				} else if p.Rule != r || !strings.Contains(p.Suggestion.String(), want) || !mendFits(p.Mend, want) {
					t.Errorf("%s: %s: %s %s (mend %v), want %s", name, p.Rule.ID, p.Message, p.Suggestion, p.Mend, want)
				}
			}
		}
		expect(k.mended, rule.SchemaType, func(m *rule.Mend, want string) bool { return m != nil && m.Text == want })
		expect(k.unmended, rule.SchemaType, func(m *rule.Mend, _ string) bool { return m == nil })
		expect(k.conflicts, rule.SchemaXSDConflict, func(m *rule.Mend, want string) bool { return m == nil || m.Text == want })
	}
}

func TestAMendNeverLeavesAnError(t *testing.T) {
	const alphabet = "0129-+.,:/ TEZ"
	for name, k := range kinds {
		random := rand.New(rand.NewPCG(3, 4))
		seeds := entries(k.valid + "|" + strings.ReplaceAll(k.mended, ">", "|"))
		for range 5000 {
			seed := seeds[random.IntN(len(seeds))]
			at := random.IntN(len(seed))
			text := seed[:at] + string(alphabet[random.IntN(len(alphabet))]) + seed[at+random.IntN(2):]
			if p := k.check(text); p != nil && p.Mend != nil {
				if again := k.check(p.Mend.Text); again != nil && again.Rule == rule.SchemaType {
					t.Fatalf("%s: %q became %q: %s", name, text, p.Mend.Text, again.Message)
				}
			}
		}
	}
}

func BenchmarkCleanValues(b *testing.B) {
	for _, name := range []string{"number", "integer", "date"} {
		check, text := kinds[name].check, entries(kinds[name].valid)[1]
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				check(text)
			}
		})
	}
}
