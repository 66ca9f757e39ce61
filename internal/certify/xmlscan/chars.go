package xmlscan

import (
	"strings"
	"unicode/utf8"
)

const whiteSpace = " \t\r\n"

type byteClass uint8

const (
	classSpace byteClass = 1 << iota
	classNameASCII
	classHigh
	// classUnquoted is what an attribute value without quotes is taken to consist of.
	classUnquoted
	// classPlainAttr is the ASCII that means only itself in an attribute's value.
	classPlainAttr
)

var classes = func() (table [256]byteClass) {
	for i := range table {
		switch b := byte(i); {
		case b == ' ' || b == '\t' || b == '\r' || b == '\n':
			table[i] = classSpace
		case b >= utf8.RuneSelf:
			table[i] = classHigh | classUnquoted
		case isNameChar(rune(b)):
			table[i] = classNameASCII | classUnquoted
		case b > ' ' && b != '<' && b != '>':
			table[i] = classUnquoted
		}
		if i >= ' ' && i < utf8.RuneSelf && !strings.ContainsRune(`<&"'`, rune(i)) {
			table[i] |= classPlainAttr
		}
	}
	return table
}()

// isChar reports whether XML allows r at all.
func isChar(r rune) bool {
	if r < ' ' {
		return r == '\t' || r == '\n' || r == '\r'
	}
	return utf8.ValidRune(r) && r != 0xfffe && r != 0xffff
}

func isNameStart(r rune) bool {
	if r < 0xc0 {
		return r|0x20 >= 'a' && r|0x20 <= 'z' || r == '_' || r == ':'
	}
	for _, span := range [...][2]rune{
		{0xc0, 0xd6}, {0xd8, 0xf6}, {0xf8, 0x2ff}, {0x370, 0x37d}, {0x37f, 0x1fff}, {0x200c, 0x200d}, {0x2070, 0x218f},
		{0x2c00, 0x2fef}, {0x3001, 0xd7ff}, {0xf900, 0xfdcf}, {0xfdf0, 0xfffd}, {0x10000, 0xeffff},
	} {
		if r <= span[1] {
			return r >= span[0]
		}
	}
	return false
}

func isNameChar(r rune) bool {
	return isNameStart(r) || r >= '0' && r <= '9' || r == '-' || r == '.' ||
		r == 0xb7 || r >= 0x300 && r <= 0x36f || r == 0x203f || r == 0x2040
}

// nameLength is the length of the name that text starts with.
func nameLength(text string) int {
	if first, _ := utf8.DecodeRuneInString(text); text == "" || !isNameStart(first) {
		return 0
	}
	return nameCharsLength(text)
}

func nameCharsLength(text string) int {
	for i, r := range text {
		if r < utf8.RuneSelf && classes[r]&classNameASCII == 0 || r >= utf8.RuneSelf && !isNameChar(r) {
			return i
		}
	}
	return len(text)
}

func isBlank(text string) bool {
	for i := range len(text) {
		if classes[text[i]]&classSpace == 0 {
			return false
		}
	}
	return true
}

func isASCII(text string) bool {
	for i := range len(text) {
		if text[i] >= utf8.RuneSelf {
			return false
		}
	}
	return true
}
