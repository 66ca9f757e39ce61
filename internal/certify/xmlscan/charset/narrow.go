package charset

import (
	"encoding/binary"
	"math/bits"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// codePage decodes the upper half of an encoding with one byte a character.
type codePage struct {
	Encoding
	runes [128]rune
}

func newCodePage(table *charmap.Charmap) *codePage {
	page := &codePage{Encoding: fromCodec(table)}
	for i := range page.runes {
		page.runes[i] = table.DecodeByte(byte(i + 0x80))
	}
	return page
}

func (p *codePage) decode(b byte) rune {
	if b < utf8.RuneSelf {
		return rune(b)
	}
	return p.runes[b-0x80]
}

// printable is false for what a code page leaves undefined or to control codes.
func printable(r rune) bool { return r >= 0xa0 && r != utf8.RuneError }

// asciiLength counts the bytes before the first that is not ASCII.
func asciiLength(b []byte) int {
	i := 0
	for ; i+16 <= len(b); i += 16 {
		block := b[i : i+16]
		if first, second := binary.LittleEndian.Uint64(block)&highBits, binary.LittleEndian.Uint64(block[8:])&highBits; first|second != 0 {
			at := bits.TrailingZeros64(first)
			if first == 0 {
				at += bits.TrailingZeros64(second)
			}
			return i + at/8
		}
	}
	for i < len(b) && b[i] < utf8.RuneSelf {
		i++
	}
	return i
}

// ascii hands on what all these encodings share. At the first other byte it
// judges the declaration by the bytes from there on.
func (d *Decoder) ascii() []byte {
	if n := asciiLength(d.raw); n > 0 {
		return d.take(n)
	}
	telling, stray := surveyUTF8(d.raw)
	switch declared := d.actual; {
	case declared.family == familyUTF8 && (stray == 0 || telling > 0 && tellingLength(d.raw) > 0):
		d.step = d.utf8
	case stray == 0 && (telling > 0 || declared.family == familyASCII):
		d.actual, d.step = UTF8(), d.utf8
		d.contradict(Mismatch{Kind: OtherEncoding, Offset: d.offset, Sure: true})
	case declared.family == familyCodePage:
		d.page, d.step = newCodePage(declared.codec.(*charmap.Charmap)), d.declaredPage
	case telling > 0 && telling*20 > stray:
		d.step = d.utf8
		if declared.family == familyASCII {
			d.contradict(Mismatch{Kind: OtherEncoding, Offset: d.offset, Likely: UTF8().Name})
		}
	default:
		d.guessPage(charmap.Windows1252, true)
	}
	return nil
}

func (d *Decoder) utf8() []byte {
	n := max(d.safeLength(), 1)
	for limit := n + longestSequence - 1; n < min(limit, len(d.raw)) && !utf8.RuneStart(d.raw[n]); {
		n++
	}
	if isValid(d.raw[:n]) {
		return d.take(n)
	}
	if n = validLength(d.raw); n > 0 {
		return d.take(n)
	}
	if !utf8.FullRune(d.raw) {
		return d.cutOff()
	}
	d.page, d.step = newCodePage(charmap.Windows1252), d.mixed
	d.contradict(Mismatch{Kind: MixedEncodings, Offset: d.offset, Likely: d.page.Name, Sure: strayBytesRead(d.raw, d.page)})
	return nil
}

func validLength(b []byte) int {
	i := 0
	for {
		i += asciiLength(b[i:])
		size := sequenceLength(b[i:])
		if size == 0 {
			return i
		}
		i += size
	}
}

// sequenceLength is the length of the UTF-8 sequence of several bytes that b starts with, or 0.
func sequenceLength(b []byte) int {
	if _, size := utf8.DecodeRune(b); size > 1 {
		return size
	}
	return 0
}

// mixed reads UTF-8 where it can, and the code page elsewhere.
func (d *Decoder) mixed() []byte { return d.eitherOf(sequenceLength) }

// guessedPage reads the code page, but for sequences that can only be UTF-8.
func (d *Decoder) guessedPage() []byte {
	if d.page.codec != charmap.Windows1252 {
		return d.eitherOf(func([]byte) int { return 0 })
	}
	return d.eitherOf(commonLength)
}

// eitherOf decodes by the code page all that utf8Length does not claim for UTF-8.
func (d *Decoder) eitherOf(utf8Length func([]byte) int) []byte {
	raw, out, i := d.raw, d.out[:0], 0
	for end := d.safeLength(); i < end; {
		n := asciiLength(raw[i:end])
		if n == 0 {
			n = utf8Length(raw[i:])
		}
		if n > 0 {
			out = append(out, raw[i:i+n]...)
			i += n
			continue
		}
		out = utf8.AppendRune(out, d.page.decode(raw[i]))
		i++
	}
	return d.produce(out, i)
}

// declaredPage decodes up to the first byte that is no character in the declared code page.
func (d *Decoder) declaredPage() []byte {
	raw, out, i := d.raw, d.out[:0], 0
	for end := d.safeLength(); i < end; {
		n := asciiLength(raw[i:end])
		out = append(out, raw[i:i+n]...)
		if i += n; i == end {
			break
		}
		// Control codes inside a UTF-8 sequence are garbled text, not a sign of another code page.
		n = max(commonLength(raw[i:]), 1)
		if n == 1 && !printable(d.page.decode(raw[i])) {
			if i == 0 {
				d.abandonPage()
			}
			break
		}
		for _, b := range raw[i : i+n] {
			out = utf8.AppendRune(out, d.page.decode(b))
		}
		i += n
	}
	return d.produce(out, i)
}

// abandonPage gives up the declared code page for a likelier one.
func (d *Decoder) abandonPage() {
	declared := d.page.codec.(*charmap.Charmap)
	// Only these two agree with their Windows twins on all that was decoded so far.
	d.guessPage(windowsTwin(declared), declared == charmap.ISO8859_1 || declared == charmap.ISO8859_9)
}

// guessPage goes on with the code page that reads best, preferring usual.
func (d *Decoder) guessPage(usual *charmap.Charmap, sureSoFar bool) {
	page, sure := likelyPage(d.raw, usual)
	m := Mismatch{Kind: OtherEncoding, Offset: d.offset, Likely: page.Name, Sure: sure && sureSoFar}
	if page.decode(d.raw[0]) == utf8.RuneError || page.Name == d.actual.Name {
		m.Kind, m.Sure = BrokenCharacter, false
	}
	d.contradict(m)
	d.page, d.actual, d.step = page, page.Encoding, d.guessedPage
}

// windowsTwin is what Windows programs write when they say that they write an ISO code page.
func windowsTwin(page *charmap.Charmap) *charmap.Charmap {
	switch page {
	case charmap.ISO8859_1, charmap.ISO8859_15:
		return charmap.Windows1252
	case charmap.ISO8859_2:
		return charmap.Windows1250
	case charmap.ISO8859_4, charmap.ISO8859_13:
		return charmap.Windows1257
	case charmap.ISO8859_5:
		return charmap.Windows1251
	case charmap.ISO8859_7:
		return charmap.Windows1253
	case charmap.ISO8859_9:
		return charmap.Windows1254
	default:
		return page
	}
}
