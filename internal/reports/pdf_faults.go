package reports

import (
	"catseal/internal/reports/paper"
)

const examplesPerFault = 2

// A passage is wrapped text, measured before it is set.
type passage struct {
	style  paper.Style
	lines  []string
	indent float64
	// before is the space above it.
	before float64
}

func (p pages) mainFaults(faults []fault) {
	examples := 0
	for i, f := range faults[:min(len(faults), mostFaultsShown)] {
		passages := p.explain(f)
		height := 5.0
		for _, text := range passages {
			height += text.before + float64(len(text.lines))*text.style.LineHeight()
		}
		if i == 0 {
			p.heading(p.lang.T("The main faults and how to mend them"), height)
		}
		p.doc.Need(height)
		p.faultCard(f, passages)
		examples += min(len(f.findings), examplesPerFault)
	}
	if examples < p.Counts.Total() {
		p.doc.Paragraph(paper.Left, paper.Small, p.cutNotice(examples, p.Counts.Total()), 2)
	}
}

func (p pages) explain(f fault) []passage {
	var passages []passage
	add := func(style paper.Style, text string, indent, before float64, mostLines int) {
		if text != "" {
			passages = append(passages, passage{style, p.doc.Wrap(style, text, paper.Width-indent, mostLines), indent, before})
		}
	}
	const inset, exampleInset = 4, 8
	add(paper.Style{Size: 11, Bold: true, Color: paper.Ink}, f.Title, inset, 0, 2)
	add(paper.Small.In(severityTone(f.Severity).Ink), p.lang.T(f.Severity.Label())+" · "+p.findingCount(f.Count)+" · "+f.ID, inset, 0, 1)
	add(paper.Body, f.Explanation, inset, 1.5, 8)
	add(paper.Strong, f.Fix, inset, 1, 5)
	for _, finding := range f.findings[:min(len(f.findings), examplesPerFault)] {
		add(paper.Small, printable(p.place(finding)), exampleInset, 2, 1)
		add(paper.Small.In(paper.Ink), printable(finding.Message.In(p.lang)), exampleInset, 0, 4)
		add(paper.Small.In(paper.Good.Ink), printable(finding.Suggestion.In(p.lang)), exampleInset, 0, 3)
	}
	return passages
}

func (p pages) faultCard(f fault, passages []passage) {
	doc, top := p.doc, p.doc.Y
	for _, text := range passages {
		doc.Y += text.before
		doc.Y += doc.Text(paper.Left+text.indent, doc.Y, text.style, text.lines...)
	}
	doc.Box(paper.Left, top+0.8, 0.9, doc.Y-top-0.8, 0.4, severityTone(f.Severity).Ink)
	doc.Y += 5
}
