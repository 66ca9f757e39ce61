package product

import (
	"slices"
	"strings"

	"catseal/internal/certify/model"
)

// Name is a short text in one language.
type Name struct {
	Lang string `json:"language"`
	Text string `json:"text"`
}

// Names is a short text in each of its languages.
type Names []Name

// NamesOf copies texts out of a catalog.
func NamesOf(texts model.Texts) (names Names) {
	for _, text := range texts {
		names = append(names, Name{Lang: strings.Clone(text.Lang), Text: strings.Clone(text.Text)})
	}
	return names
}

// In returns the text in a language, or else the first.
func (n Names) In(lang string) string {
	if len(n) == 0 {
		return ""
	}
	return n[max(n.index(lang), 0)].Text
}

func (n Names) index(lang string) int {
	return slices.IndexFunc(n, func(name Name) bool { return name.Lang == lang })
}

// With adds the other names in languages that are missing.
func (n Names) With(others Names) Names {
	for _, other := range others {
		if n.index(other.Lang) < 0 {
			n = append(slices.Clip(n), other)
		}
	}
	return n
}
