package reports

import (
	"strconv"

	"catseal/internal/i18n"
	"catseal/internal/reports/paper"
)

// The charts share their columns: a label, a bar, and its value in words.
const (
	chartRow       = 5.6
	chartBarLeft   = paper.Left + 76
	chartBarWidth  = 41.0
	chartBarHeight = 3.0
	chartValueLeft = chartBarLeft + chartBarWidth + 3
)

// mostFaultsShown is how many rules the PDF charts and explains.
const mostFaultsShown = 8

func (p pages) faultChart(faults []fault) {
	if len(faults) == 0 {
		return
	}
	shown := faults[:min(len(faults), mostFaultsShown)]
	greatest := 0
	for _, f := range shown {
		greatest = max(greatest, f.Count)
	}
	p.heading(p.lang.T("Findings by rule"), 3*chartRow)
	for _, f := range shown {
		value := p.lang.Int(f.Count) + " × " + p.lang.T(f.Severity.Label())
		p.chartBar(f.Title, value, float64(f.Count)/float64(greatest), severityTone(f.Severity).Ink)
	}
	if rest := faults[len(shown):]; len(rest) > 0 {
		findings := 0
		for _, f := range rest {
			findings += f.Count
		}
		more := i18n.Plural(len(rest), "Findings under {0:n} further rule: {1:n}", "Findings under {0:n} further rules: {1:n}", strconv.Itoa(findings))
		p.doc.Paragraph(paper.Left, paper.Small, more.In(p.lang), 1)
	}
}

func (p pages) completenessChart() {
	bars := CompletenessBars(p.Summary, p.lang)
	if len(bars) == 0 {
		return
	}
	p.heading(p.lang.T("Completeness"), 5*chartRow)
	for _, bar := range bars {
		p.chartBar(bar.Label, p.barValue(bar), float64(bar.Percent)/100, paper.Brand)
	}
}

func (p pages) chartBar(label, value string, share float64, color paper.Color) {
	const corner, narrowest = 0.6, 0.8
	doc := p.doc
	doc.Need(chartRow)
	middle := doc.Y + paper.Body.LineHeight()/2
	doc.Text(paper.Left, doc.Y, paper.Body, doc.Wrap(paper.Body, label, chartBarLeft-paper.Left-2, 1)...)
	doc.Box(chartBarLeft, middle-chartBarHeight/2, chartBarWidth, chartBarHeight, corner, paper.Plain.Tint)
	if share > 0 {
		doc.Box(chartBarLeft, middle-chartBarHeight/2, max(share*chartBarWidth, narrowest), chartBarHeight, corner, color)
	}
	doc.Text(chartValueLeft, middle-paper.Small.LineHeight()/2, paper.Small.In(paper.Ink), value)
	doc.Y += chartRow
}
