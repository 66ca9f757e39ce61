package xmlscan

import (
	"encoding/binary"
	"math/bits"
)

// Text is tested eight bytes at a time. A mask has the high bit of each byte that matches.
const (
	wordSize = 8
	lowBits  = 0x0101010101010101
	highBits = 0x8080808080808080
)

// wordAt returns the eight bytes at i, with the letter x for those beyond the end.
func wordAt(text string, i int) uint64 {
	if i+wordSize > len(text) {
		return lastWord(text[i:])
	}
	return word(text[i:])
}

func word(text string) uint64 { return wordOf([]byte(text[:wordSize])) }

func wordOf(text []byte) uint64 { return binary.LittleEndian.Uint64(text) }

func lastWord(text string) uint64 {
	w := uint64('x' * lowBits)
	for i := len(text) - 1; i >= 0; i-- {
		w = w<<8 | uint64(text[i])
	}
	return w
}

// below masks the ASCII bytes less than b.
func below(w uint64, b byte) uint64 { return ^((w | highBits) - uint64(b)*lowBits | w) & highBits }

func equal(w uint64, b byte) uint64 { return below(w^uint64(b)*lowBits, 1) }

// continuing masks the bytes that start no character.
func continuing(w uint64) uint64 { return w &^ (w << 1) & highBits }

// rare masks the first bytes of all characters beyond ASCII but À to ÿ. A
// text without one can hold no garbled letter, and no forbidden one beyond ASCII.
func rare(w uint64) uint64 { return w & (w << 1) & highBits &^ equal(w, 0xc3) }

// firstIn is the index of the first byte in a mask, or wordSize.
func firstIn(mask uint64) int { return bits.TrailingZeros64(mask) / 8 }

// upTo has all bits of the bytes before the first in a mask.
func upTo(mask uint64) uint64 { return (mask&-mask)>>7 - 1 }
