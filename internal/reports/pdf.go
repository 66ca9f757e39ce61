package reports

import (
	"io"

	"catseal/internal/reports/paper"
)

// pages is the PDF report while it is being set. It is for someone who
// decides rather than mends, so it stays short however many findings there are.
type pages struct {
	*report
	doc *paper.Document
}

func (r *report) writePDF(w io.Writer) error {
	p := pages{report: r, doc: paper.New(r.title(), r.lang, r.AsOf)}
	faults := r.faults()

	p.doc.Letterhead(r.lang.T("Check report"))
	p.subject()
	p.verdictPanel()
	p.figureTiles()
	p.faultChart(faults)
	p.completenessChart()
	p.factList()
	p.mainFaults(faults)
	p.lineTable()
	return p.doc.Write(w, r.lang.T("This report is not a certificate."))
}

func (p pages) subject() {
	name, byline := p.subjectLines()
	p.doc.Paragraph(paper.Left, paper.Title, name, 2)
	p.doc.Paragraph(paper.Left, paper.Body.In(paper.Muted), byline, 2)
	p.doc.Y += 4
}

func (p pages) verdictPanel() {
	const height, textLeft = 21, paper.Left + 21
	doc, tone := p.doc, p.verdictTone()
	doc.Box(paper.Left, doc.Y, paper.Width, height, 2, tone.Tint)
	doc.Verdict(paper.Left+11, doc.Y+height/2.0, 5.5, p.passed())
	y := doc.Y + 3.8
	y += doc.Text(textLeft, y, paper.Style{Size: 16, Bold: true, Color: tone.Ink}, p.verdict())
	doc.Text(textLeft, y, paper.Body, doc.Wrap(paper.Body, p.advice(), paper.Right-textLeft-2, 1)...)
	doc.Y += height + 3
}

func (p pages) figureTiles() {
	const height, gutter = 16, 3
	doc, figures := p.doc, p.figures()
	width := (paper.Width+gutter)/float64(len(figures)) - gutter
	for i, f := range figures {
		x := paper.Left + float64(i)*(width+gutter)
		number := paper.Style{Size: 15, Bold: true, Color: paper.Ink}
		if f.count > 0 {
			number.Color = severityTone(f.severity).Ink
		}
		doc.Box(x, doc.Y, width, height, 2, paper.Plain.Tint)
		y := doc.Y + 2 + doc.Text(x+4, doc.Y+2, number, p.lang.Int(f.count))
		doc.Text(x+4, y, paper.Small, f.label)
	}
	doc.Y += height
}

// heading starts a section, on a new page unless so much of it fits on this one.
func (p pages) heading(text string, following float64) {
	p.doc.Y += 7
	p.doc.Need(paper.Heading.LineHeight() + 2 + following)
	p.doc.Y += p.doc.Text(paper.Left, p.doc.Y, paper.Heading, text) + 2
}

func (p pages) factList() {
	const valueLeft = paper.Left + 42
	doc, value := p.doc, paper.Small.In(paper.Ink)
	row := func(label, text string) {
		lines := doc.Wrap(value, text, paper.Right-valueLeft, 5)
		labels := doc.Wrap(paper.Small, label, valueLeft-paper.Left-2, 2)
		doc.Need(float64(max(len(lines), len(labels))) * value.LineHeight())
		doc.Y += max(doc.Text(paper.Left, doc.Y, paper.Small, labels...), doc.Text(valueLeft, doc.Y, value, lines...)) + 0.5
	}
	facts := p.facts()
	p.heading(p.lang.T("What was checked"), float64(len(facts))*(value.LineHeight()+0.5))
	for _, f := range facts {
		row(f.label, f.value)
	}
	for _, note := range p.notes() {
		row(p.lang.T("Note"), note)
	}
	for _, g := range p.gaps() {
		row(p.lang.T("Not run, or only in part"), g.reason+" ("+g.names(p.lang)+")")
	}
	doc.Y++
	doc.Paragraph(paper.Left, paper.Small, p.ruleTally(), 2)
}
