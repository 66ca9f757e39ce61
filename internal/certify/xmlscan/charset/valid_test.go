package charset

import (
	"bytes"
	"math/rand/v2"
	"testing"
	"unicode/utf8"
)

func TestIsValidJudgesEveryTwoBytesAtEveryEdge(t *testing.T) {
	for _, at := range []int{0, 7, 30, 31, 63} {
		text := bytes.Repeat([]byte("x"), 80)
		for pair := range 1 << 16 {
			text[at], text[at+1] = byte(pair>>8), byte(pair)
			if isValid(text) != utf8.Valid(text) {
				t.Fatalf("%q is not judged %t", text, utf8.Valid(text))
			}
		}
	}
}

func TestIsValidAgreesWithTheLibraryOnMixedText(t *testing.T) {
	random, pieces := rand.New(rand.NewPCG(8, 8)), []string{"x", "plain text ", "ä", "Ж", "€", "😀"}
	for range 50_000 {
		var text []byte
		for range random.IntN(60) {
			text = append(text, pieces[random.IntN(1+random.IntN(len(pieces)))]...)
		}
		if at := random.IntN(2*len(text) + 1); at < len(text) {
			text[at] = byte(random.Uint32())
		}
		if isValid(text) != utf8.Valid(text) {
			t.Fatalf("%q is not judged %t", text, utf8.Valid(text))
		}
	}
}
