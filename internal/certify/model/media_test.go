package model

import (
	"testing"

	"catseal/internal/certify/grammar"
)

func TestIsImage(t *testing.T) {
	for _, c := range []struct {
		kind, source, purpose string
		want                  bool
	}{
		{"IMAGE/png", "picture", "", true},
		{"application/pdf", "sheet.jpg", "", false},
		{"url", "https://example.com/a.JPG?size=2", "", true},
		{"", "sheet.pdf", "data_sheet", false},
		{"", "https://example.com/media/7", "MD01", true},
	} {
		media := Media{
			Type: grammar.Value{Text: c.kind}, Purpose: grammar.Value{Text: c.purpose},
			Sources: Texts{{Value: grammar.Value{Text: c.source}}},
		}
		if media.IsImage() != c.want {
			t.Errorf("%+v", c)
		}
	}
}
