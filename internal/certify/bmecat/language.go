package bmecat

import (
	"slices"
	"strings"

	"catseal/internal/certify/datatype"
	"catseal/internal/certify/grammar"
	"catseal/internal/certify/model"
	"catseal/internal/certify/rule"
)

type languageState struct {
	// declared are the header's languages, and nil if any of them could not be read.
	declared []string
	// undeclared are those already reported for the current record.
	undeclared []string
}

// languageKey is the same for two texts only if they are surely in the same language.
func (c *checker) languageKey(node *grammar.Node) string {
	if locale := node.Attr("locale"); locale.Present() {
		return node.Attr("lang").Text + locale.Text
	}
	if c.declared == nil && !node.Attr("lang").Present() {
		return ""
	}
	return c.header.LanguageOf(node)
}

func (c *checker) checkDeclaredLanguages() {
	catalog := c.header.Node.Child("CATALOG")
	readable := catalog != nil && !catalog.Incomplete
	var firstDefault *grammar.Node
	c.repeats.reset()
	for _, language := range c.header.Languages {
		readable = readable && language.Usable()
		if !language.Usable() {
			continue
		}
		if c.repeats.earlier(repeatKey{text: language.Code}, language.Node) == nil {
			c.declared = append(c.declared, language.Code)
		} else if language.Node.Name == "LANGUAGE" {
			c.doc.Report(language.Value, rule.SchemaDuplicate.Problem("The language {0} is listed twice.", language.Text).
				Suggest("Remove the repetition.").As(rule.Warning))
			continue
		}
		if isDefault, _ := datatype.ParseBoolean(language.Node.Attr("default").Text); isDefault && firstDefault == nil {
			firstDefault = language.Node
		} else if isDefault {
			c.doc.Report(language.Value, rule.SchemaDuplicate.Problem("Both {0} and {1} are marked as the default language.", firstDefault.Text, language.Text).
				Suggest(`Keep default="true" on the language of the texts that name none.`))
		}
	}
	if !readable {
		c.declared = nil
	}
}

// checkLanguage judges a text element's language, and at the second of its name all of them.
func (c *checker) checkLanguage(node *grammar.Node) {
	if node.Index == 2 && node.Tagged("per-language") && !strings.HasSuffix(node.Name, "_STATUS") {
		c.checkOnePerLanguage(node.Parent, node.Name)
	}
	if !node.HasAttrs() {
		return
	}
	stated := node.Attr("lang")
	if !stated.Present() {
		stated = node.Attr("locale")
	}
	if !stated.Usable() || c.declared == nil {
		return
	}
	const mostPerRecord = 20
	language := c.header.LanguageOf(node)
	if slices.Contains(c.declared, language) || slices.Contains(c.undeclared, language) || len(c.undeclared) == mostPerRecord {
		return
	}
	c.undeclared = append(c.undeclared, language)
	c.doc.Report(stated, rule.LanguageUndeclared.Problem("{0} is in the language {1}, which the header does not list.", node.Name, stated.Text).
		Suggest("Add {0} to the languages in CATALOG, or use one of: {1}.", stated.Text, strings.Join(c.declared, ", ")))
}

func (c *checker) checkOnePerLanguage(parent *grammar.Node, name string) {
	c.repeats.reset()
	for node := range parent.All(name) {
		lang, kind := node.Attr("lang"), node.Attr("type")
		if lang.Faulty || kind.Faulty || node.Text == "" {
			continue
		}
		if first := c.repeats.earlier(repeatKey{text: c.languageKey(node), kind: kind.Text}, node); first != nil {
			language := c.header.LanguageOf(node)
			c.doc.Report(node.Value(), rule.LanguageDuplicate.Problem("{0} is already given in the language {1}, on line {2}.", name, language, lineOf(first)).
				Suggest("Name the language of each text in its lang attribute, or remove one of them."))
		}
	}
}

// checkTranslations stays quiet if a text may only have the wrong language on it.
func (c *checker) checkTranslations(p *model.Product) {
	if len(c.declared) < 2 || len(p.ShortText) == 0 || len(p.ShortText) >= len(c.declared) || p.Details.Incomplete {
		return
	}
	var missing []string
	for _, language := range c.declared {
		if !p.ShortText.Has(language) {
			missing = append(missing, language)
		}
	}
	c.doc.Report(p.ShortText.First(), rule.LanguageMissing.Problem("The product has no short description in: {0}.", strings.Join(missing, ", ")).
		Suggest(`Add a DESCRIPTION_SHORT with lang="{0}".`, missing[0]))
}
