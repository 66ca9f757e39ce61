package xlsx_test

import (
	"bytes"
	"errors"
	"io"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"

	"catseal/internal/reports/xlsx"
)

var properties = xlsx.Properties{Title: "<a & b>.xml", Creator: "CatSeal", Language: "de", Created: time.Date(2026, 11, 30, 0, 0, 0, 0, time.UTC)}

func readBack(t *testing.T, fill func(*xlsx.Writer)) *excelize.File {
	t.Helper()
	var out bytes.Buffer
	w := xlsx.NewWriter(&out, properties)
	fill(w)
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
	book, err := excelize.OpenReader(&out)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { book.Close() })
	return book
}

func TestATextIsReadAsItWasWritten(t *testing.T) {
	longest := strings.Repeat("ä", xlsx.MaxCellLength)
	for _, c := range []struct{ text, want string }{
		{text: "=1+1"}, {text: "0042"}, {text: " padded\t"}, {text: "two\nlines"}, {text: `</t><b a="1">&amp;]]>`},
		{text: "M_x0041_"}, {text: "_x0041_x0042_"}, {text: "_x005F_x0041_"}, {text: "_x41_ _xZZZZ_ _x"}, {text: longest},
		{longest + "x", longest}, {longest[2:] + "😀", longest[2:]}, {"a\x00\xffb", "a\uFFFD\uFFFDb"},
	} {
		if c.want == "" {
			c.want = c.text
		}
		book := readBack(t, func(w *xlsx.Writer) {
			w.AddSheet(xlsx.Sheet{Name: "S", Widths: []float64{9}})
			w.AddRow(xlsx.Text(0, c.text))
		})
		if got, err := book.GetCellValue("S", "A1"); got != c.want || err != nil {
			t.Errorf("%.40q is read as %.40q of %d bytes, %v", c.text, got, len(got), err)
		}
	}
}

func TestLayoutAndStylesAreReadBack(t *testing.T) {
	const name = "Q's & A"
	book := readBack(t, func(w *xlsx.Writer) {
		w.AddStyle(xlsx.Style{Fill: "#000001"})
		style := w.AddStyle(xlsx.Style{Format: xlsx.Thousands, Points: 16, Ink: "#112233", Fill: "#445566", Bold: true, AtTop: true, Wrapped: true})
		w.AddSheet(xlsx.Sheet{Name: "First", Widths: []float64{9}, HiddenGrid: true})
		w.AddSheet(xlsx.Sheet{Name: name, Widths: slices.Repeat([]float64{12.5}, 28), FrozenHeader: true})
		w.AddRow(append(make([]xlsx.Cell, 27), xlsx.Number(style, 1234567))...)
		w.AddRow(xlsx.Number(0, -0.25))
		w.AddFilter()
		w.AddRow()
	})
	check := func(what string, ok bool, err error) {
		t.Helper()
		if !ok || err != nil {
			t.Errorf("%s is not as it was written: %v", what, err)
		}
	}
	rows, err := book.GetRows(name)
	check("a number", len(rows) == 2 && rows[0][27] == "1,234,567" && rows[1][0] == "-0.25", err)
	width, err := book.GetColWidth(name, "AB")
	check("a width", width == 12.5, err)
	view, err := book.GetSheetView("First", 0)
	check("the grid", view.ShowGridLines != nil && !*view.ShowGridLines, err)
	names := book.GetDefinedName()
	check("the filter", len(names) == 1 && names[0].RefersTo == "'Q''s & A'!$A$1:$AB$2" && names[0].Scope == name, nil)
	about, err := book.GetDocProps()
	check("the title", about.Title == properties.Title && about.Created == "2026-11-30T00:00:00Z", err)
	style, err := book.GetStyle(2)
	check("the font", style.Font.Bold && style.Font.Size == 16 && style.Font.Color == "112233", err)
	check("the look", style.Fill.Pattern == 1 && style.Alignment.WrapText && style.Alignment.Vertical == "top", nil)
}

func TestAFailedWriteIsReported(t *testing.T) {
	closed, out := io.Pipe()
	closed.Close()
	w := xlsx.NewWriter(out, properties)
	w.AddSheet(xlsx.Sheet{Name: "S", Widths: []float64{9}})
	for i := 0; i < xlsx.MaxRows && w.Err() == nil; i++ {
		w.AddRow(xlsx.Number(0, i))
	}
	if early, err := w.Err(), w.Close(); !errors.Is(early, io.ErrClosedPipe) || !errors.Is(err, io.ErrClosedPipe) {
		t.Errorf("got %v on the way, and %v at the end", early, err)
	}
}
