package paper

import (
	"io"
	"slices"
	"strings"
	"testing"
	"time"

	"catseal/internal/i18n"
)

func TestWrapKeepsEveryLetterWithinTheWidth(t *testing.T) {
	doc := New("Test", i18n.English, time.Unix(0, 0))
	for _, text := range []string{strings.Repeat("Łódź Příliš Größe ", 9), strings.Repeat("W", 90)} {
		lines := doc.Wrap(Body, text, 40, 99)
		if strings.ReplaceAll(strings.Join(lines, ""), " ", "") != strings.ReplaceAll(text, " ", "") {
			t.Errorf("%q became %q", text, lines)
		}
		cut := doc.Wrap(Body, text, 40, 2)
		if len(cut) != 2 || !strings.HasSuffix(cut[1], "…") {
			t.Errorf("cut to %q", cut)
		}
		for _, line := range slices.Concat(lines, cut) {
			if width := doc.Measure(Body, line); width > 40.01 {
				t.Errorf("%q is %.1f mm wide", line, width)
			}
		}
	}
}

func TestAnyCharacterCanBeSet(t *testing.T) {
	var text strings.Builder
	for r := range rune(0x2700) {
		text.WriteRune(r)
	}
	text.WriteString("\uFB01\uFFFD\uFFFF\U00010000\U0001F600\U0010FFFF\xff")
	doc := New(text.String(), i18n.English, time.Unix(0, 0))
	doc.Paragraph(Left, Body, text.String(), 999)
	doc.Paragraph(Left, Strong, text.String(), 999)
	if err := doc.Write(io.Discard, text.String()); err != nil {
		t.Fatal(err)
	}
}
