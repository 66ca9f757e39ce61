package reports

import (
	"archive/zip"
	"errors"
	"io"
	"time"

	"github.com/xuri/excelize/v2"

	"catseal/internal/certify/rule"
	"catseal/internal/reports/paper"
)

// workbook is the Excel report while it is being filled.
type workbook struct {
	*report
	file   *excelize.File
	styles cellStyles
	// rowsPerSheet is how many findings fit below a sheet's header.
	rowsPerSheet int
}

// cellStyles are ids of the workbook's styles.
type cellStyles struct {
	text, count, position, figure, label, header, title, verdict int
	severity                                                     map[rule.Severity]int
}

func (r *report) writeXLSX(w io.Writer) error {
	return r.writeWorkbook(w, excelize.TotalRows-1)
}

func (r *report) writeWorkbook(w io.Writer, rowsPerSheet int) (err error) {
	book := &workbook{report: r, file: excelize.NewFile(), rowsPerSheet: rowsPerSheet}
	defer func() { err = errors.Join(err, book.file.Close()) }()

	for _, step := range []func() error{book.setProperties, book.defineStyles, book.addSummary, book.addFindings, book.addLines, book.addRules} {
		if err := step(); err != nil {
			return err
		}
	}
	// Left alone, the library would gather the whole archive in a buffer first.
	book.file.SetZipWriter(func(io.Writer) excelize.ZipWriter { return zip.NewWriter(w) })
	return book.file.Write(io.Discard)
}

func (b *workbook) setProperties() error {
	day := b.AsOf.UTC().Format(time.RFC3339)
	return b.file.SetDocProps(&excelize.DocProperties{
		Title: b.title(), Creator: "CatSeal", Language: string(b.lang), Created: day, Modified: day,
	})
}

// The number formats that Excel has built in.
const (
	formatInteger   = 1
	formatThousands = 3
	formatText      = 49
)

func (b *workbook) defineStyles() error {
	var faults []error
	define := func(numberFormat int, font excelize.Font, background paper.Color) int {
		font.Family, font.Size = "Calibri", max(font.Size, 11)
		style := &excelize.Style{
			NumFmt: numberFormat, Font: &font,
			Alignment: &excelize.Alignment{Vertical: "top", WrapText: numberFormat == formatText},
		}
		if font.Bold {
			style.Alignment.Horizontal = "left" // Bold numbers stand among texts.
		}
		if background != paper.White {
			style.Fill = excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{background.Hex()}}
		}
		id, err := b.file.NewStyle(style)
		faults = append(faults, err)
		return id
	}
	verdict := b.verdictTone()
	b.styles = cellStyles{
		// The text format keeps a value text even when the reader edits its cell.
		text:     define(formatText, excelize.Font{}, paper.White),
		count:    define(formatThousands, excelize.Font{}, paper.White),
		position: define(formatInteger, excelize.Font{}, paper.White),
		figure:   define(formatThousands, excelize.Font{Bold: true}, paper.White),
		label:    define(formatText, excelize.Font{Color: paper.Muted.Hex()}, paper.White),
		header:   define(formatText, excelize.Font{Bold: true, Color: paper.White.Hex()}, paper.Brand),
		title:    define(formatText, excelize.Font{Bold: true, Size: 16}, paper.White),
		verdict:  define(formatText, excelize.Font{Bold: true, Color: verdict.Ink.Hex()}, verdict.Tint),
		severity: map[rule.Severity]int{},
	}
	for _, severity := range []rule.Severity{rule.Error, rule.Warning, rule.Info, rule.Off} {
		tone := severityTone(severity)
		b.styles.severity[severity] = define(formatText, excelize.Font{Color: tone.Ink.Hex()}, tone.Tint)
	}
	return errors.Join(faults...)
}

// text makes a cell that Excel never evaluates. The library cuts it to the
// 32,767 characters that a cell can hold.
func (b *workbook) text(value string) excelize.Cell {
	return styled(b.styles.text, value)
}

func styled(style int, text string) excelize.Cell {
	if text == "" {
		return excelize.Cell{StyleID: style}
	}
	return excelize.Cell{StyleID: style, Value: printableLines(text)}
}

func (b *workbook) count(n int) excelize.Cell {
	return excelize.Cell{StyleID: b.styles.count, Value: n}
}

func (b *workbook) severity(severity rule.Severity) excelize.Cell {
	return styled(b.styles.severity[severity], b.lang.T(severity.Label()))
}
