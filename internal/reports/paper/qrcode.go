package paper

import (
	"fmt"

	"github.com/yeqown/go-qrcode/v2"
)

// QRCode draws a square code from its top left corner. Scanners need a blank
// margin around it of about an eighth of its size.
func (d *Document) QRCode(x, y, size float64, text string) {
	code, err := qrcode.NewWith(text, qrcode.WithErrorCorrectionLevel(qrcode.ErrorCorrectionMedium))
	var modules bitmap
	if err == nil {
		err = code.Save(&modules)
	}
	if err != nil {
		d.pdf.SetError(fmt.Errorf("make QR code: %w", err))
		return
	}
	side := size / float64(len(modules))
	// As one path, the squares have no hairlines between them.
	for row, line := range modules {
		for column, dark := range line {
			if dark {
				left, top := x+float64(column)*side, y+float64(row)*side
				d.pdf.MoveTo(left, top)
				d.pdf.LineTo(left+side, top)
				d.pdf.LineTo(left+side, top+side)
				d.pdf.LineTo(left, top+side)
				d.pdf.ClosePath()
			}
		}
	}
	d.pdf.SetFillColor(0, 0, 0)
	d.pdf.DrawPath("F")
}

// bitmap is the [qrcode.Writer] that keeps the modules, row by row.
type bitmap [][]bool

func (b *bitmap) Write(matrix qrcode.Matrix) error {
	*b = matrix.Bitmap()
	return nil
}

func (*bitmap) Close() error { return nil }
