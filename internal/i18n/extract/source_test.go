package main

import (
	"regexp"
	"slices"
	"testing"
)

var placeholder = regexp.MustCompile(`\{\d+(:\w)?\}`)

func placeholders(text string) []string {
	return slices.Compact(slices.Sorted(slices.Values(placeholder.FindAllString(text, -1))))
}

func TestEveryTextIsTranslated(t *testing.T) {
	const root = "../../.."
	homes, err := sourceTexts(root)
	if err != nil {
		t.Fatal(err)
	}
	german, _, err := readTranslations(germanFolder(root))
	if err != nil {
		t.Fatal(err)
	}
	for text, home := range homes {
		switch translation := german[text]; {
		case translation == "":
			t.Errorf("%s.json has no German for %q; go generate ./internal/i18n adds the line to fill in", home, text)
		case !slices.Equal(placeholders(text), placeholders(translation)):
			t.Errorf("%s.json: %q and %q differ in their placeholders", home, text, translation)
		}
	}
	for text := range german {
		if homes[text] == "" {
			t.Errorf("%q is translated but not used; go generate ./internal/i18n removes it", text)
		}
	}
}
