package reports

import "catseal/internal/reports/xlsx"

func (b *workbook) addSummary() {
	b.out.AddSheet(xlsx.Sheet{Name: b.lang.T("Summary"), Widths: []float64{38, 76, 12, 12}, HiddenGrid: true})
	label := func(text string) xlsx.Cell { return styled(b.styles.label, text) }

	b.out.AddRow(styled(b.styles.title, b.lang.T("Check report")))
	b.out.AddRow(styled(b.styles.verdict, b.verdict()), styled(b.styles.verdict, b.advice()))
	b.out.AddRow()
	for _, f := range b.figures() {
		b.out.AddRow(label(f.label), xlsx.Number(b.styles.figure, f.count))
	}
	b.out.AddRow()
	for _, f := range b.facts() {
		b.out.AddRow(label(f.label), b.text(f.value))
	}
	for _, note := range b.notes() {
		b.out.AddRow(label(b.lang.T("Note")), b.text(note))
	}
	if faults := b.faults(); len(faults) > 0 {
		b.out.AddRow()
		b.addHeaders("Fault", "How to mend it", "Severity", "Findings")
		for _, f := range faults {
			b.out.AddRow(b.text(f.Title), b.text(f.Fix), b.severity(f.Severity), b.count(f.Count))
		}
	}
	if bars := CompletenessBars(b.Summary, b.lang); len(bars) > 0 {
		b.out.AddRow()
		b.addHeaders("Completeness", "Products")
		for _, bar := range bars {
			b.out.AddRow(b.text(bar.Label), b.text(b.barValue(bar)))
		}
	}
	if gaps := b.gaps(); len(gaps) > 0 {
		b.out.AddRow()
		b.addHeaders("Not run, or only in part", "Reason")
		for _, g := range gaps {
			b.out.AddRow(b.text(g.names(b.lang)), b.text(g.reason))
		}
	}
}

func (b *workbook) addRules() {
	b.out.AddSheet(xlsx.Sheet{Name: b.lang.T("Rules"), Widths: []float64{30, 42, 16, 14, 13, 80, 50}, FrozenHeader: true})
	b.addHeaders("Rule", "Fault", "Status", "Severity", "Findings", "Explanation", "Reason")
	for _, outcome := range b.Rules {
		about := Describe(outcome, b.lang)
		b.out.AddRow(b.text(outcome.ID), b.text(about.Title), b.text(b.lang.T(outcome.Status.Label())), b.severity(outcome.Severity),
			b.count(outcome.Count), b.text(about.Explanation), b.text(outcome.Reason.In(b.lang)))
	}
	b.out.AddFilter()
}
