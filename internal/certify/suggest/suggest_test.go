package suggest_test

import (
	"testing"

	"catseal/internal/certify/suggest"
)

func TestNearest(t *testing.T) {
	candidates := []string{"KEYWORD", "EAN", "accessories", "Größe", "DESCRIPTION_SHORT", "DESCRIPTION_LONG"}
	for word, want := range map[string]string{
		"KEYWORDS":          "KEYWORD",
		"KEYWROD":           "KEYWORD",
		"ean":               "EAN",
		"accessory":         "accessories",
		"Gröse":             "Größe",
		"DESCRIPTION_SHORD": "DESCRIPTION_SHORT",
		"TAG":               "",
		"DESCRIPTION":       "",
		"":                  "",
	} {
		if got, ok := suggest.Nearest(word, candidates); got != want || ok != (want != "") {
			t.Errorf("Nearest(%q) = %q, %v, want %q", word, got, ok, want)
		}
	}
}
