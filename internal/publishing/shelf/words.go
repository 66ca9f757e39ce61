package shelf

import (
	"iter"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"catseal/internal/publishing/product"
)

// Marks put a word of a product's name, and an identifier, beside the ordinary
// words. No word can hold one, and neither database's tokeniser splits at one.
const (
	nameMark = "·"
	codeMark = "№"
)

const (
	longestWord = 60
	// mostWords keeps a product within what PostgreSQL takes as one tsvector.
	mostWords = 5000
)

// words yields a text's runs of letters and digits, in lower case and without
// accents. So nothing in a search can be taken for an operator.
func words(text string) iter.Seq[string] {
	return func(yield func(string) bool) {
		for word := range strings.FieldsSeq(fold(text)) {
			if len(word) > longestWord {
				word = strings.ToValidUTF8(word[:longestWord], "")
			}
			if !yield(word) {
				return
			}
		}
	}
}

func fold(text string) string {
	var folded strings.Builder
	folded.Grow(len(text))
	for i, r := range text {
		if r >= utf8.RuneSelf && unicode.Is(unicode.Latin, r) {
			if parts := norm.NFD.PropertiesString(text[i:]).Decomposition(); parts != nil {
				r, _ = utf8.DecodeRune(parts)
			}
		}
		switch r = unicode.ToLower(r); {
		case r == 'ß':
			folded.WriteString("ss")
		case unicode.IsLetter(r) || unicode.IsDigit(r):
			folded.WriteRune(r)
		case r < utf8.RuneSelf || !unicode.In(r, unicode.Mn, unicode.Cf):
			folded.WriteByte(' ')
		}
	}
	return folded.String()
}

// code is an identifier without separators and leading zeros, so that a GTIN is found at any length.
func code(identifier string) string {
	for word := range words(strings.TrimLeft(strings.ReplaceAll(fold(identifier), " ", ""), "0")) {
		return word
	}
	return ""
}

// wordSet joins distinct words with spaces.
type wordSet struct {
	seen   map[markedWord]bool
	joined strings.Builder
}

type markedWord struct{ mark, word string }

func (s *wordSet) add(mark string, texts ...string) {
	for _, text := range texts {
		for word := range words(text) {
			if s.seen[markedWord{mark, word}] || len(s.seen) == mostWords {
				continue
			}
			if s.seen[markedWord{mark, word}] = true; len(s.seen) > 1 {
				s.joined.WriteByte(' ')
			}
			s.joined.WriteString(mark)
			s.joined.WriteString(word)
		}
	}
}

// indexWords is all that a product is found by.
func indexWords(p *product.Product) string {
	const usual = 64
	set := wordSet{seen: make(map[markedWord]bool, usual)}
	for _, identifier := range append([]string{p.Number, p.AltNumber, p.ManufacturerNumber}, p.GTINs...) {
		set.add(codeMark, code(identifier))
	}
	set.add("", p.Number, p.Manufacturer, p.ManufacturerNumber)
	for _, wording := range p.Wordings {
		set.add(nameMark, wording.Name)
		set.add("", wording.Name)
		set.add("", wording.Keywords...)
	}
	for _, dimension := range p.Dimensions {
		for _, option := range dimension.Options {
			for _, name := range option.Names {
				set.add("", name.Text)
			}
		}
	}
	for _, wording := range p.Wordings {
		set.add("", product.PlainText(wording.Description))
		for _, feature := range wording.Features {
			set.add("", feature.Values...)
		}
	}
	return set.joined.String()
}
