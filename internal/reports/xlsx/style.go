package xlsx

import (
	"cmp"
	"fmt"
	"strings"
)

// NumberFormat is one of those that Excel has built in.
type NumberFormat int

// The number formats. AsText keeps a value text even when the reader edits its cell.
const (
	Integer   NumberFormat = 1
	Thousands NumberFormat = 3
	AsText    NumberFormat = 49
)

// Style is how a cell looks. The zero value is Excel's default.
type Style struct {
	Format NumberFormat
	// Points is the size of the font.
	Points int
	// Ink and Fill are colours such as #1A2B3C.
	Ink, Fill                    string
	Bold, AtTop, AtLeft, Wrapped bool
}

// StyleID stands for a style of one workbook. That of the default style is 0.
type StyleID int

// AddStyle makes a style known to the workbook.
func (w *Writer) AddStyle(style Style) StyleID {
	w.styles = append(w.styles, style)
	return StyleID(len(w.styles) - 1)
}

// styleSheet gives each style a font of its own.
func styleSheet(styles []Style) string {
	var fonts, formats strings.Builder
	// Excel keeps the first two fills for itself.
	fills := []string{`<fill><patternFill patternType="none"/></fill>`, `<fill><patternFill patternType="gray125"/></fill>`}
	for i, style := range styles {
		fonts.WriteString(style.font())
		fill := 0
		if style.Fill != "" {
			fill, fills = len(fills), append(fills, `<fill><patternFill patternType="solid"><fgColor rgb="`+opaque(style.Fill)+`"/></patternFill></fill>`)
		}
		fmt.Fprintf(&formats, `<xf numFmtId="%d" fontId="%d" fillId="%d" borderId="0" xfId="0" `+
			`applyNumberFormat="1" applyFont="1" applyFill="1" applyAlignment="1">%s</xf>`, style.Format, i, fill, style.alignment())
	}
	return fmt.Sprintf(`<styleSheet xmlns="%s"><fonts count="%d">%s</fonts><fills count="%d">%s</fills>`+
		`<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>`+
		`<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>`+
		`<cellXfs count="%[2]d">%[6]s</cellXfs>`+
		`<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`,
		mainNamespace, len(styles), &fonts, len(fills), strings.Join(fills, ""), &formats)
}

func (s Style) font() string {
	var bold, ink string
	if s.Bold {
		bold = `<b/>`
	}
	if s.Ink != "" {
		ink = `<color rgb="` + opaque(s.Ink) + `"/>`
	}
	return fmt.Sprintf(`<font>%s<sz val="%d"/>%s<name val="Calibri"/><family val="2"/></font>`, bold, cmp.Or(s.Points, 11), ink)
}

func (s Style) alignment() string {
	horizontal, vertical := "general", "bottom"
	if s.AtLeft {
		horizontal = "left"
	}
	if s.AtTop {
		vertical = "top"
	}
	return fmt.Sprintf(`<alignment horizontal="%s" vertical="%s" wrapText="%t"/>`, horizontal, vertical, s.Wrapped)
}

func opaque(color string) string { return "FF" + strings.TrimPrefix(color, "#") }
