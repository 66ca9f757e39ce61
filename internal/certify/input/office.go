package input

import (
	"bytes"
	"encoding/binary"
	"errors"
	"io"
	"strings"

	"catseal/internal/certify/input/filetype"
)

// Office files are containers, so their first bytes do not tell them apart.
var (
	excel        = filetype.Type{Label: "an Excel workbook"}
	word         = filetype.Type{Label: "a Word document"}
	powerPoint   = filetype.Type{Label: "a PowerPoint presentation"}
	spreadsheet  = filetype.Type{Label: "an OpenDocument spreadsheet"}
	openDocument = filetype.Type{Label: "an OpenDocument file"}
)

// officeType reports whether the ZIP is really an office document.
func (a *Archive) officeType() (filetype.Type, bool) {
	has := func(name string) bool { return a.byName[name] != nil }
	switch {
	case has("xl/workbook.xml"), has("xl/workbook.bin"):
		return excel, true
	case has("word/document.xml"):
		return word, true
	case has("ppt/presentation.xml"):
		return powerPoint, true
	case has("mimetype") && has("content.xml"):
		// If it cannot be read, the vaguer name will do.
		if head, _ := a.byName["mimetype"].head(filetype.HeadSize); bytes.Contains(head, []byte("spreadsheet")) {
			return spreadsheet, true
		}
		return openDocument, true
	}
	return filetype.Unknown, false
}

// oldOfficeType looks for the main stream's name in the directory of a compound file.
func oldOfficeType(data io.ReaderAt) (filetype.Type, error) {
	const sectorShiftAt, directoryAt, largestShift = 30, 48, 12
	header := make([]byte, directoryAt+4)
	if _, err := data.ReadAt(header, 0); err != nil && !errors.Is(err, io.EOF) {
		return filetype.Unknown, err
	}
	sector := int64(binary.LittleEndian.Uint32(header[directoryAt:]))
	directory := make([]byte, 1<<largestShift)
	if _, err := data.ReadAt(directory, (sector+1)<<min(header[sectorShiftAt], largestShift)); err != nil && !errors.Is(err, io.EOF) {
		return filetype.Unknown, err
	}
	switch names := strings.ReplaceAll(string(directory), "\x00", ""); {
	case strings.Contains(names, "WordDocument"):
		return word, nil
	case strings.Contains(names, "Workbook"), strings.Contains(names, "Book"):
		return excel, nil
	default:
		return filetype.OldOffice, nil
	}
}
