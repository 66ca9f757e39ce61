package paper

import (
	"bytes"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/image/font/gofont/gobold"
	"golang.org/x/image/font/gofont/goregular"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/text/unicode/norm"
)

const fontFamily = "go"

// loadFonts embeds the Go fonts, which cover the Latin, Greek and Cyrillic
// letters of Europe. The built-in fonts of PDF end at Western Europe's.
func (d *Document) loadFonts() {
	// The library writes into the bytes that it is given, so each document gets its own.
	d.pdf.AddUTF8FontFromBytes(fontFamily, "", bytes.Clone(goregular.TTF))
	d.pdf.AddUTF8FontFromBytes(fontFamily, "B", bytes.Clone(gobold.TTF))
	font, err := sfnt.Parse(goregular.TTF)
	d.pdf.SetError(err)
	d.glyphs.font = font
}

// glyphs knows which characters the fonts can show.
type glyphs struct {
	font   *sfnt.Font
	buffer sfnt.Buffer
}

func (g *glyphs) has(r rune) bool {
	index, err := g.font.GlyphIndex(&g.buffer, r)
	return err == nil && index != 0 && !unicode.IsControl(r)
}

// settable makes one line of a text that the fonts can show. A letter that
// they lack loses its accents if that helps, and else becomes a box.
func (g *glyphs) settable(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case unicode.IsSpace(r):
			return ' '
		case g.has(r):
			return r
		case unicode.In(r, unicode.Mn, unicode.Cf):
			return -1
		}
		if base, _ := utf8.DecodeRuneInString(norm.NFD.String(string(r))); unicode.IsLetter(base) && g.has(base) {
			return base
		}
		return '□'
	}, norm.NFC.String(text))
}

func (d *Document) use(style Style) {
	weight := ""
	if style.Bold {
		weight = "B"
	}
	d.pdf.SetFont(fontFamily, weight, style.Size)
	d.pdf.SetTextColor(style.Color.rgb())
}

// Measure returns the width of a text on one line.
func (d *Document) Measure(style Style, text string) float64 {
	d.use(style)
	return d.pdf.GetStringWidth(d.glyphs.settable(text))
}

// Wrap breaks a text into lines no wider than width. If it needs more than
// most, the last ends in an ellipsis.
func (d *Document) Wrap(style Style, text string, width float64, most int) []string {
	d.use(style)
	lines := d.pdf.SplitText(d.glyphs.settable(text), width)
	if len(lines) <= most {
		return lines
	}
	last := []rune(lines[most-1] + " " + lines[most])
	for len(last) > 0 && d.pdf.GetStringWidth(string(last)+"…") > width {
		last = last[:len(last)-1]
	}
	return append(lines[:most-1], strings.TrimRight(string(last), " ")+"…")
}

// Text sets lines one below the other from a top left corner, and returns their height.
func (d *Document) Text(x, y float64, style Style, lines ...string) float64 {
	d.use(style)
	for i, line := range lines {
		baseline := y + (float64(i)+0.75)*style.LineHeight()
		d.pdf.Text(x, baseline, d.glyphs.settable(line))
	}
	return float64(len(lines)) * style.LineHeight()
}

// TextRight sets one line that ends at x.
func (d *Document) TextRight(x, y float64, style Style, text string) {
	d.Text(x-d.Measure(style, text), y, style, text)
}

// Paragraph sets at most so many lines at [Document.Y], from x to the right
// margin, and moves on. It is never split between pages.
func (d *Document) Paragraph(x float64, style Style, text string, most int) {
	lines := d.Wrap(style, text, Right-x, most)
	d.Need(float64(len(lines)) * style.LineHeight())
	d.Y += d.Text(x, d.Y, style, lines...)
}
