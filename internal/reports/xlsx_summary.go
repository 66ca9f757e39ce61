package reports

import (
	"errors"
	"strconv"

	"github.com/xuri/excelize/v2"

	"catseal/internal/i18n"
)

// smallSheet is filled in memory, row by row, and keeps its errors for the end.
type smallSheet struct {
	file *excelize.File
	name string
	row  int
	err  error
}

func (s *smallSheet) keep(err error) { s.err = errors.Join(s.err, err) }

func (s *smallSheet) setWidths(widths ...float64) {
	for i, width := range widths {
		s.keep(s.file.SetColWidth(s.name, columnName(i), columnName(i), width))
	}
}

func (s *smallSheet) add(cells ...excelize.Cell) {
	s.row++
	for i, cell := range cells {
		at := cellName(i, s.row)
		s.keep(s.file.SetCellValue(s.name, at, cell.Value))
		s.keep(s.file.SetCellStyle(s.name, at, at, cell.StyleID))
	}
}

// columnName names a column by its index from 0. No sheet here goes past Z.
func columnName(column int) string { return string(rune('A' + column)) }

func cellName(column, row int) string { return columnName(column) + strconv.Itoa(row) }

func (b *workbook) headers(labels ...i18n.Text) []excelize.Cell {
	cells := make([]excelize.Cell, len(labels))
	for i, label := range labels {
		cells[i] = styled(b.styles.header, b.lang.T(label))
	}
	return cells
}

func (b *workbook) addSummary() error {
	sheet := &smallSheet{file: b.file, name: b.lang.T("Summary")}
	sheet.keep(b.file.SetSheetName(b.file.GetSheetName(0), sheet.name))
	sheet.keep(b.file.SetSheetView(sheet.name, 0, &excelize.ViewOptions{ShowGridLines: new(false)}))
	sheet.setWidths(38, 76, 12, 12)
	label := func(text string) excelize.Cell { return styled(b.styles.label, text) }

	sheet.add(styled(b.styles.title, b.lang.T("Check report")))
	sheet.add(styled(b.styles.verdict, b.verdict()), styled(b.styles.verdict, b.advice()))
	sheet.add()
	for _, f := range b.figures() {
		sheet.add(label(f.label), excelize.Cell{StyleID: b.styles.figure, Value: f.count})
	}
	sheet.add()
	for _, f := range b.facts() {
		sheet.add(label(f.label), b.text(f.value))
	}
	for _, note := range b.notes() {
		sheet.add(label(b.lang.T("Note")), b.text(note))
	}
	if faults := b.faults(); len(faults) > 0 {
		sheet.add()
		sheet.add(b.headers("Fault", "How to mend it", "Severity", "Findings")...)
		for _, f := range faults {
			sheet.add(b.text(f.Title), b.text(f.Fix), b.severity(f.Severity), b.count(f.Count))
		}
	}
	if bars := CompletenessBars(b.Summary, b.lang); len(bars) > 0 {
		sheet.add()
		sheet.add(b.headers("Completeness", "Products")...)
		for _, bar := range bars {
			sheet.add(b.text(bar.Label), b.text(b.barValue(bar)))
		}
	}
	if gaps := b.gaps(); len(gaps) > 0 {
		sheet.add()
		sheet.add(b.headers("Not run, or only in part", "Reason")...)
		for _, g := range gaps {
			sheet.add(b.text(g.names(b.lang)), b.text(g.reason))
		}
	}
	return sheet.err
}

func (b *workbook) addRules() error {
	sheet := &smallSheet{file: b.file, name: b.lang.T("Rules")}
	if _, err := b.file.NewSheet(sheet.name); err != nil {
		return err
	}
	sheet.setWidths(30, 42, 16, 14, 13, 80, 50)
	headers := b.headers("Rule", "Fault", "Status", "Severity", "Findings", "Explanation", "Reason")
	sheet.add(headers...)
	for _, outcome := range b.Rules {
		about := Describe(outcome, b.lang)
		sheet.add(b.text(outcome.ID), b.text(about.Title), b.text(b.lang.T(outcome.Status.Label())), b.severity(outcome.Severity),
			b.count(outcome.Count), b.text(about.Explanation), b.text(outcome.Reason.In(b.lang)))
	}
	sheet.keep(b.file.SetPanes(sheet.name, frozenHeader()))
	sheet.keep(b.file.AutoFilter(sheet.name, "A1:"+cellName(len(headers)-1, sheet.row), nil))
	return sheet.err
}

func frozenHeader() *excelize.Panes {
	return &excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft"}
}
