package reports

import (
	"encoding/csv"
	"io"
	"strconv"

	"catseal/internal/i18n"
)

// NewCSVWriter starts a table for the Excel of that language. Without a
// byte-order mark Excel would not read UTF-8, and it splits at a semicolon
// where the comma is the decimal sign. Pass users' text through [CSVText].
func NewCSVWriter(w io.Writer, lang i18n.Lang) (*csv.Writer, error) {
	if _, err := io.WriteString(w, "\uFEFF"); err != nil {
		return nil, err
	}
	table := csv.NewWriter(w)
	table.UseCRLF = true
	if lang == i18n.German {
		table.Comma = ';'
	}
	return table, nil
}

func (r *report) writeCSV(w io.Writer) error {
	table, err := NewCSVWriter(w, r.lang)
	if err != nil {
		return err
	}
	// The names are those of the JSON report in every language, for scripts.
	if err := table.Write([]string{"rule", "severity", "line", "column", "path", "product", "value", "message", "suggestion"}); err != nil {
		return err
	}
	for f, err := range r.all {
		if err != nil {
			return err
		}
		if err := table.Write([]string{
			f.Rule, f.Severity.String(), strconv.Itoa(f.Line), strconv.Itoa(f.Column),
			CSVText(f.Path), CSVText(f.Product), CSVText(f.Value),
			CSVText(f.Message.In(r.lang)), CSVText(f.Suggestion.In(r.lang)),
		}); err != nil {
			return err
		}
	}
	table.Flush()
	return table.Error()
}
