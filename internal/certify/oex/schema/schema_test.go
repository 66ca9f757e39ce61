package schema

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"catseal/internal/certify/datatype"
)

func TestEveryGrammarIsSound(t *testing.T) {
	types := Types(time.Now())
	if err := Envelope().Verify(types); err != nil {
		t.Error(err)
	}
	for _, code := range Envelope().Outlines()["vDocumentType"].Values[""] {
		if err := Document(code).Verify(types); err != nil {
			t.Errorf("%s: %v", code, err)
		}
	}
}

func TestTypes(t *testing.T) {
	types := Types(time.Now())
	for name, values := range map[string]struct{ good, bad string }{
		"amount":              {"0|12|12.5|12.50", "12.505|-1.00|+1|1E2|1,50|x|1" + strings.Repeat("0", 100)},
		"quantity":            {"2|0.125", "0.1255|-2"},
		"percentage":          {"0.00|100", "100.5|2%"},
		"counter":             {"1|999999", "1000000|-1|1.0|99999999999999999999"},
		"version":             {"0|65535", "65536|3.1"},
		"tax-code":            {"0|6|100|999", "7|19|99|1000|A"},
		"time":                {"000000|235959", "240000|126000|120060|1200|12:00:00"},
		"time-zone":           {"+0000|-0530|+2359", "0100|+01:00|+2400|+0160|Z|+"},
		"item-number":         {"1|000010", "1.1|A|1 0"},
		"capitals-and-digits": {"EX1", "ex1|E-1|E X|Ä"},
		"postal-code":         {"07743|170 00|EC1A 1BB|00-023", "ec1a|-1|1-|1.2"},
		"class-system":        {"ECLASS-11.0|ECO_FR|MY OWN", "eClass|A@B"},
		"catalog-id":          {"de-2026.1|a_b.10", "DE-2026.1|de-2026|1de.1|de.1a|.1"},
		"uuid":                {"123E4567-e89b-42d3-a456-426614174000", "123e4567e89b42d3a456426614174000|123e4567-e89b-42d3-a456-42661417400g|123e456-7e89b-42d3-a456-426614174000"},
		"media-type":          {"text/html|text/plain; charset=UTF-8", "pdf|text/|a b/c"},
		"single-line":         {"Tür, weiß", "a\nb|a\tb"},
	} {
		for value := range strings.SplitSeq(values.good, "|") {
			if problem := types[name].Check(value); problem != nil {
				t.Errorf("%s refuses %q: %s", name, value, problem.Message)
			}
		}
		for value := range strings.SplitSeq(values.bad, "|") {
			problem := types[name].Check(value)
			if problem == nil {
				t.Errorf("%s accepts %q", name, value)
			} else if problem.Mend != nil && types[name].Check(problem.Mend.Text) != nil {
				t.Errorf("%s mends %q to %q, which it refuses", name, value, problem.Mend.Text)
			}
		}
	}
}

func TestWeeksAreThoseOfISO8601(t *testing.T) {
	mondays := map[string]datatype.Day{}
	for day := time.Date(1999, time.January, 4, 0, 0, 0, 0, time.UTC); day.Year() < 2042; day = day.AddDate(0, 0, 7) {
		year, week := day.ISOWeek()
		mondays[fmt.Sprintf("%d%02d", year, week)] = datatype.DayOf(day)
	}
	for year := 2000; year <= 2040; year++ {
		for week := range 55 {
			text := fmt.Sprintf("%d%02d", year, week)
			if got, problem := Week(text); got != mondays[text] || (problem == nil) != (got != 0) {
				t.Errorf("%s starts on day %d, want %d", text, got, mondays[text])
			}
		}
	}
}
