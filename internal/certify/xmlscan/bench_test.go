package xmlscan

import (
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

func benchmarkCatalog(encoding, description string) string {
	var out strings.Builder
	fmt.Fprintf(&out, "<?xml version=\"1.0\" encoding=%q?>\n<BMECAT xmlns=\"http://www.bmecat.org/bmecat/2005\">\n", encoding)
	for i := range 10_000 {
		fmt.Fprintf(&out, "<PRODUCT mode=\"new\">\n  <SUPPLIER_PID>P%08d</SUPPLIER_PID>\n  <DESCRIPTION_LONG lang=\"deu\">%s</DESCRIPTION_LONG>\n",
			i, strings.Repeat(description, 6))
		for j := range 12 {
			fmt.Fprintf(&out, "  <FEATURE>\n    <FNAME>Merkmal %d</FNAME>\n    <FVALUE>%d</FVALUE>\n    <FUNIT>MMT</FUNIT>\n  </FEATURE>\n", j, i*j)
		}
		out.WriteString("</PRODUCT>\n")
	}
	return out.String() + "</BMECAT>\n"
}

func BenchmarkScan(b *testing.B) {
	const german = "Stabiles Regal für Büro &amp; Lager, weiß beschichtet. "
	plain := benchmarkCatalog("UTF-8", german)
	latin1, _ := charmap.ISO8859_1.NewEncoder().String(benchmarkCatalog("ISO-8859-1", german))
	utf16, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(benchmarkCatalog("UTF-16", german))
	for _, c := range []struct{ name, document string }{
		{"utf-8", plain}, {"latin-1", latin1}, {"utf-16", utf16},
		{"one-line", strings.ReplaceAll(plain, "\n", "")},
		{"crlf", strings.ReplaceAll(plain, "\n", "\r\n")},
		{"cyrillic", benchmarkCatalog("UTF-8", "Прочный стеллаж для офиса и склада. ")},
		{"faults", strings.ReplaceAll(plain, "&amp;", "&")},
	} {
		b.Run(c.name, func(b *testing.B) {
			b.SetBytes(int64(len(c.document)))
			b.ReportAllocs()
			for b.Loop() {
				stream := Open(b.Context(), strings.NewReader(c.document), Limits{})
				var err error
				for err == nil {
					_, err = stream.Next()
				}
				if stream.Close(); !errors.Is(err, io.EOF) {
					b.Fatal(err)
				}
			}
		})
	}
}
