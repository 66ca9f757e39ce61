package reports

import (
	"io"

	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
	"catseal/internal/reports/paper"
	"catseal/internal/reports/xlsx"
)

// workbook is the Excel report while it is being written.
type workbook struct {
	*report
	out    *xlsx.Writer
	styles cellStyles
	// rowsPerSheet is how many findings fit below a sheet's header.
	rowsPerSheet int
}

type cellStyles struct {
	text, count, position, figure, label, header, title, verdict xlsx.StyleID
	severity                                                     map[rule.Severity]xlsx.StyleID
}

func (r *report) writeXLSX(w io.Writer) error {
	return r.writeWorkbook(w, xlsx.MaxRows-1)
}

func (r *report) writeWorkbook(w io.Writer, rowsPerSheet int) error {
	properties := xlsx.Properties{Title: r.title(), Creator: "CatSeal", Language: string(r.lang), Created: r.AsOf}
	book := &workbook{report: r, out: xlsx.NewWriter(w, properties), rowsPerSheet: rowsPerSheet}
	book.defineStyles()
	book.addSummary()
	if err := book.addFindings(); err != nil {
		return err
	}
	book.addLines()
	book.addRules()
	return book.out.Close()
}

func (b *workbook) defineStyles() {
	define := func(format xlsx.NumberFormat, style xlsx.Style) xlsx.StyleID {
		style.Format, style.AtTop, style.Wrapped = format, true, format == xlsx.AsText
		style.AtLeft = style.Bold // Bold numbers stand among texts.
		return b.out.AddStyle(style)
	}
	verdict := b.verdictTone()
	b.styles = cellStyles{
		text:     define(xlsx.AsText, xlsx.Style{}),
		count:    define(xlsx.Thousands, xlsx.Style{}),
		position: define(xlsx.Integer, xlsx.Style{}),
		figure:   define(xlsx.Thousands, xlsx.Style{Bold: true}),
		label:    define(xlsx.AsText, xlsx.Style{Ink: paper.Muted.Hex()}),
		header:   define(xlsx.AsText, xlsx.Style{Bold: true, Ink: paper.White.Hex(), Fill: paper.Brand.Hex()}),
		title:    define(xlsx.AsText, xlsx.Style{Bold: true, Points: 16}),
		verdict:  define(xlsx.AsText, xlsx.Style{Bold: true, Ink: verdict.Ink.Hex(), Fill: verdict.Tint.Hex()}),
		severity: map[rule.Severity]xlsx.StyleID{},
	}
	for _, severity := range []rule.Severity{rule.Error, rule.Warning, rule.Info, rule.Off} {
		tone := severityTone(severity)
		b.styles.severity[severity] = define(xlsx.AsText, xlsx.Style{Ink: tone.Ink.Hex(), Fill: tone.Tint.Hex()})
	}
}

func styled(style xlsx.StyleID, text string) xlsx.Cell { return xlsx.Text(style, printableLines(text)) }

func (b *workbook) text(value string) xlsx.Cell { return styled(b.styles.text, value) }

func (b *workbook) count(n int) xlsx.Cell { return xlsx.Number(b.styles.count, n) }

func (b *workbook) severity(severity rule.Severity) xlsx.Cell {
	return styled(b.styles.severity[severity], b.lang.T(severity.Label()))
}

func (b *workbook) addHeaders(labels ...i18n.Text) {
	cells := make([]xlsx.Cell, len(labels))
	for i, label := range labels {
		cells[i] = styled(b.styles.header, b.lang.T(label))
	}
	b.out.AddRow(cells...)
}
