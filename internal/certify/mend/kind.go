package mend

import (
	"slices"

	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

// stage groups the kinds that are applied together.
type stage uint8

const (
	// content changes values and elements.
	content stage = iota
	// syntax only changes how the same text is written in XML.
	syntax
	encoding
)

// Kind describes a kind of repair.
type Kind struct {
	ID                 rule.MendKind
	Title, Explanation i18n.Text
	stage              stage
}

var kinds = []Kind{
	{rule.MendEncoding, "Encoding", "The file is saved in the encoding that it declares. Where that cannot be done, it is saved and declared as UTF-8.", encoding},
	{rule.MendAmpersand, "Bare &", "A & that stands alone is written as XML wants it. The text stays the same.", syntax},
	{rule.MendEntity, "HTML entities", "Names that only HTML knows are replaced by the characters that they stand for.", syntax},
	{rule.MendControl, "Control characters", "Invisible characters that XML forbids are removed.", syntax},
	{rule.MendEmpty, "Empty elements", "Optional elements that hold nothing are removed.", content},
	{rule.MendOrder, "Order of elements", "Elements are put in the order that the standard asks for.", content},
	{rule.MendNumber, "Numbers", "Numbers get a decimal point and lose other separators, where they can be read in only one way.", content},
	{rule.MendDate, "Dates and times", "Dates and times are written in the standard's form, where they can be read in only one way.", content},
	{rule.MendTax, "Tax rates", "A rate in percent is written as a factor.", content},
	{rule.MendCode, "Codes", "Units, languages, currencies, countries and fixed words are replaced by their code, where only one fits.", content},
}

// Kinds lists the kinds of repair in the order in which they are shown.
func Kinds() []Kind { return slices.Clone(kinds) }

// KindOf describes a kind. Of one that is not known it gives the id as the title.
func KindOf(id rule.MendKind) Kind {
	for _, kind := range kinds {
		if kind.ID == id {
			return kind
		}
	}
	return Kind{ID: id, Title: i18n.Text(id)}
}
