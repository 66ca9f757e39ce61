package reports

import (
	"cmp"
	"strconv"

	"catseal/internal/certify/rule"
	"catseal/internal/reports/xlsx"
)

// addFindings goes on to another sheet whenever one is full.
func (b *workbook) addFindings() error {
	titles := map[string]string{}
	for _, outcome := range b.Rules {
		titles[outcome.ID] = Describe(outcome, b.lang).Title
	}
	name, sheets := b.lang.T("Findings"), 1
	b.startFindingsSheet(name)
	for finding, err := range b.all {
		if err := cmp.Or(err, b.out.Err()); err != nil {
			return err
		}
		if b.out.Rows() > b.rowsPerSheet {
			sheets++
			b.out.AddFilter()
			b.startFindingsSheet(name + " " + strconv.Itoa(sheets))
		}
		b.addFinding(&finding, titles[finding.Rule])
	}
	b.out.AddFilter()
	return nil
}

// startFindingsSheet puts what a clerk needs first on the left.
func (b *workbook) startFindingsSheet(name string) {
	b.out.AddSheet(xlsx.Sheet{Name: name, Widths: []float64{14, 22, 34, 24, 60, 46, 10, 11, 26, 100}, FrozenHeader: true})
	b.addHeaders("Severity", "Product", "Fault", "Value", "What is wrong", "How to mend it", "Line", "Column", "Rule", "Path")
}

func (b *workbook) addFinding(f *rule.Finding, title string) {
	var line, column xlsx.Cell
	if f.Line > 0 {
		line, column = xlsx.Number(b.styles.position, f.Line), xlsx.Number(b.styles.position, f.Column)
	}
	b.out.AddRow(b.severity(f.Severity), b.text(f.Product), b.text(title), b.text(f.Value),
		b.text(f.Message.In(b.lang)), b.text(f.Suggestion.In(b.lang)), line, column, b.text(f.Rule), b.text(f.Path))
}
