package xlsx

import (
	"encoding/xml"
	"strconv"
	"strings"
	"unicode/utf16"
)

// MaxCellLength is how many UTF-16 units a cell can hold.
const MaxCellLength = 1<<15 - 1

// Cell is a text or a number. The zero value is an empty cell.
type Cell struct {
	Style    StyleID
	value    string
	isNumber bool
}

// Text makes a cell that is never evaluated. What it cannot hold is cut off.
func Text(style StyleID, text string) Cell {
	if len(text) <= MaxCellLength {
		return Cell{Style: style, value: text}
	}
	units := 0
	for i, r := range text {
		if units += utf16.RuneLen(r); units > MaxCellLength {
			return Cell{Style: style, value: text[:i]}
		}
	}
	return Cell{Style: style, value: text}
}

// Number makes a cell to calculate with, from a finite number.
func Number[N int | float64](style StyleID, number N) Cell {
	return Cell{Style: style, value: strconv.FormatFloat(float64(number), 'f', -1, 64), isNumber: true}
}

func (c Cell) markup(at string) string {
	start := `<c r="` + at + `" s="` + strconv.Itoa(int(c.Style)) + `"`
	switch {
	case c.value == "":
		return start + `/>`
	case c.isNumber:
		return start + `><v>` + c.value + `</v></c>`
	default:
		return start + ` t="inlineStr"><is><t xml:space="preserve">` + escape(guardCodes(c.value)) + `</t></is></c>`
	}
}

// guardCodes keeps a text such as _x0041_ from being read as the code of a character.
func guardCodes(text string) string {
	var guarded strings.Builder
	for {
		before, after, found := strings.Cut(text, "_x")
		if !found {
			return guarded.String() + text
		}
		guarded.WriteString(before)
		if len(after) > 4 && after[4] == '_' && strings.Trim(after[:4], "0123456789abcdefABCDEF") == "" {
			guarded.WriteString("_x005F")
		}
		guarded.WriteString("_x")
		text = after
	}
}

// escape also turns what XML cannot hold into the replacement character.
func escape(text string) string {
	var escaped strings.Builder
	_ = xml.EscapeText(&escaped, []byte(text)) // A builder cannot fail.
	return escaped.String()
}

// columnName names a column by its index from 0.
func columnName(column int) string {
	const letters = "ABCDEFGHIJKLMNOPQRSTUVWXYZ"
	if column < len(letters) {
		return letters[column : column+1]
	}
	return columnName(column/len(letters)-1) + columnName(column%len(letters))
}
