package excerpt

import (
	"errors"
	"fmt"
	"io"
	"strings"
	"unicode"
	"unicode/utf8"

	"catseal/internal/certify/rule"
	"catseal/internal/certify/xmlscan/charset"
)

const (
	// reach is how many bytes are read on either side of a place.
	reach = 8 << 10
	// mostMarkedLines bounds the excerpt of a long value.
	mostMarkedLines = 5
	// These bound a line, in characters.
	widestSide   = 80
	widestMark   = 240
	widestOthers = 160

	ellipsis = "…"
)

// Line is a source line in three parts, which are text and not markup. Where
// a long line is clipped it has an ellipsis, and control characters are visible.
type Line struct {
	Number int `json:"number"`
	// Spot is set for the lines of the place itself. The others are all in Before.
	Spot   bool   `json:"spot,omitempty"`
	Before string `json:"before"`
	// Marked is empty even at the spot if the fault is that something is missing.
	Marked string `json:"marked,omitempty"`
	After  string `json:"after,omitempty"`
}

// Around returns the lines of a place with up to context lines on either
// side, from a text as [Text] gives it. A place without a line has none.
func Around(text io.ReaderAt, place rule.Place, context int) ([]Line, error) {
	if place.Line == 0 {
		return nil, nil
	}
	start := max(place.Offset-reach, 0)
	buffer := make([]byte, place.Offset-start+reach)
	n, err := text.ReadAt(buffer, start)
	if err != nil && !errors.Is(err, io.EOF) {
		return nil, fmt.Errorf("read the text at line %d: %w", place.Line, err)
	}
	if int64(n) < place.Offset-start {
		return nil, fmt.Errorf("the text ends before line %d", place.Line)
	}
	before, rest := string(buffer[:place.Offset-start]), string(buffer[place.Offset-start:n])
	if start == 0 {
		before = strings.TrimPrefix(before, charset.BOM)
	}
	length := min(max(place.End-place.Offset, 0), int64(len(rest)))
	for length < int64(len(rest)) && !utf8.RuneStart(rest[length]) {
		length++
	}
	lines, left := linesAbove(splitLines(before), start == 0, place.Line, context)
	return appendRest(lines, Line{Number: place.Line, Spot: true, Before: left}, rest[:length], rest[length:], context), nil
}

// linesAbove returns the context above line number, and what that line has before the place.
func linesAbove(parts []string, fromStart bool, number, context int) (lines []Line, left string) {
	above, left := parts[:len(parts)-1], parts[len(parts)-1]
	if !fromStart && len(above) > 0 {
		above = above[1:] // Its start was not read.
	}
	above = above[max(len(above)-context, 0):]
	for i, line := range above {
		lines = append(lines, Line{Number: number - len(above) + i, Before: keepStart(line, widestOthers)})
	}
	return lines, keepEnd(left, widestSide)
}

// appendRest adds the lines of the marked text, of which line is the first, and the context below.
func appendRest(lines []Line, line Line, marked, after string, context int) []Line {
	for i, part := range splitLines(marked) {
		if i == mostMarkedLines {
			lines[len(lines)-1].Marked += ellipsis
			return lines
		}
		line.Marked = keepStart(part, widestMark)
		lines = append(lines, line)
		line = Line{Number: line.Number + 1, Spot: true}
	}
	below := splitLines(after)
	lines[len(lines)-1].After = keepStart(below[0], widestSide)
	if below = below[1:]; len(below) > 0 && below[len(below)-1] == "" {
		below = below[:len(below)-1] // The last line end starts no line.
	}
	for i, text := range below[:min(len(below), context)] {
		lines = append(lines, Line{Number: line.Number + i, Before: keepStart(text, widestOthers)})
	}
	return lines
}

func splitLines(text string) []string {
	return strings.Split(strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n"), "\n")
}

func keepStart(text string, width int) string {
	if runes := []rune(text); len(runes) > width {
		text = string(runes[:width]) + ellipsis
	}
	return strings.Map(visible, text)
}

func keepEnd(text string, width int) string {
	if runes := []rune(text); len(runes) > width {
		text = ellipsis + string(runes[len(runes)-width:])
	}
	return strings.Map(visible, text)
}

// visible replaces what would not show, or would reorder the line.
func visible(r rune) rune {
	const controlPictures, deletePicture = 0x2400, '␡'
	switch {
	case r == '\t':
		return r
	case r < ' ':
		return controlPictures + r
	case r == unicode.MaxASCII:
		return deletePicture
	case unicode.IsControl(r), unicode.Is(unicode.Bidi_Control, r), r == 0xfeff, r == 0xfffe, r == 0xffff:
		return utf8.RuneError
	default:
		return r
	}
}
