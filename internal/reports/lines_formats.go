package reports

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"catseal/internal/certify/model"
	"catseal/internal/certify/rule"
	"catseal/internal/reports/paper"
	"catseal/internal/reports/xlsx"
)

// shortTableRows keeps the text and the PDF report readable. The others list all lines that the result has.
const shortTableRows = 50

// lineTableText is empty unless there was a catalog, since a terminal has no use for a mere copy of the lines.
func (r *report) lineTableText() string {
	if r.Lines == nil || r.Lines.Catalog == nil {
		return ""
	}
	table := NewLineTable(r.Lines, r.lang, shortTableRows)
	rows, widths := [][]string{table.Headers}, make([]int, len(table.Headers))
	for _, cells := range table.Rows {
		row := make([]string, len(cells))
		for i, cell := range cells {
			row[i] = cell.String()
		}
		rows = append(rows, row)
	}
	for _, row := range rows {
		for i, text := range row {
			widths[i] = max(widths[i], utf8.RuneCountInString(text))
		}
	}
	var out strings.Builder
	out.WriteString("\n" + strings.TrimSpace(table.Caption+" "+table.Notice) + "\n")
	for _, row := range rows {
		var line strings.Builder
		for i, text := range row {
			line.WriteString("  " + text + strings.Repeat(" ", widths[i]-utf8.RuneCountInString(text)))
		}
		out.WriteString(strings.TrimRight(line.String(), " ") + "\n")
	}
	if len(r.Findings) == 0 {
		out.WriteString("\n")
	}
	return out.String()
}

func (p pages) lineTable() {
	table := NewLineTable(p.Lines, p.lang, shortTableRows)
	if table == nil {
		return
	}
	headers := make([]LineCell, len(table.Headers))
	for i, header := range table.Headers {
		headers[i].Text = header
	}
	p.heading(p.lang.T("Lines"), 30)
	p.doc.Paragraph(paper.Left, paper.Small, strings.TrimSpace(table.Caption+" "+table.Notice), 3)
	p.doc.Y += 2
	p.lineRow(headers, paper.Small)
	for _, row := range table.Rows {
		before := p.doc.Y
		if p.doc.Need(mostRowLines*paper.Small.LineHeight() + 2); p.doc.Y < before {
			p.lineRow(headers, paper.Small)
		}
		p.lineRow(row, paper.Small.In(paper.Ink))
	}
}

const mostRowLines = 4

func (p pages) lineRow(cells []LineCell, style paper.Style) {
	shares := []float64{0.07, 0.23, 0.12, 0.12, 0.15, 0.15, 0.16}
	x, height := float64(paper.Left), 0.0
	for i, cell := range cells {
		width, own := shares[i]*paper.Width, style
		if cell.Differs {
			own.Bold, own.Color = true, paper.Bad.Ink
		}
		used := p.doc.Text(x, p.doc.Y, own, p.doc.Wrap(own, cell.Text, width-1, mostRowLines/2)...)
		used += p.doc.Text(x, p.doc.Y+used, style, p.doc.Wrap(style, cell.Expected, width-1, mostRowLines/2)...)
		x, height = x+width, max(height, used)
	}
	p.doc.Y += height + 1
	p.doc.Rule(p.doc.Y)
	p.doc.Y++
}

// addLines gives each stated and expected value a column, so that they can be filtered and calculated with.
func (b *workbook) addLines() {
	if b.Lines == nil {
		return
	}
	b.out.AddSheet(xlsx.Sheet{Name: b.lang.T("Lines"), Widths: []float64{10, 26, 24, 24, 12, 18, 9, 15, 12, 16, 12, 12}, FrozenHeader: true})
	b.addHeaders("No.", "Result", "Product", "Catalog product", "Quantity", "Catalog quantity", "Unit", "Catalog unit", "Price", "Catalog price", "Currency", "Price for")
	for i := range b.Lines.Rows {
		b.out.AddRow(b.lineRow(&b.Lines.Rows[i])...)
	}
	b.out.AddFilter()
	if notice := lineNotice(b.Lines, len(b.Lines.Rows), b.lang); notice != "" {
		b.out.AddRow()
		b.out.AddRow(b.text(""), b.text(notice))
	}
}

func (b *workbook) lineRow(row *model.LineRow) []xlsx.Cell {
	result := b.text(b.lang.T(lineResult(row)))
	if row.Product.Differs || row.Unit.Differs {
		result.Style = b.styles.severity[rule.Error]
	} else if row.Differs() {
		result.Style = b.styles.severity[rule.Warning]
	}
	return []xlsx.Cell{
		b.text(row.Number), result, b.text(row.Product.Stated), b.text(row.Product.Expected),
		b.number(row.Quantity.Stated), b.number(row.Quantity.Expected), b.text(row.Unit.Stated), b.text(row.Unit.Expected),
		b.number(row.Price.Stated), b.number(row.Price.Expected), b.text(row.Currency), b.number(row.Per),
	}
}

// number makes a cell to calculate with, or a text if that would lose digits.
func (b *workbook) number(text string) xlsx.Cell {
	const exactDigits = 15
	value, err := strconv.ParseFloat(text, 64)
	if err != nil || len(text) > exactDigits || strings.Trim(text, "+-.0123456789") != "" {
		return b.text(text)
	}
	return xlsx.Number(0, value)
}
