package product_test

import (
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"

	"golang.org/x/net/html"

	"catseal/internal/publishing/product"
)

// The output is read back as a browser would read it, and must hold only what is harmless.
func TestSafeHTMLLetsNothingActiveThrough(t *testing.T) {
	pieces := strings.Split(`<b>|</b>|<p |<a |<td |<table>|<tr>|</div>|</a>|>|/>|<|"|'| |=|&|&lt;|&#x6a;|`+"\x00|\t|\n|"+
		`href=|href="|https://example.com/|mailto:|javascript:x()|JaVa&#9;script:|data:text/html,|//example.com|colspan=2|rowspan="2 x"|`+
		`onclick=x()|style=x|src=x|<img |<script>|<script/>|</script>|<style>|<svg>|<math>|<textarea>|<title>|<xmp>|<plaintext>|<noscript>|`+
		`<template>|<form>|<base |<iframe |<!--|-->|<![CDATA[|]]>|<?|<!DOCTYPE b>`, "|")
	element := regexp.MustCompile(`^(html|head|body|a|b|br|div|p|table|tbody|tr|td)$`)
	attribute := regexp.MustCompile(`^(a href=(https|mailto):|a rel=nofollow noreferrer$|td colspan=\d+$)`)
	random, links := rand.New(rand.NewPCG(3, 9)), 0
	for range 20_000 {
		description := "<br>" + []string{"", "<a href=", `<a href="`, "<table><td "}[random.IntN(4)]
		for range random.IntN(14) {
			description += pieces[random.IntN(len(pieces))]
		}
		safe := product.SafeHTML(description)
		page, err := html.Parse(strings.NewReader(safe))
		if err != nil {
			t.Fatal(err)
		}
		for node := range page.Descendants() {
			if node.Type != html.TextNode && (node.Type != html.ElementNode || node.Namespace != "" || !element.MatchString(node.Data)) {
				t.Fatalf("%q gives %q, which holds %s", description, safe, node.Data)
			}
			for _, attr := range node.Attr {
				if !attribute.MatchString(node.Data + " " + attr.Key + "=" + attr.Val) {
					t.Fatalf("%q gives %q, which holds %v", description, safe, attr)
				}
			}
		}
		links += strings.Count(safe, "<a ")
	}
	if links == 0 {
		t.Error("no description kept a link")
	}
}
