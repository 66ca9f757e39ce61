package mend_test

import (
	"archive/zip"
	"bytes"
	"compress/gzip"
	"io"
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"catseal/internal/certify/rule"
)

func TestEncodings(t *testing.T) {
	clean := catalog()
	latin := declaring(clean, "ISO-8859-1")
	inLatin := func(text string, edits ...string) string {
		return encoded(edited(t, text, edits...), charmap.Windows1252)
	}
	undeclared := edited(t, clean, ` encoding="UTF-8"`, "")
	for name, c := range map[string]struct{ faulty, want string }{
		"Latin-1 that declares UTF-8":   {inLatin(clean), clean},
		"Latin-1 that declares nothing": {inLatin(undeclared), undeclared},
		"UTF-8 that declares Latin-1":   {edited(t, latin, "Holz", "5 €"), inLatin(latin, "Holz", "5 &#8364;")},
		"a Windows sign in Latin-1":     {inLatin(latin, "Holz", "5 €"), inLatin(latin, "Holz", "5 &#8364;")},
		"no reference in CDATA":         {edited(t, latin, "Kopf", "5 €"), edited(t, clean, "Kopf", "5 €")},
		"UTF-8 that declares UTF-16":    {declaring(clean, "utf-16"), clean},
		"UTF-16 that declares UTF-8":    {encoded(clean, unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)), "\uFEFF" + clean},
		"a mark that denies Latin-1":    {"\uFEFF" + latin, "\uFEFF" + clean},
		"mixed":                         {edited(t, clean, "Säge", "S\xe4ge"), clean},
		"entities in Latin-1":           {inLatin(latin, "Säge", "S&auml;ge &euro;"), inLatin(latin, "Säge", "Säge &#8364;")},
	} {
		t.Run(name, func(t *testing.T) {
			r := mended(t, c.faulty)
			if r.want(t, c.want); !r.Passed {
				t.Errorf("still reported: %+v", r.Remaining)
			}
		})
	}
}

func TestAWrongEncodingThatIsLeftOutKeepsItsBytes(t *testing.T) {
	want := encoded(catalog(), charmap.Windows1252)
	mended(t, edited(t, want, "C62", "PCE"), rule.MendEncoding).want(t, want)

	mixed := edited(t, catalog(), "Säge", "S\xe4ge", "C62", "PCE")
	r := mended(t, mixed, rule.MendEncoding)
	if r.want(t, mixed); r.Obstacle == "" {
		t.Error("no reason is given")
	}
}

func gzipped(text string) string {
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	w.Name = "catalog.xml"
	must(io.WriteString(w, text))
	return must(&packed, w.Close()).String()
}

func TestGzipStaysGzipUnlessItIsDamaged(t *testing.T) {
	faulty := gzipped(edited(t, catalog(), "C62", "PCE") + strings.Repeat(" ", 1<<18))
	unpacked := must(gzip.NewReader(strings.NewReader(mended(t, faulty).file)))
	if text := string(must(io.ReadAll(unpacked))); strings.TrimRight(text, " ") != catalog() || unpacked.Name != "catalog.xml" {
		t.Errorf("%s holds:\n%.2000s", unpacked.Name, text)
	}
	cut := faulty[:len(faulty)-6]
	r := mended(t, cut)
	if r.want(t, cut); r.Obstacle == "" {
		t.Error("no reason is given")
	}
}

func zipped(document string) string {
	var packed bytes.Buffer
	w := zip.NewWriter(&packed)
	must(w.Create("images/"))
	must(must(w.CreateHeader(&zip.FileHeader{Name: "images/größe.jpg", Method: zip.Store})).Write([]byte("\xff\xd8\xff\xe0 picture")))
	must(io.WriteString(must(w.Create("catalog.xml")), document))
	must(io.WriteString(must(w.Create("__MACOSX/._catalog.xml")), strings.Repeat("litter", 99)))
	must(0, w.SetComment("export 7"))
	return must(&packed, w.Close()).String()
}

func TestAZIPKeepsAllButItsDocument(t *testing.T) {
	mended(t, zipped(edited(t, catalog(), "C62", "PCE", "&amp;", "&"))).want(t, zipped(catalog()))
}
