package xmlscan

import "math/bits"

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

func word(text string) uint64 {
	_ = text[7]
	return uint64(text[0]) | uint64(text[1])<<8 | uint64(text[2])<<16 | uint64(text[3])<<24 |
		uint64(text[4])<<32 | uint64(text[5])<<40 | uint64(text[6])<<48 | uint64(text[7])<<56
}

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

// plainRun is text on one line in which no character has a special meaning.
type plainRun struct {
	end int
	// extra counts the bytes that start no character.
	extra int
	rare  bool
}

// skipPlain reads from i up to a control character, <, & or also. It stops short of the last seven bytes.
func skipPlain(text string, i int, also byte) (run plainRun) {
	for ; i+wordSize <= len(text); i += wordSize {
		w := word(text[i:])
		stop := below(w, ' ') | equal(w, '<') | equal(w, '&') | equal(w, also)
		if w &= upTo(stop); w&highBits != 0 {
			run.extra += bits.OnesCount64(continuing(w))
			run.rare = run.rare || rare(w) != 0
		}
		if stop != 0 {
			i += firstIn(stop)
			break
		}
	}
	run.end = i
	return run
}
