package charset

import (
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// SingleByte finds the encoding of that name, if it is ASCII or a code page that extends it.
func SingleByte(name string) (Encoding, bool) {
	found, known := lookUp(name)
	return found, known && (found.family == familyASCII || found.family == familyCodePage)
}

// Holds reports whether the encoding is sure to have bytes for a character.
func (e Encoding) Holds(r rune) bool {
	if page, isPage := e.codec.(*charmap.Charmap); isPage {
		_, held := page.EncodeRune(r)
		return held
	}
	return r < utf8.RuneSelf || e.family == familyUTF8 || e.family == familyUTF16 || e.family == familyUTF32
}
