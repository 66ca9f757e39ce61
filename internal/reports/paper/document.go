package paper

import (
	"io"
	"strconv"
	"time"

	"codeberg.org/go-pdf/fpdf"

	"catseal/internal/i18n"
)

// The part of an A4 page that is written on.
const (
	Left   = 20.0
	Right  = 190.0
	Width  = Right - Left
	Top    = 16.0
	Bottom = 274.0
)

// Document is a PDF in the making. Its methods keep any error for [Document.Write].
type Document struct {
	// Y is where the next block starts on the current page.
	Y float64

	pdf    *fpdf.Fpdf
	lang   i18n.Lang
	glyphs glyphs
}

// New starts a document with its first page. The date is stored in place of
// the clock's, so that the same content gives the same bytes.
func New(title string, lang i18n.Lang, date time.Time) *Document {
	pdf := fpdf.New("P", "mm", "A4", "")
	d := &Document{pdf: pdf, lang: lang}
	d.loadFonts()
	pdf.SetTitle(d.glyphs.settable(title), true)
	pdf.SetCreator("CatSeal", true)
	pdf.SetLang(string(lang))
	pdf.SetCreationDate(date)
	pdf.SetModificationDate(date)
	pdf.SetCatalogSort(true)
	pdf.SetAutoPageBreak(false, 0)
	pdf.SetCellMargin(0)
	pdf.SetLineCapStyle("round")
	d.newPage()
	return d
}

func (d *Document) newPage() {
	d.pdf.AddPage()
	d.Y = Top
}

// Need turns the page unless so much height is left on this one.
func (d *Document) Need(height float64) {
	if d.Y+height > Bottom && d.Y > Top {
		d.newPage()
	}
}

// Box fills a rectangle, with corners of that radius.
func (d *Document) Box(x, y, width, height, radius float64, color Color) {
	d.pdf.SetFillColor(color.rgb())
	d.pdf.RoundedRect(x, y, width, height, min(radius, width/2, height/2), "1234", "F")
}

// Rule draws a thin line across the page.
func (d *Document) Rule(y float64) {
	d.pen(Line, 0.2)
	d.pdf.Line(Left, y, Right, y)
}

func (d *Document) pen(color Color, width float64) {
	d.pdf.SetDrawColor(color.rgb())
	d.pdf.SetLineWidth(width)
}

// Write ends every page with the footer and its number, and writes the PDF.
func (d *Document) Write(w io.Writer, footer string) error {
	const numberWidth = 30
	pages := d.pdf.PageCount()
	for page := 1; page <= pages; page++ {
		d.pdf.SetPage(page)
		// The library skips a font that it believes to be selected, but that was on another page.
		d.use(Title)
		d.Rule(Bottom + 5)
		d.Text(Left, Bottom+7, Small, d.Wrap(Small, footer, Width-numberWidth, 2)...)
		d.TextRight(Right, Bottom+7, Small, d.lang.T("Page {0} of {1}", strconv.Itoa(page), strconv.Itoa(pages)))
	}
	return d.pdf.Output(w)
}
