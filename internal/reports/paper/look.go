// Package paper is the look that CatSeal's documents share: colours, type and
// the seal, and A4 pages on which any text can be set. Lengths are millimetres.
package paper

import (
	"fmt"
	"math"

	"codeberg.org/go-pdf/fpdf"
)

// Color is 0xRRGGBB.
type Color int

// The colours of type, lines and the brand, as on the portal's pages.
const (
	White Color = 0xFFFFFF
	Ink   Color = 0x15242B
	Muted Color = 0x52636B
	Line  Color = 0xDCE3E6
	Brand Color = 0x0B6168
)

// Hex writes the colour as CSS does.
func (c Color) Hex() string { return fmt.Sprintf("#%06X", int(c)) }

func (c Color) rgb() (r, g, b int) { return int(c >> 16), int(c >> 8 & 0xFF), int(c & 0xFF) }

// A Tone is a colour for type and a pale one on which it is well legible.
type Tone struct{ Ink, Tint Color }

// The tones. None is ever the only signal: a word goes with it.
var (
	Good    = Tone{0x146C3C, 0xE9F6EE}
	Bad     = Tone{0xB3261E, 0xFDEFED}
	Caution = Tone{0x835200, 0xFFF6E0}
	Hint    = Tone{0x1B5A9E, 0xEBF3FC}
	Plain   = Tone{Ink, 0xEEF2F3}
)

// A Style says how text is set.
type Style struct {
	// Size is in points.
	Size  float64
	Bold  bool
	Color Color
}

// The usual styles.
var (
	Title   = Style{Size: 19, Bold: true, Color: Ink}
	Heading = Style{Size: 12.5, Bold: true, Color: Ink}
	Strong  = Style{Size: 9.5, Bold: true, Color: Ink}
	Body    = Style{Size: 9.5, Color: Ink}
	Small   = Style{Size: 8, Color: Muted}
)

// In returns the style in another colour.
func (s Style) In(color Color) Style {
	s.Color = color
	return s
}

// LineHeight is the distance from one line to the next.
func (s Style) LineHeight() float64 { return s.Size * millimetresPerPoint * 1.4 }

const millimetresPerPoint = 25.4 / 72

// Seal draws CatSeal's mark, a rosette with a tick, around a centre.
func (d *Document) Seal(x, y, radius float64, color Color) {
	const scallops, pointsEach = 12, 12
	edge := make([]fpdf.PointType, scallops*pointsEach)
	for i := range edge {
		angle := 2 * math.Pi * float64(i) / float64(len(edge))
		reach := radius * (0.94 + 0.06*math.Cos(scallops*angle))
		edge[i] = fpdf.PointType{X: x + reach*math.Sin(angle), Y: y - reach*math.Cos(angle)}
	}
	d.pdf.SetFillColor(color.rgb())
	d.pdf.Polygon(edge, "F")
	d.pen(White, radius*0.04)
	d.pdf.Circle(x, y, radius*0.72, "D")
	d.tick(x, y, radius*0.8)
}

// Verdict draws a disc with a tick, or with a cross.
func (d *Document) Verdict(x, y, radius float64, good bool) {
	if good {
		d.pdf.SetFillColor(Good.Ink.rgb())
		d.pdf.Circle(x, y, radius, "F")
		d.tick(x, y, radius)
		return
	}
	d.pdf.SetFillColor(Bad.Ink.rgb())
	d.pdf.Circle(x, y, radius, "F")
	arm := radius * 0.34
	d.pen(White, radius*0.18)
	d.pdf.Line(x-arm, y-arm, x+arm, y+arm)
	d.pdf.Line(x-arm, y+arm, x+arm, y-arm)
}

func (d *Document) tick(x, y, radius float64) {
	d.pen(White, radius*0.18)
	d.pdf.Line(x-radius*0.42, y+radius*0.03, x-radius*0.12, y+radius*0.33)
	d.pdf.Line(x-radius*0.12, y+radius*0.33, x+radius*0.44, y-radius*0.3)
}

// Letterhead starts a document with the seal, the name, and what kind of document it is.
func (d *Document) Letterhead(kind string) {
	const radius = 4.5
	name := Style{Size: 14, Bold: true, Color: Brand}
	middle := d.Y + radius
	d.Seal(Left+radius, middle, radius, Brand)
	d.Text(Left+2*radius+2.5, middle-name.LineHeight()/2, name, "CatSeal")
	d.TextRight(Right, middle-Body.LineHeight()/2, Body.In(Muted), kind)
	d.Y += 2*radius + 3
	d.Rule(d.Y)
	d.Y += 6
}
