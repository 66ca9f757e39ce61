// Package xlsx streams a workbook of text and number cells, one sheet after another.
//
// A spreadsheet library would do, but builds its tables for formulas and charts
// at every start of the program, which portal check cannot afford.
// Tests read what is written here back with one.
package xlsx

import (
	"archive/zip"
	"bufio"
	"fmt"
	"io"
	"strconv"
	"time"
)

// MaxRows is how many rows a sheet can have.
const MaxRows = 1 << 20

// Properties describe a workbook.
type Properties struct {
	Title, Creator, Language string
	Created                  time.Time
}

// Sheet is the layout of a sheet.
type Sheet struct {
	// Name must be unique, at most 31 characters long, and without any of []:*?/\.
	Name string
	// Widths are those of the columns, in characters.
	Widths []float64
	// FrozenHeader keeps the first row in view.
	FrozenHeader, HiddenGrid bool
}

type sheet struct {
	Sheet
	rows int
	// filteredRows is 0 without a filter.
	filteredRows int
}

// Writer writes a workbook. After an error it does nothing: see [Writer.Err].
type Writer struct {
	properties Properties
	archive    *zip.Writer
	// part is the file of the archive that is being written.
	part   *bufio.Writer
	err    error
	styles []Style
	sheets []sheet
}

// NewWriter starts a workbook, which needs at least one sheet.
func NewWriter(out io.Writer, properties Properties) *Writer {
	return &Writer{properties: properties, archive: zip.NewWriter(out), part: bufio.NewWriterSize(nil, 64<<10), styles: []Style{{}}}
}

// Err returns the first error in writing.
func (w *Writer) Err() error { return w.err }

func (w *Writer) write(text string) {
	if w.err == nil {
		_, w.err = w.part.WriteString(text)
	}
}

func (w *Writer) startPart(name string) {
	if w.err == nil {
		var entry io.Writer
		entry, w.err = w.archive.CreateHeader(&zip.FileHeader{Name: name, Method: zip.Deflate, Modified: w.properties.Created})
		w.part.Reset(entry)
	}
	w.write(`<?xml version="1.0" encoding="UTF-8" standalone="yes"?>` + "\n")
}

func (w *Writer) endPart() {
	if w.err == nil {
		w.err = w.part.Flush()
	}
}

// AddSheet ends the sheet at hand, and starts the next.
func (w *Writer) AddSheet(layout Sheet) {
	w.endSheet()
	w.sheets = append(w.sheets, sheet{Sheet: layout})
	w.startPart("xl/" + sheetPath(len(w.sheets)))
	w.write(`<worksheet xmlns="` + mainNamespace + `"><sheetViews>`)
	w.write(fmt.Sprintf(`<sheetView showGridLines="%t" tabSelected="%t" workbookViewId="0">`, !layout.HiddenGrid, len(w.sheets) == 1))
	if layout.FrozenHeader {
		w.write(`<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>`)
	}
	w.write(`</sheetView></sheetViews><sheetFormatPr defaultRowHeight="15"/><cols>`)
	for i, width := range layout.Widths {
		w.write(fmt.Sprintf(`<col min="%d" max="%[1]d" width="%g" customWidth="1"/>`, i+1, width))
	}
	w.write(`</cols><sheetData>`)
}

func (w *Writer) sheet() *sheet { return &w.sheets[len(w.sheets)-1] }

// AddRow adds a row to the sheet at hand.
func (w *Writer) AddRow(cells ...Cell) {
	s := w.sheet()
	s.rows++
	row := strconv.Itoa(s.rows)
	w.write(`<row r="` + row + `">`)
	for i, cell := range cells {
		w.write(cell.markup(columnName(i) + row))
	}
	w.write(`</row>`)
}

// Rows counts the rows of the sheet at hand.
func (w *Writer) Rows() int { return w.sheet().rows }

// AddFilter lets the first row of the sheet at hand filter those that it has so far.
func (w *Writer) AddFilter() { w.sheet().filteredRows = w.sheet().rows }

func (s *sheet) filterRange() string {
	return fmt.Sprintf("$A$1:$%s$%d", columnName(len(s.Widths)-1), s.filteredRows)
}

func (w *Writer) endSheet() {
	if len(w.sheets) == 0 {
		return
	}
	w.write(`</sheetData>`)
	if s := w.sheet(); s.filteredRows > 0 {
		w.write(`<autoFilter ref="` + s.filterRange() + `"/>`)
	}
	w.write(`</worksheet>`)
	w.endPart()
}

// Close completes the workbook, but does not close the underlying writer.
func (w *Writer) Close() error {
	w.endSheet()
	for _, part := range w.closingParts() {
		w.startPart(part.name)
		w.write(part.content)
		w.endPart()
	}
	if w.err == nil {
		w.err = w.archive.Close()
	}
	return w.err
}
