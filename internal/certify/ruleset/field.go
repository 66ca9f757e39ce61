package ruleset

import (
	"cmp"
	"slices"
	"strings"

	"catseal/internal/certify/codes"
	"catseal/internal/certify/grammar"
	"catseal/internal/certify/model"
	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

// scope is the part of a catalog that holds a field.
type scope uint8

const (
	inCatalog scope = iota
	inGroup
	inProduct
	inPrice
	inBlock
	inFeature
	inMedia
	inImage
	inReference
	scopes
)

// owner is what a finding is about: the catalog, a group or a product.
func (s scope) owner() scope { return min(s, inProduct) }

// sees reports whether one part of this scope has fields of the other as its own.
func (s scope) sees(other scope) bool {
	return s == other || (s == inFeature && other == inBlock) || (s == inImage && other == inMedia)
}

// Field is something that a policy can check. It has one name in all BMEcat versions.
type Field struct {
	Name  string
	Label i18n.Text

	scope scope
	read  func(*part, *values)
	// numeric values compare as numbers. A measured one is not in the file, but worked out.
	numeric, measured, localized bool
	// needsPublished is set for comparisons with the published version.
	needsPublished bool
	// implied is what the standard assumes where the value is left out.
	implied string
	// code checks a value that a policy lists.
	code func(*codes.Checker, string) *rule.Problem
	// canonical gives equal values one spelling.
	canonical func(string) string
}

// LookupField finds one of [Fields], or makes the field for the path of an extension element.
func LookupField(name string) (*Field, bool) {
	fields := Fields()
	if i := slices.IndexFunc(fields, func(f *Field) bool { return f.Name == name }); i >= 0 {
		return fields[i], true
	}
	return extensionField(name)
}

// Takes reports whether the setting of a policy with that key means anything for the field.
func (f *Field) Takes(key string) bool {
	switch key {
	case "language":
		return f.localized
	case "min_share":
		return !f.measured && f.scope.owner() == inProduct
	case "unique":
		return !f.measured && f.scope != inCatalog
	case "required", "forbidden", "min_count", "max_count", "includes", "pattern",
		"min_length", "max_length", "min_decimals", "max_decimals", "html_tags", "no_html":
		return !f.measured
	default:
		return true
	}
}

// canLimit reports whether the field can be the condition of a policy on subject.
func (f *Field) canLimit(subject *Field) bool {
	if f.scope == inCatalog {
		return !f.needsPublished
	}
	return f.scope.owner() == subject.scope.owner()
}

// inPriceUpdates reports whether a price update holds the field.
func (f *Field) inPriceUpdates() bool {
	return f.scope == inCatalog || f.scope == inPrice || f.Name == productID
}

func (f *Field) spelling(text string) string {
	if f.canonical == nil {
		return text
	}
	return f.canonical(text)
}

// extensionField reads a path such as UDX.EX.SHELF/ROW/@unit, which starts
// below USER_DEFINED_EXTENSIONS: a product's, or with "catalog." the header's.
func extensionField(name string) (*Field, bool) {
	path, inHeader := strings.CutPrefix(strings.TrimPrefix(name, "product."), "catalog.")
	elements, attribute, hasAttribute := strings.Cut(path, "/@")
	steps := strings.Split(elements, "/")
	if !strings.HasPrefix(path, "UDX") || slices.Contains(steps, "") || (hasAttribute && attribute == "") ||
		strings.ContainsAny(elements+attribute, " \t\n<>[]*@:") || strings.Contains(attribute, "/") {
		return nil, false
	}
	field := &Field{Name: name, Label: i18n.Text(path), scope: inProduct, localized: true}
	field.read = func(p *part, out *values) { out.addPath(p.product.Extensions, steps, attribute, p.header) }
	if inHeader {
		field.scope = inCatalog
		field.read = func(p *part, out *values) {
			out.addPath(p.header.Node.Child("USER_DEFINED_EXTENSIONS"), steps, attribute, p.header)
		}
	}
	return field, true
}

func (out *values) addPath(parent *grammar.Node, steps []string, attribute string, header *model.Header) {
	if parent == nil {
		return
	}
	for node := parent.First; node != nil; node = node.Next {
		if node.Name != steps[0] {
			continue
		}
		if len(steps) > 1 {
			out.addPath(node, steps[1:], attribute, header)
			continue
		}
		text := model.Text{Value: node.Value(), Lang: codes.NormalLanguage(cmp.Or(node.Attr("lang").Text, header.DefaultLanguage()))}
		if attribute != "" {
			text.Value = node.Attr(attribute)
		}
		out.addText(text)
	}
}
