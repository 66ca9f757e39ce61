package demo

import (
	"archive/zip"
	"bytes"
	"image"
	"image/color"
	"image/draw"
	"image/jpeg"
	"strings"
)

// pictogram is a picture on a grid of 12 by 12, in the letters of [palette].
type pictogram struct{ fileName, rows string }

var pictograms = []pictogram{
	{"ham-300.jpg", "............ ..sssssss... ..ssssssss.. .....ww..... .....ww..... .....ww..... .....ww..... .....ww..... .....ww..... .....ww..... .....ww....."},
	{"sdr-set6.jpg", "............ ..s......... ..s...s..... ..s...s...s. ..s...s...s. ..s...s...s. .bbb.bbb.bbb .bbb.bbb.bbb .bbb.bbb.bbb .bbb.bbb.bbb .bbb.bbb.bbb"},
	{"drl-18v.jpg", "............ ............ .bbbbbbb.... .bbbbbbbdsss .bbbbbbb.... ...bbd...... ...bb....... ...bb....... ..ddddd..... ..ddddd....."},
	{"bit-hss19.jpg", "............ ..........s. ........s.s. ......s.s.s. ....s.s.s.s. ..s.s.s.s.s. ..s.s.s.s.s. ..s.s.s.s.s. .ddddddddddd .ddddddddddd"},
	{"glv-nit.jpg", "............ ......b..... ....b.b.b... ....b.b.b.b. ....b.b.b.b. ..b.bbbbbbb. ..b.bbbbbbb. ..bbbbbbbbb. ....bbbbbb.. ....wwwwww.. ....wwwwww.."},
}

func palette(letter rune) color.Color {
	switch letter {
	case 's':
		return color.RGBA{0x8A, 0x98, 0x9F, 0xFF}
	case 'w':
		return color.RGBA{0xC4, 0x91, 0x4E, 0xFF}
	case 'b':
		return color.RGBA{0x0B, 0x61, 0x68, 0xFF}
	case 'd':
		return color.RGBA{0x15, 0x24, 0x2B, 0xFF}
	default:
		return color.White
	}
}

func (p pictogram) image() image.Image {
	const cell, cellsWithMargin = 48, 14
	picture := image.NewRGBA(image.Rect(0, 0, cellsWithMargin*cell, cellsWithMargin*cell))
	draw.Draw(picture, picture.Bounds(), image.White, image.Point{}, draw.Src)
	for y, row := range strings.Fields(p.rows) {
		for x, letter := range row {
			square := image.Rect(x+1, y+1, x+2, y+2)
			draw.Draw(picture, image.Rectangle{Min: square.Min.Mul(cell), Max: square.Max.Mul(cell)}, image.NewUniform(palette(letter)), image.Point{}, draw.Src)
		}
	}
	return picture
}

// withImages packs the example catalog with a picture for each image that it names.
func withImages(catalog []byte) ([]byte, error) {
	var packed bytes.Buffer
	archive := zip.NewWriter(&packed)
	entry, err := archive.Create("workshop.xml")
	if err != nil {
		return nil, err
	}
	if _, err := entry.Write(bytes.Replace(catalog, []byte("https://example.com/images/"), []byte("images/"), 1)); err != nil {
		return nil, err
	}
	for _, p := range pictograms {
		if entry, err = archive.Create("images/" + p.fileName); err != nil {
			return nil, err
		}
		if err := jpeg.Encode(entry, p.image(), nil); err != nil {
			return nil, err
		}
	}
	err = archive.Close()
	return packed.Bytes(), err
}
