package reports

import (
	"encoding/json"
	"slices"
	"strconv"
	"strings"
	"testing"

	"catseal/internal/certify/model"
	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

// matched has many lines, of which the last differs.
func matched() *model.Lines {
	lines := &model.Lines{Catalog: &model.Identity{ID: "TOOLS", Version: "1.0"}, Total: 70, Differing: 1}
	for n := 1; n <= lines.Total; n++ {
		lines.Rows = append(lines.Rows, model.LineRow{
			Number: strconv.Itoa(n), Per: "1", Currency: "EUR",
			Product: model.Compared{Stated: "HAM-300", Expected: "HAM-300"}, Unit: model.Compared{Stated: "C62", Expected: "C62"},
			Quantity: model.Compared{Stated: "10", Expected: "10"}, Price: model.Compared{Stated: "11.50", Expected: "11.50"},
		})
	}
	last := &lines.Rows[lines.Total-1]
	last.Product.Stated, last.Price = "=1+1<b>", model.Compared{Stated: "12.90", Expected: "10.75", Differs: true}
	return lines
}

func writtenWithLines(t *testing.T, format Format) []byte {
	t.Helper()
	result, all := checked(func(*rule.Log) {})
	result.Summary = model.Summary{Format: model.Format{Standard: model.OpenTRANS, Version: "2.1", Kind: "INVOICE"}, Products: 70, Lines: matched()}
	return writtenFrom(t, format, i18n.English, result, all)
}

func TestReportsForPeopleShowTheLineThatDiffers(t *testing.T) {
	for format, product := range map[Format]string{Text: "=1+1<b>", HTML: "=1+1&lt;b&gt;", PDF: "=1+1<b>"} {
		data := writtenWithLines(t, format)
		text := string(data)
		if format == PDF {
			text, _ = parsePDF(t, data)
		}
		for _, want := range []string{product, "12.90 EUR", "10.75 EUR", "Price differs", "1 of 70"} {
			if !strings.Contains(text, want) {
				t.Errorf("the %v report lacks %q", format, want)
			}
		}
		if cut := strings.Contains(text, "50 of 70 lines"); cut == (format == HTML) {
			t.Errorf("the %v report says that it is cut: %t", format, cut)
		}
	}
}

func TestLinesAsData(t *testing.T) {
	var published struct{ Lines model.Lines }
	if err := json.Unmarshal(writtenWithLines(t, JSON), &published); err != nil || !slices.Equal(published.Lines.Rows, matched().Rows) {
		t.Errorf("JSON has other lines: %v", err)
	}
	rows := rowsOf(t, parseXLSX(t, writtenWithLines(t, XLSX)), "Lines")
	want := []string{"70", "Price differs", "=1+1<b>", "HAM-300", "10", "10", "C62", "C62", "12.9", "10.75", "EUR", "1"}
	if got := rows[len(rows)-1]; !slices.Equal(got, want) {
		t.Errorf("the last row is %q", got)
	}
}
