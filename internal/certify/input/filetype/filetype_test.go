package filetype

import (
	"strings"
	"testing"
)

func TestDetect(t *testing.T) {
	for head, want := range map[string]Type{
		"":                                     Empty,
		"\uFEFF \r\n":                          Empty,
		strings.Repeat(" ", HeadSize):          XML,
		"\xff\xfe<\x00a\x00/\x00>\x00":         XML,
		"Notice: x\n<?xml version='1.0'?>":     XML,
		"<a>%PDF-1.4</a>":                      XML,
		"<!-- <html> --><?x?><BMECAT>":         XML,
		"<?xml version='1.0'?><svg xmlns='x'>": SVG,
		"\n<!doctype HTML>":                    HTML,
		`{"xml": "<?xml version=\"1.0\"?>"}`:   JSON,
		"Price list\na;b\n1;2\n3;4\n":          CSV,
		"BMECAT,price\r\n1,2\r\n":              CSV,
		"\xff\xfea\x00\t\x00b\x00\n\x00":       CSV,
		"Hello, the catalog follows.\n":        Text,
		"UNA:+.? 'UNB+UNOC:3":                  EDIFACT,
		"V;050;A;20260101;EUR\n":               Datanorm,
		"\r\n%PDF-1.7":                         PDF,
		"\xff\xd8\xff\xe0":                     JPEG,
		"RIFF\x01\x02\x03\x04WEBP":             WebP,
		"\x00\x00\x00\x1cftypavif":             AVIF,
		"\x00\x00\x00\x1cftypisom":             Video,
		"Rar!\x1a\x07\x01":                     RAR,
		"\x01\x02\x03\x04\x05":                 Unknown,
	} {
		if got := Detect([]byte(head)); got != want {
			t.Errorf("%.40q is taken for %s, not %s", head, got.Label, want.Label)
		}
	}
}

func TestRootName(t *testing.T) {
	for head, want := range map[string]string{
		"<?xml version='1.0'?>\n<!-- <a> -->\n<bme:BMECAT\nversion='1.2'>": "BMECAT",
		"<!DOCTYPE BMECAT[": "BMECAT",
		"<!-- <a>":          "",
		"<BMEC":             "",
	} {
		if got := RootName([]byte(head)); got != want {
			t.Errorf("the root of %q is %q, want %q", head, got, want)
		}
	}
}
