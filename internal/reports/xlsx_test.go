package reports

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io/fs"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

func parseXLSX(t *testing.T, data []byte) *excelize.File {
	t.Helper()
	book, err := excelize.OpenReader(bytes.NewReader(data))
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { book.Close() })
	return book
}

func rowsOf(t *testing.T, book *excelize.File, sheet string) [][]string {
	t.Helper()
	rows, err := book.GetRows(sheet)
	if err != nil {
		t.Fatal(err)
	}
	return rows
}

func TestXLSXHasASummaryAndAFilterableList(t *testing.T) {
	data := written(t, XLSX, i18n.English, typical)
	book := parseXLSX(t, data)
	if sheets := book.GetSheetList(); !slices.Equal(sheets, []string{"Summary", "Findings", "Rules"}) {
		t.Fatalf("sheets %q", sheets)
	}
	wantAll(t, fmt.Sprint(rowsOf(t, book, "Summary")), "[Failed 1 error must be mended", "[Products 2,000]", "[Catalog ID 0042]",
		supplierName, "[Image 62% (1,240 of 2,000)]", "[schema.duplicate No published catalog was given.]")
	wantAll(t, fmt.Sprint(rowsOf(t, book, "Rules")), "[schema.order Element in the wrong place Passed Error 0")

	want := []string{"Error", "SHELF", "Value not allowed", "PCE", "PCE is not allowed.", "Use C62.", "108", "30", "schema.value", at(0, "", "").Path}
	if rows := rowsOf(t, book, "Findings"); len(rows) != 3 || !slices.Equal(rows[2], want) {
		t.Errorf("findings %q", rows)
	}
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		t.Fatal(err)
	}
	sheet, err := fs.ReadFile(archive, "xl/worksheets/sheet2.xml")
	if err != nil {
		t.Fatal(err)
	}
	wantAll(t, string(sheet), `<cols><col min="1" `, `</sheetData><autoFilter ref="$A$1:$J$3"`)
	if panes, err := book.GetPanes("Findings"); err != nil || !panes.Freeze || panes.YSplit != 1 {
		t.Errorf("panes %+v, %v", panes, err)
	}
}

func TestXLSXKeepsValuesAsText(t *testing.T) {
	book := parseXLSX(t, written(t, XLSX, i18n.English, awkward))
	rows := rowsOf(t, book, "Findings")[1:]
	for i, want := range awkwardValues {
		kind, err := book.GetCellType("Findings", fmt.Sprint("D", i+2))
		if got := rows[i][3]; got != want || kind != excelize.CellTypeInlineString || err != nil {
			t.Errorf("%q became %q of type %v, %v", want, got, kind, err)
		}
	}
}

func TestXLSXStaysWithinWhatACellCanHold(t *testing.T) {
	book := parseXLSX(t, written(t, XLSX, i18n.English, func(log *rule.Log) {
		controls(log)
		log.Report(rule.Place{Path: strings.Repeat("/A", 20_000)}, notAllowed("x"))
	}))
	rows := rowsOf(t, book, "Findings")
	wantAll(t, rows[1][3], `a\x1b[2J\x00`)
	if length := len(rows[2][9]); length != excelize.TotalCellChars {
		t.Errorf("the cell holds %d characters", length)
	}
}

func TestXLSXGoesOnWhenASheetIsFull(t *testing.T) {
	result, all := checked(many)
	var out bytes.Buffer
	if err := (&report{Result: result, lang: i18n.English, all: all}).writeWorkbook(&out, manyFindings/2); err != nil {
		t.Fatal(err)
	}
	book := parseXLSX(t, out.Bytes())
	if sheets := book.GetSheetList(); !slices.Equal(sheets, []string{"Summary", "Findings", "Findings 2", "Rules"}) {
		t.Fatalf("sheets %q", sheets)
	}
	first, second := rowsOf(t, book, "Findings"), rowsOf(t, book, "Findings 2")
	if len(first) != 751 || len(second) != 751 || !slices.Equal(first[0], second[0]) || second[1][1] != "P750" {
		t.Errorf("%d and %d rows, the second starting %q", len(first), len(second), second[:2])
	}
}
