package reports

import (
	"slices"
	"strconv"
	"strings"

	"catseal/internal/certify/model"
	"catseal/internal/i18n"
)

// LineTable is the lines of a business document, worded for a reader.
type LineTable struct {
	// Caption says what the lines were compared with, and Notice which are left out, if any.
	Caption, Notice string
	Headers         []string
	Rows            [][]LineCell
}

// LineCell is what a line states, or what came of its comparison.
type LineCell struct {
	Text string
	// Differs marks what is not as in the catalog, and Expected then says what is, if anything.
	Differs  bool
	Expected string
}

// String puts the catalog's value beside the stated one.
func (c LineCell) String() string {
	if c.Expected == "" {
		return c.Text
	}
	return c.Text + " (" + c.Expected + ")"
}

// NewLineTable words at most so many lines, preferring those that differ. It is nil if lines is.
func NewLineTable(lines *model.Lines, lang i18n.Lang, most int) *LineTable {
	if lines == nil {
		return nil
	}
	table := &LineTable{Caption: lineCaption(lines, lang)}
	headers := []i18n.Text{"No.", "Product", "Quantity", "Unit", "Price"}
	if lines.Catalog != nil {
		headers = append(headers, "Catalog price", "Result")
	}
	for _, header := range headers {
		table.Headers = append(table.Headers, lang.T(header))
	}
	for _, row := range model.FirstRows(slices.Values(lines.Rows), lines.Differing, most) {
		table.Rows = append(table.Rows, lineCells(&row, lang)[:len(headers)])
	}
	table.Notice = lineNotice(lines, len(table.Rows), lang)
	return table
}

func lineCaption(lines *model.Lines, lang i18n.Lang) string {
	if lines.Catalog == nil {
		return lang.T("The lines were not compared with a catalog.")
	}
	return printable(lang.T("Compared with the catalog {0}, version {1}. Lines that differ: {2:n} of {3:n}.",
		lines.Catalog.ID, lines.Catalog.Version, strconv.Itoa(lines.Differing), strconv.Itoa(lines.Total)))
}

func lineNotice(lines *model.Lines, shown int, lang i18n.Lang) string {
	switch {
	case shown == lines.Total:
		return ""
	case lines.Differing == 0:
		return lang.T("The first {0:n} of {1:n} lines are shown.", strconv.Itoa(shown), strconv.Itoa(lines.Total))
	default:
		return lang.T("{0:n} of {1:n} lines are shown. Those that differ were preferred.", strconv.Itoa(shown), strconv.Itoa(lines.Total))
	}
}

func lineCells(row *model.LineRow, lang i18n.Lang) []LineCell {
	cell := func(value model.Compared, format func(string) string) LineCell {
		c := LineCell{Text: printable(format(value.Stated)), Differs: value.Differs}
		if value.Differs && value.Expected != "" {
			c.Expected = printable(lang.T("catalog: {0}", format(value.Expected)))
		}
		return c
	}
	price := func(amount string) string {
		switch {
		case amount == "":
			return ""
		case row.Per == "1":
			return printable(strings.TrimSpace(lang.Decimal(amount) + " " + row.Currency))
		default:
			return printable(lang.T("{0:n} {1} for {2:n}", amount, row.Currency, row.Per))
		}
	}
	return []LineCell{
		{Text: printable(row.Number)}, cell(row.Product, printable), cell(row.Quantity, lang.Decimal), cell(row.Unit, printable),
		{Text: price(row.Price.Stated), Differs: row.Price.Differs}, {Text: price(row.Price.Expected)},
		{Text: lang.T(lineResult(row)), Differs: row.Differs()},
	}
}

func lineResult(row *model.LineRow) i18n.Text {
	switch {
	case row.Product.Differs:
		return "Not in the catalog"
	case row.Unit.Differs:
		return "Unit differs"
	case row.Price.Differs && row.Quantity.Differs:
		return "Quantity and price differ"
	case row.Price.Differs:
		return "Price differs"
	case row.Quantity.Differs:
		return "Quantity differs"
	case row.Product.Expected == "":
		return "Not compared"
	case row.Price.Stated != "" && row.Price.Expected == "":
		return "Price not compared"
	default:
		return "Matches"
	}
}
