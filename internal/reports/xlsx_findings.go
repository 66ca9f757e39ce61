package reports

import (
	"slices"
	"strconv"

	"github.com/xuri/excelize/v2"

	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

// findingColumns has what a clerk needs first on the left.
var findingColumns = []struct {
	header i18n.Text
	width  float64
}{
	{"Severity", 14}, {"Product", 22}, {"Fault", 34}, {"Value", 24}, {"What is wrong", 60}, {"How to mend it", 46},
	{"Line", 10}, {"Column", 11}, {"Rule", 26}, {"Path", 100},
}

// findingsSheet streams its rows to a temporary file.
type findingsSheet struct {
	stream *excelize.StreamWriter
	number int
	rows   int
}

// addFindings goes on to another sheet whenever one is full.
func (b *workbook) addFindings() error {
	titles := map[string]string{}
	for _, outcome := range b.Rules {
		titles[outcome.ID] = Describe(outcome, b.lang).Title
	}
	sheet, err := b.startFindingsSheet(1)
	if err != nil {
		return err
	}
	for finding, err := range b.all {
		if err != nil {
			return err
		}
		if sheet.rows > b.rowsPerSheet {
			if err := b.finishFindingsSheet(sheet); err != nil {
				return err
			}
			if sheet, err = b.startFindingsSheet(sheet.number + 1); err != nil {
				return err
			}
		}
		if err := sheet.add(b.findingRow(&finding, titles[finding.Rule])); err != nil {
			return err
		}
	}
	return b.finishFindingsSheet(sheet)
}

func (b *workbook) findingRow(f *rule.Finding, title string) []any {
	line, column := excelize.Cell{StyleID: b.styles.position}, excelize.Cell{StyleID: b.styles.position}
	if f.Line > 0 {
		line.Value, column.Value = f.Line, f.Column
	}
	return []any{
		b.severity(f.Severity), b.text(f.Product), b.text(title), b.text(f.Value),
		b.text(f.Message.In(b.lang)), b.text(f.Suggestion.In(b.lang)), line, column, b.text(f.Rule), b.text(f.Path),
	}
}

func (b *workbook) startFindingsSheet(number int) (*findingsSheet, error) {
	name := b.lang.T("Findings")
	if number > 1 {
		name += " " + strconv.Itoa(number)
	}
	if _, err := b.file.NewSheet(name); err != nil {
		return nil, err
	}
	stream, err := b.file.NewStreamWriter(name)
	if err != nil {
		return nil, err
	}
	headers := make([]any, len(findingColumns))
	// The library writes the width that was set last first, and Excel expects column A there.
	for i, column := range slices.Backward(findingColumns) {
		headers[i] = styled(b.styles.header, b.lang.T(column.header))
		if err := stream.SetColWidth(i+1, i+1, column.width); err != nil {
			return nil, err
		}
	}
	if err := stream.SetPanes(frozenHeader()); err != nil {
		return nil, err
	}
	sheet := &findingsSheet{stream: stream, number: number}
	return sheet, sheet.add(headers)
}

func (s *findingsSheet) add(cells []any) error {
	s.rows++
	return s.stream.SetRow(cellName(0, s.rows), cells)
}

func (b *workbook) finishFindingsSheet(s *findingsSheet) error {
	// The filter's range is known only now, and it is written after the rows.
	if err := b.file.AutoFilter(s.stream.Sheet, "A1:"+cellName(len(findingColumns)-1, s.rows), nil); err != nil {
		return err
	}
	return s.stream.Flush()
}
