package charset

import (
	"encoding/binary"
	"unicode/utf8"
)

const highBits = 0x8080808080808080

// isValid is [utf8.Valid], but takes characters of up to two bytes by the word.
// In European text that spares a mispredicted branch for each accented letter.
func isValid(b []byte) bool {
	const block = 32
	for len(b) >= block {
		w0, w1, w2, w3 := binary.LittleEndian.Uint64(b), binary.LittleEndian.Uint64(b[8:]), binary.LittleEndian.Uint64(b[16:]), binary.LittleEndian.Uint64(b[24:])
		if (w0|w1|w2|w3)&highBits == 0 {
			b = b[block:]
			continue
		}
		var p pairs
		if p = p.with(w0).with(w1).with(w2).with(w3); p.faults == 0 {
			b = b[block-int(p.open>>7):] // An open pair starts the next block.
			continue
		}
		end := block
		for end < len(b) && end < block+longestSequence && !utf8.RuneStart(b[end]) {
			end++
		}
		if !utf8.Valid(b[:end]) {
			return false
		}
		b = b[end:]
	}
	return utf8.Valid(b)
}

// pairs follows characters of one and two bytes through words.
type pairs struct {
	// faults is not zero after anything else. open is 0x80 if the last byte starts a pair.
	faults, open uint64
}

func (p pairs) with(w uint64) pairs {
	first, second := w&(w<<1)&highBits, w&^(w<<1)&highBits
	// A first byte is 110xxxxx, and above the overlong 0xc1.
	notOverlong := w&0x1e1e1e1e1e1e1e1e + 0x7e7e7e7e7e7e7e7e
	return pairs{faults: p.faults | ((first<<8 | p.open) ^ second) | first&(w<<2|^notOverlong), open: first >> 56}
}
