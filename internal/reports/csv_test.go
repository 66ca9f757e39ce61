package reports

import (
	"bytes"
	"encoding/csv"
	"slices"
	"strings"
	"testing"

	"catseal/internal/i18n"
)

func parseCSV(t *testing.T, data []byte, separator rune) [][]string {
	t.Helper()
	data, marked := bytes.CutPrefix(data, []byte("\uFEFF"))
	if !marked || !bytes.HasSuffix(data, []byte("\r\n")) {
		t.Error("Excel wants a byte-order mark and CR LF")
	}
	reader := csv.NewReader(bytes.NewReader(data))
	reader.Comma = separator
	rows, err := reader.ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	return rows
}

func TestCSVUsesTheSeparatorOfEachLanguage(t *testing.T) {
	header := []string{"rule", "severity", "line", "column", "path", "product", "value", "message", "suggestion"}
	row := []string{"schema.value", "error", "108", "30", at(0, "", "").Path, "SHELF", "PCE", "PCE is not allowed.", "Use C62."}
	for lang, separator := range map[i18n.Lang]rune{i18n.English: ',', i18n.German: ';'} {
		rows := parseCSV(t, written(t, CSV, lang, typical), separator)
		if len(rows) != 3 || !slices.Equal(rows[0], header) || !slices.Equal(rows[2][:7], row[:7]) {
			t.Errorf("%s: %q", lang, rows)
		}
		if lang == i18n.English && !slices.Equal(rows[2], row) {
			t.Errorf("got %q, want %q", rows[2], row)
		}
	}
}

func TestCSVListsEveryFinding(t *testing.T) {
	if rows := parseCSV(t, written(t, CSV, i18n.English, many), ','); len(rows) != 1+manyFindings {
		t.Errorf("%d rows", len(rows))
	}
}

func TestCSVValuesComeBackWithoutOneApostrophe(t *testing.T) {
	rows := parseCSV(t, written(t, CSV, i18n.German, awkward), ';')[1:]
	for i, want := range awkwardValues {
		for _, cell := range rows[i][5:8] {
			if strings.TrimPrefix(cell, "'") != want || strings.ContainsAny(strings.TrimSpace(cell)[:1], "=+-@0") {
				t.Errorf("%q became %q", want, cell)
			}
		}
	}
}
