package charset

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// Garble is the trace of a wrong conversion in a text.
type Garble struct {
	// Start and End are byte indexes in the text.
	Start, End int
	// Meant is what stood there before, or empty if that is lost.
	Meant string
}

// afterWord are the signs that honest text has right behind a letter.
const afterWord = "\u00a0\u00ad®™©°²³¹»«›‹“”‘’…–—·´†"

// FindGarble finds the first replacement character in text, or the first
// character whose UTF-8 bytes were read as Latin-1 or windows-1252.
func FindGarble(text string) (Garble, bool) {
	garble, found := findEncodedTwice(text)
	if found {
		text = text[:garble.Start]
	}
	if i := strings.Index(text, replacement); i >= 0 {
		return Garble{Start: i, End: i + len(replacement)}, true
	}
	return garble, found
}

func findEncodedTwice(text string) (Garble, bool) {
	// All that can stand for the first byte of a sequence, Â to ô, starts with this byte.
	const lead = 0xc3
	for i := 0; ; i += 2 {
		n := strings.IndexByte(text[i:], lead)
		if i += n; n < 0 || i+2 >= len(text) {
			return Garble{}, false
		}
		// What can stand for its second byte is beyond ASCII, and none of those.
		if text[i+2] < utf8.RuneSelf || text[i+2] == lead {
			continue
		}
		if garble, ok := encodedTwiceAt(text, i); ok {
			return garble, true
		}
	}
}

func encodedTwiceAt(text string, start int) (Garble, bool) {
	var bytes [2 * longestSequence]byte
	var ends [len(bytes)]int
	count := 0
	for i, r := range text[start:] {
		b, ok := westernByte(r)
		if !ok || count == len(bytes) {
			break
		}
		bytes[count], ends[count] = b, start+i+utf8.RuneLen(r)
		count++
	}
	n := tellingLength(bytes[:count])
	if n == 0 {
		return Garble{}, false
	}
	garble := Garble{Start: start, End: ends[n-1], Meant: string(bytes[:n])}
	if garble.Meant == replacement {
		garble.Meant = ""
	}
	return garble, n > 2 || !endsCapitalWord(text, garble)
}

// westernByte is the byte beyond ASCII that Latin-1 or windows-1252 reads as r.
func westernByte(r rune) (byte, bool) {
	if r <= 0xff {
		return byte(r), r >= utf8.RuneSelf
	}
	return charmap.Windows1252.EncodeRune(r)
}

// endsCapitalWord tells honest text such as MAÇÃ® or ”HYVÄ” from a garbled letter.
func endsCapitalWord(text string, g Garble) bool {
	before, _ := utf8.DecodeLastRuneInString(text[:g.Start])
	letter, size := utf8.DecodeRuneInString(text[g.Start:])
	sign, _ := utf8.DecodeRuneInString(text[g.Start+size:])
	after, _ := utf8.DecodeRuneInString(text[g.End:])
	if letter == 'Â' || !strings.ContainsRune(afterWord, sign) {
		return false
	}
	if letter != 'Ã' && !unicode.IsLower(before) && !unicode.IsLower(after) {
		return letter != 'Î'
	}
	return unicode.IsUpper(before) && (!unicode.IsLetter(after) || sign == '\u00a0')
}
