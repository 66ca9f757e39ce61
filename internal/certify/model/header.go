package model

import (
	"strings"

	"golang.org/x/text/language"

	"catseal/internal/certify/codes"
	"catseal/internal/certify/grammar"
)

// Header is what a catalog says about itself, with the defaults for its products.
type Header struct {
	// Node is nil if the file has no header before its content.
	Node *grammar.Node
	// Transaction is the element that holds the content, such as T_NEW_CATALOG.
	Transaction *grammar.Node
	Format      Format

	ID, Version     grammar.Value
	PreviousVersion grammar.Value
	Name            Texts
	// Languages lists the default first.
	Languages []Language
	// MediaRoot is what relative media sources start from.
	MediaRoot Texts

	// The defaults for prices and products.
	Currency, PriceFactor grammar.Value
	Territories           Territories
	Validity              Period
	Origin                grammar.Value

	// Supplier is the default supplier, and Buyer the addressee. Both are
	// among Parties, or nil.
	Supplier, Buyer *Party
	Parties         []*Party

	partyByID map[partyID]*Party
	areas     map[string]Territories
	// areaTerritories counts those that areas have stood for in the current product.
	areaTerritories int
}

// Language is one that the header declares.
type Language struct {
	grammar.Value
	// Code is the ISO 639-2 code in its T form, also for a LOCALE.
	Code string
}

// Party is a company that the header names.
type Party struct {
	// Node is a PARTY, SUPPLIER or BUYER.
	Node  *grammar.Node
	IDs   []TypedValue
	Name  grammar.Value
	Media []Media
	// key tells the party from all others of the header.
	key string
}

// partyID finds a party. Each is listed with the type of its id, and without.
type partyID struct{ kind, id string }

// Territories says where something applies. Nothing means everywhere.
type Territories struct {
	// Codes are the countries and regions, with those of the areas.
	Codes []grammar.Value
	// Unclear is set if an area is not defined, or a code is faulty.
	Unclear bool
}

// DefaultLanguage is the language of texts that name none.
func (h *Header) DefaultLanguage() string {
	if len(h.Languages) == 0 {
		return ""
	}
	return h.Languages[0].Code
}

// Party returns the party that an IDREF element names by any of its ids, or nil.
func (h *Header) Party(ref grammar.Value) *Party {
	if party := h.partyByID[partyID{ref.Node.Attr("type").Text, ref.Text}]; party != nil {
		return party
	}
	return h.partyByID[partyID{id: ref.Text}]
}

// SupplierKey gives one name to a supplier, whichever of its ids refers to
// it. The default supplier's is empty. With the product number, it identifies a product.
func (h *Header) SupplierKey(ref grammar.Value) string {
	if ref.Text == "" {
		return ""
	}
	switch party := h.Party(ref); party {
	case nil:
		return ref.Text
	case h.Supplier:
		return ""
	default:
		return party.key
	}
}

// LanguageOf returns the language of a text element, in the form of [Language.Code].
func (h *Header) LanguageOf(node *grammar.Node) string {
	if !node.HasAttrs() {
		return h.DefaultLanguage()
	}
	if lang := node.Attr("lang").Text; lang != "" {
		return codes.NormalLanguage(lang)
	}
	if locale := node.Attr("locale").Text; locale != "" {
		return languageOfLocale(locale)
	}
	return h.DefaultLanguage()
}

// languageOfLocale turns de-CH into deu. A locale that it cannot read stays as it is.
func languageOfLocale(locale string) string {
	code := locale
	if end := strings.IndexAny(locale, "-_"); end >= 0 {
		code = locale[:end]
	}
	base, err := language.ParseBase(code)
	if err != nil {
		return locale
	}
	return codes.NormalLanguage(base.ISO3())
}
