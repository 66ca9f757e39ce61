package main

import (
	"errors"
	"html"
	"io/fs"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"testing"

	"github.com/a-h/templ/parser/v2"
	"github.com/a-h/templ/parser/v2/visitor"
)

var (
	// Abbreviations in capitals, such as GTIN, and these names are the same in every language.
	properName = regexp.MustCompile(`CatSeal|BMEcat|openTRANS`)
	word       = regexp.MustCompile(`\p{L}\p{Ll}`)

	attributesThatAreRead = []string{"alt", "aria-description", "aria-label", "data-label", "label", "placeholder", "title"}
)

// literalWords returns what a template shows to a person without passing it through i18n.
func literalWords(file *parser.TemplateFile) (found []string, err error) {
	note := func(text string) {
		if word.MatchString(properName.ReplaceAllString(html.UnescapeString(text), "")) {
			found = append(found, text)
		}
	}
	noteLiteral := func(expression parser.Expression) {
		if text, err := strconv.Unquote(expression.Value); err == nil {
			note(text)
		}
	}
	v := visitor.New()
	v.Text = func(n *parser.Text) error {
		note(n.Value)
		return nil
	}
	v.StringExpression = func(n *parser.StringExpression) error {
		noteLiteral(n.Expression)
		return nil
	}
	v.ConstantAttribute = func(n *parser.ConstantAttribute) error {
		if slices.Contains(attributesThatAreRead, n.Key.String()) {
			note(n.Value)
		}
		return nil
	}
	v.ExpressionAttribute = func(n *parser.ExpressionAttribute) error {
		if slices.Contains(attributesThatAreRead, n.Key.String()) {
			noteLiteral(n.Expression)
		}
		return nil
	}
	err = file.Visit(v)
	return found, err
}

func TestLiteralWordsAreFound(t *testing.T) {
	file, err := parser.ParseString(`package p

templ page(ok bool) {
	<h1 class="page-title" title="Hello">CatSeal&nbsp;· GTIN { i18n.T(ctx, "Sign in") }</h1>
	if ok {
		@card() {
			<img alt={ "A seal" } src={ "/seal.png" }/>
			<p>Welcome</p>
			{ "Goodbye" }
		}
	}
}
`)
	if err != nil {
		t.Fatal(err)
	}
	got, err := literalWords(file)
	if want := []string{"Hello", "A seal", "Welcome", "Goodbye"}; err != nil || !slices.Equal(got, want) {
		t.Errorf("found %q, %v; want %q", got, err, want)
	}
}

func TestTemplatesHoldNoLiteralWords(t *testing.T) {
	var templates int
	err := filepath.WalkDir("../../..", func(name string, _ fs.DirEntry, err error) error {
		if err != nil || filepath.Ext(name) != ".templ" {
			return err
		}
		templates++
		file, err := parser.Parse(name)
		if err != nil {
			return err
		}
		found, err := literalWords(file)
		for _, text := range found {
			t.Errorf("%s: %q would stay English; write it as an i18n.Text", name, text)
		}
		return err
	})
	if templates == 0 {
		err = errors.Join(err, errors.New("found no template"))
	}
	if err != nil {
		t.Fatal(err)
	}
}
