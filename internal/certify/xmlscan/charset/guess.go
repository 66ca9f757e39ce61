package charset

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// common reports whether product texts often hold r, while its UTF-8 bytes
// make no sense in a Western code page. Other sequences arise by chance:
// weiß“ and qualité » are valid UTF-8 when saved as windows-1252.
func common(r rune) bool {
	return r >= 0xa0 && r <= 0x17f || // Latin letters and signs
		r >= 0x391 && r <= 0x3c9 || // Greek, as in Ω and μ
		r >= 0x2010 && r <= 0x27bf || // punctuation, €, ™, arrows, mathematics, bullets
		r >= 0x1f300 && r <= 0x1faff || // emoji
		r == 0xfeff || r == utf8.RuneError
}

// commonLength is the length of the UTF-8 sequence for a common character that b starts with, or 0.
func commonLength(b []byte) int {
	if len(b) < 2 || utf8.RuneStart(b[1]) {
		return 0
	}
	if r, size := utf8.DecodeRune(b); size > 1 && common(r) {
		return size
	}
	return 0
}

// tellingLength is the length of what b starts with if that can hardly be
// anything but UTF-8: a common character, or a word in another script.
func tellingLength(b []byte) int {
	if n := commonLength(b); n > 0 {
		return n
	}
	first, size := utf8.DecodeRune(b)
	second, next := utf8.DecodeRune(b[size:])
	sameScript := first>>8 == second>>8 && first >= 0x370 && first < 0x700 || size > 2 && next > 2
	if size > 1 && next > 1 && sameScript && unicode.IsLetter(first) && unicode.IsLetter(second) {
		return size + next
	}
	return 0
}

// surveyUTF8 counts the sequences that speak for UTF-8, and the bytes that rule it out.
func surveyUTF8(b []byte) (telling, stray int) {
	for {
		if b = b[asciiLength(b):]; !utf8.FullRune(b) {
			return telling, stray
		}
		n := tellingLength(b)
		if n > 0 {
			telling++
		} else if n = sequenceLength(b); n == 0 {
			stray, n = stray+1, 1
		}
		b = b[n:]
	}
}

// likelyPage returns the code page in which the sample reads best, and
// whether it reads well. It takes two signs to overrule the usual one.
func likelyPage(sample []byte, usual *charmap.Charmap) (best *codePage, sure bool) {
	best = newCodePage(usual)
	fewest, total := countOdd(sample, best)
	toBeat := fewest - 1 - total/20
	for _, table := range [...]*charmap.Charmap{
		charmap.Windows1252, charmap.Windows1250, charmap.Windows1251, charmap.CodePage850, charmap.Macintosh,
	} {
		page := newCodePage(table)
		if odd, _ := countOdd(sample, page); odd < toBeat {
			best, fewest, toBeat = page, odd, odd
		}
	}
	return best, fewest <= total/50
}

// countOdd counts the characters beyond ASCII, and those of them that look out of place.
func countOdd(sample []byte, page *codePage) (odd, total int) {
	at := func(i int) rune {
		if i < 0 || i >= len(sample) {
			return ' '
		}
		return page.decode(sample[i])
	}
	for i := asciiLength(sample); i < len(sample); i += asciiLength(sample[i:]) {
		if n := commonLength(sample[i:]); n > 0 {
			i += n
			continue
		}
		total++
		if outOfPlace(at(i-1), at(i), at(i+1), at(i+2)) {
			odd++
		}
		i++
	}
	return odd, total
}

// strayBytesRead reports whether the bytes that are not UTF-8 read well in the
// code page. What is left of a character that was cut in two does not.
func strayBytesRead(sample []byte, page *codePage) bool {
	for i := validLength(sample); utf8.FullRune(sample[i:]); i += 1 + validLength(sample[i+1:]) {
		before, after := ' ', ' '
		if i > 0 && sample[i-1] < utf8.RuneSelf {
			before = rune(sample[i-1])
		}
		if i+1 < len(sample) && sample[i+1] < utf8.RuneSelf {
			after = rune(sample[i+1])
		}
		if r := page.decode(sample[i]); strings.ContainsRune("ÂÃÅÐÑâ", r) || outOfPlace(before, r, after, ' ') {
			return false
		}
	}
	return true
}

// outOfPlace reports whether no European language would write r between these neighbours.
func outOfPlace(before, r, after, afterNext rune) bool {
	asciiLetter := func(r rune) bool { return r < utf8.RuneSelf && unicode.IsLetter(r) }
	accented := func(r rune) bool { return r >= 0xc0 && unicode.Is(unicode.Latin, r) }
	switch {
	case !printable(r), r >= 0x2500 && r <= 0x25ff, strings.ContainsRune("ƒˆ˜˘˙˚˛ˇ˝¸¨¯¤", r):
		return true
	case !unicode.IsLetter(r):
		return unicode.IsLetter(before) && unicode.IsLetter(after) && !strings.ContainsRune("’´–—·×…\u00a0\u00ad", r)
	case unicode.IsUpper(r) && unicode.IsLower(before):
		return r != 'Ø'
	case unicode.Is(unicode.Cyrillic, r):
		return asciiLetter(before) || asciiLetter(after)
	case strings.ContainsRune("ìù", r):
		return unicode.IsLetter(after)
	default:
		return accented(before) && accented(r) && accented(after) && accented(afterNext)
	}
}
