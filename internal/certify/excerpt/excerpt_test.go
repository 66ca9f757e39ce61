package excerpt

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"

	"catseal/internal/certify/input"
	"catseal/internal/certify/rule"
)

// around shows the excerpt of the place that text has between « and ».
func around(t *testing.T, text string, line int) string {
	t.Helper()
	before, rest, _ := strings.Cut(text, "«")
	marked, after, _ := strings.Cut(rest, "»")
	place := rule.Place{Position: rule.Position{Offset: int64(len(before)), Line: line}, End: int64(len(before + marked))}
	lines, err := Around(strings.NewReader(before+marked+after), place, 1)
	if err != nil {
		t.Fatal(err)
	}
	var shown []string
	for _, l := range lines {
		if l.Spot {
			l.Marked = "«" + l.Marked + "»"
		}
		shown = append(shown, fmt.Sprint(l.Number, " ", l.Before, l.Marked, l.After))
	}
	return strings.Join(shown, "|")
}

func TestAround(t *testing.T) {
	long := strings.Repeat("ä", 20_000)
	umlauts := func(n int) string { return strings.Repeat("ä", n) }
	for _, c := range []struct {
		text string
		line int
		want string
	}{
		{"a\nb\r\nc«d»e\rf\ng", 3, "2 b|3 c«d»e|4 f"},
		{"\uFEFF«a»\n", 1, "1 «a»"},
		{"«\xc3»\xa4b", 1, "1 «ä»b"},
		{"a\nb«»", 2, "1 a|2 b«»"},
		{"a«b\r\nc»d\ne", 1, "1 a«b»|2 «c»d|3 e"},
		{"«1\n2\n3\n4\n5\n6\n7»", 1, "1 «1»|2 «2»|3 «3»|4 «4»|5 «5…»"},
		{"\ta«\x0b»\u0085\u202e", 1, "1 \ta«␋»\uFFFD\uFFFD"},
		{long + "x«y»z" + long, 1, "1 …" + umlauts(79) + "x«y»z" + umlauts(79) + "…"},
		{long + "\n«" + long + "»\nz", 2, "2 «" + umlauts(240) + "…»"},
		{umlauts(200) + "\n«a»\n" + long, 2, "1 " + umlauts(160) + "…|2 «a»|3 " + umlauts(160) + "…"},
		{"«a»", 0, ""},
	} {
		if got := around(t, c.text, c.line); got != c.want {
			t.Errorf("%.30q: got %q, want %q", c.text, got, c.want)
		}
	}
}

func TestAPlaceBeyondTheTextIsAnError(t *testing.T) {
	if _, err := Around(strings.NewReader("a"), rule.Place{Position: rule.Position{Offset: 9, Line: 1}}, 1); err == nil {
		t.Error("no error")
	}
}

func TestTextIsUnpackedAndDecoded(t *testing.T) {
	const declaration = "<?xml version='1.0' encoding='ISO-8859-1'?>\r\n"
	var packed bytes.Buffer
	packer := gzip.NewWriter(&packed)
	if _, err := io.WriteString(packer, declaration+"<a>T\xfcr</a>"); errors.Join(err, packer.Close()) != nil {
		t.Fatal(err)
	}
	text, err := Text(input.FromBytes("a.gz", packed.Bytes()), input.Limits{})
	if err != nil {
		t.Fatal(err)
	}
	defer text.Close()
	if got, err := io.ReadAll(text); string(got) != declaration+"<a>Tür</a>" || err != nil {
		t.Errorf("got %q, %v", got, err)
	}
	if _, err := Text(input.FromBytes("a.pdf", []byte("%PDF-1.7")), input.Limits{}); !errors.Is(err, ErrNoText) {
		t.Errorf("a PDF gave %v", err)
	}
}
