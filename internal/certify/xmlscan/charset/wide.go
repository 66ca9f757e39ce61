package charset

import (
	"bytes"
	"unicode/utf16"
	"unicode/utf8"
)

const replacement = "\uFFFD"

func indexReplacement(text []byte) int { return bytes.Index(text, []byte(replacement)) }

func (d *Decoder) utf16() []byte {
	raw, out, high := d.raw, d.out[:0], 1
	if len(raw) < 2 {
		return d.cutOff()
	}
	if d.actual.bigEndian() {
		high = 0
	}
	unit := func(i int) rune { return rune(raw[i+high])<<8 | rune(raw[i+1-high]) }
	i := 0
	for end := d.safeLength() - 1; i < end; i += 2 {
		r := unit(i)
		if r < utf8.RuneSelf {
			out = append(out, byte(r))
			continue
		}
		if utf16.IsSurrogate(r) && i+3 < len(raw) {
			if r = utf16.DecodeRune(r, unit(i+2)); r == utf8.RuneError {
				d.contradict(Mismatch{Kind: BrokenCharacter, Offset: d.offset + int64(len(out))})
			} else {
				i += 2
			}
		}
		out = utf8.AppendRune(out, r)
	}
	return d.produce(out, i)
}

func (d *Decoder) utf32() []byte {
	raw, out, bigEndian := d.raw, d.out[:0], d.actual.bigEndian()
	if len(raw) < 4 {
		return d.cutOff()
	}
	i := 0
	for ; i+4 <= len(raw); i += 4 {
		r := rune(raw[i+3])<<24 | rune(raw[i+2])<<16 | rune(raw[i+1])<<8 | rune(raw[i])
		if bigEndian {
			r = rune(raw[i])<<24 | rune(raw[i+1])<<16 | rune(raw[i+2])<<8 | rune(raw[i+3])
		}
		if !utf8.ValidRune(r) {
			d.contradict(Mismatch{Kind: BrokenCharacter, Offset: d.offset + int64(len(out))})
		}
		out = utf8.AppendRune(out, r)
	}
	return d.produce(out, i)
}
