package charset

import (
	"bytes"
	"errors"
	"io"
	"strings"
	"testing"
	"testing/iotest"
)

const (
	german  = "Größe für Büro, „weiß“ – 5 €"
	latin   = "Größe für Büro, Tür"
	polish  = "Krzesło obrotowe, białe, wysokość siedziska, łącznik gałki"
	russian = "Прочный стеллаж для офиса"
)

func document(declared, text string) string {
	return `<?xml version="1.0" encoding="` + declared + `"?>` + "\r\n<a>" + text + "</a>"
}

func encode(t *testing.T, e Encoding, text string) string {
	t.Helper()
	var out bytes.Buffer
	writer := e.NewWriter(&out)
	if _, err := io.WriteString(writer, text); errors.Join(err, writer.Close()) != nil {
		t.Fatal(err)
	}
	return out.String()
}

func saved(t *testing.T, name, text string) string {
	t.Helper()
	e, known := lookUp(name)
	if !known {
		t.Fatalf("%s is not known", name)
	}
	return encode(t, e, text)
}

func decode(t *testing.T, file string) (string, *Decoder) {
	t.Helper()
	decoder := NewDecoder(iotest.HalfReader(strings.NewReader(file)))
	text, err := io.ReadAll(decoder)
	if err != nil {
		t.Fatal(err)
	}
	return string(text), decoder
}

func TestHonestFilesComeBackByteForByte(t *testing.T) {
	for _, c := range []struct{ mark, declared, actual, text string }{
		{"", "UTF-8", "UTF-8", german + "😀"}, {BOM, "utf8", "UTF-8", german}, {"", "US-ASCII", "UTF-8", "plain"},
		{BOM, "UTF-16", "UTF-16LE", german + "😀"}, {BOM, "unicode", "UTF-16BE", german}, {"", "UTF-16", "UTF-16BE", german},
		{"", "UTF-16LE", "UTF-16LE", german}, {BOM, "UTF-32", "UTF-32LE", "😀"}, {"", "UCS-4", "UTF-32BE", german},
		{"", "ISO-8859-1", "ISO-8859-1", latin}, {"", "latin1", "ISO-8859-1", "qualité\u00a0»"}, {"", "ISO8859_1", "ISO-8859-1", latin + " GrÃ¶Ã\u009fe"},
		{"", "iso-8859-15", "ISO-8859-15", "5 €"}, {"", "Cp1252", "windows-1252", german}, {"", "windows-1252", "windows-1252", "weiß“"},
		{"", "ISO-8859-2", "ISO-8859-2", polish}, {"", "win-1250", "windows-1250", polish}, {"", "windows-1251", "windows-1251", russian},
		{"", "KOI8-R", "KOI8-R", russian}, {"", "cp850", "IBM850", latin}, {"", "MacRoman", "macintosh", latin}, {"", "IBM037", "IBM037", latin},
		{"", "Shift_JIS", "Shift_JIS", "事務用の棚"}, {"", "GB2312", "GBK", "办公室货架"},
	} {
		// Repeating and shifting the text puts the end of a buffer at each place within a character.
		for shift := range longestSequence {
			want := c.mark + document(c.declared, strings.Repeat("x", shift)+strings.Repeat(c.text+" ", bufferSize/len(c.text)+9))
			file := saved(t, c.actual, want)
			got, decoder := decode(t, file)
			if got != want || decoder.Mismatch() != nil {
				t.Fatalf("%s as %s: got %.90q and %+v", c.actual, c.declared, got, decoder.Mismatch())
			}
			if encode(t, decoder.Encoding(), got) != file || decoder.Verbatim() != (got == file) {
				t.Errorf("%s as %s does not come back as it was", c.actual, c.declared)
			}
		}
	}
}

func TestTheLikelyEncodingIsNamedAndUsed(t *testing.T) {
	for _, c := range []struct{ mark, declared, actual, text, at string }{
		{"", "UTF-8", "windows-1252", german, "ö"},
		{"", "UTF-8", "windows-1252", "weiß“ und grün", "ß"},
		{"", "UTF-8", "windows-1252", strings.Repeat("x", 3*bufferSize) + "é", "é"},
		{"", "UTF-8", "windows-1250", polish, "ł"},
		{"", "UTF-8", "windows-1251", russian, "П"},
		{"", "UTF-8", "IBM850", latin, "ö"},
		{"", "UTF-8", "macintosh", latin, "ö"},
		{BOM, "UTF-8", "UTF-16LE", german, "UTF-8"},
		{"", "US-ASCII", "UTF-8", german, "ö"},
		{"", "US-ASCII", "windows-1252", german, "ö"},
		{"", "ISO-8859-1", "UTF-8", german, "ö"},
		{"", "windows-1251", "UTF-8", russian, "П"},
		{BOM, "ISO-8859-1", "UTF-8", german, "ISO"},
		{"", "ISO-8859-1", "windows-1252", german, "„"},
		{"", "UTF-16", "UTF-8", german, "UTF-16"},
		{BOM, "UTF-16BE", "UTF-16LE", german, "UTF-16BE"},
	} {
		want := c.mark + document(c.declared, c.text)
		got, decoder := decode(t, saved(t, c.actual, want))
		wantMismatch := Mismatch{Kind: OtherEncoding, Offset: int64(strings.Index(want, c.at)), Likely: c.actual, Sure: true}
		if m := decoder.Mismatch(); got != want || m == nil || *m != wantMismatch {
			t.Errorf("%s as %s: got %.120q and %+v", c.actual, c.declared, got, m)
		}
	}
}

func TestMixedAndBrokenFiles(t *testing.T) {
	far := strings.Repeat("ü", bufferSize)
	for _, c := range []struct {
		file, want string
		mismatch   Mismatch
	}{
		{"<a>ü gr\xfcn ö</a>", "<a>ü grün ö</a>", Mismatch{MixedEncodings, 8, "windows-1252", true}},
		{"<a>" + far + " \xe4 ж</a>", "<a>" + far + " ä ж</a>", Mismatch{MixedEncodings, int64(4 + len(far)), "windows-1252", true}},
		{"<a>ü gr\xc3</a>", "<a>ü grÃ</a>", Mismatch{MixedEncodings, 8, "windows-1252", false}},
		{"\xff\xfe<\x00\x00\xd8a\x00>\x00", BOM + "<\uFFFDa>", Mismatch{BrokenCharacter, 4, "UTF-16LE", false}},
		{"<\x00a\x00/\x00>\x00", "<a/>", Mismatch{OtherEncoding, 0, "UTF-16LE", true}},
	} {
		if got, decoder := decode(t, c.file); got != c.want || *decoder.Mismatch() != c.mismatch {
			t.Errorf("%.30q: got %.30q and %+v", c.file, got, decoder.Mismatch())
		}
	}
}

func TestHalfACharacterAtTheEndIsNoMismatch(t *testing.T) {
	for _, file := range []string{"<a>\xe2\x82", "\xff\xfe<\x00a"} {
		if got, decoder := decode(t, file); !strings.HasSuffix(got, replacement) || decoder.Mismatch() != nil {
			t.Errorf("%q: got %q and %+v", file, got, decoder.Mismatch())
		}
	}
}

func TestWhatAnEncodingLacksBecomesAReference(t *testing.T) {
	if got := saved(t, "ISO-8859-1", "ä €"); got != "\xe4 &#8364;" {
		t.Errorf("got %q", got)
	}
}
