package model

import "catseal/internal/certify/grammar"

// Text is a value in one language.
type Text struct {
	grammar.Value
	// Lang is the text's own language, or else the catalog's default, in the
	// form of [Language.Code].
	Lang string
}

// Texts is a text in each of its languages, or a list of such texts.
type Texts []Text

// In returns the first text in a language, or else the first in any.
func (texts Texts) In(lang string) grammar.Value {
	for i := range texts {
		if texts[i].Lang == lang {
			return texts[i].Value
		}
	}
	return texts.First()
}

// First returns the first text, which is absent if there is none.
func (texts Texts) First() grammar.Value {
	if len(texts) == 0 {
		return grammar.Value{}
	}
	return texts[0].Value
}

// Has reports whether there is a text in a language.
func (texts Texts) Has(lang string) bool {
	for i := range texts {
		if texts[i].Lang == lang {
			return true
		}
	}
	return false
}

// TypedValue is a value with a type attribute, such as a GTIN or a buyer's number.
type TypedValue struct {
	grammar.Value
	Type string
}
