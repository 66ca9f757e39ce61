package xmlscan

import (
	"errors"
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"
)

// fragments are all that the fast path tells apart, and what comes close to it.
var fragments = []string{
	"x", "1234567", "plain text of some length", " ", "\t", "\n", "\r\n", "\r", "\n        ", "\n\t\t\t", "\x01", "\x7f",
	"ä", "€", "😀", "Ã¤", "MAÇÃ®", "Ã", "¤", "\uFFFD", "\uFFFF", "\uFFE0",
	"&amp;", "&lt;", "&gt;", "&quot;", "&apos;", "&#228;", "&#195;", "&#xA4;", "&#xFFFD;", "&#1;", "&#10;", "&#13;", "&#x1F600;", "&#0000000228;",
	"&", "&amp", "&quote;", ";", ">", "=", "?", "'", `"`,
	"]", "]]", "]]>", "<![CDATA[", "<![CDATA[<b>&amp;</b>]]>", "<![CDATA[]]>", "<![CDATA[]]]>", "<!-- c -->", "<",
}

func randomElement(random *rand.Rand, out *strings.Builder, depth int) {
	pick := func(list ...string) string { return list[random.IntN(len(list))] }
	name := pick("b", "bb", "sixSix", "seven77", "a_name_of_three_words", "a_name_of_three_wordz", "p:b", "größe")
	out.WriteString("<" + name + pick("", "", "", " ", ` c="1"`, ` c='"' p:d="2"`, ` c="`+pick(fragments...)+`"`, ` xmlns:p="v"`) + ">")
	for range random.IntN(4) {
		if depth > 0 {
			out.WriteString(pick("", "", "\n  ", "\r\n\t", " \n\n          ", pick(fragments...)))
			randomElement(random, out, random.IntN(depth))
		} else {
			out.WriteString(pick(fragments...))
		}
	}
	out.WriteString("</" + name + pick(">", ">", ">", " >"))
}

func TestTheFastPathGivesTheTokensOfTheSlowOne(t *testing.T) {
	random, tokens := rand.New(rand.NewPCG(4, 2)), 0
	for range 1500 {
		var document strings.Builder
		document.WriteString(`<a xmlns:p="u">`)
		for range 30 {
			randomElement(random, &document, random.IntN(3))
		}
		document.WriteString("</a>")
		fast, slow := scan(t, document.String()), scanInPieces(t, document.String(), Limits{}, 1)
		if !errors.Is(fast.err, slow.err) || !reflect.DeepEqual(fast.tokens, slow.tokens) {
			t.Fatalf("%q\nfast: %+v, %v\nslow: %+v, %v", document.String(), fast.tokens, fast.err, slow.tokens, slow.err)
		}
		checkPositions(t, document.String(), fast.tokens)
		tokens += len(fast.tokens)
	}
	if tokens < 20_000 {
		t.Errorf("the documents broke off after only %d tokens in all", tokens)
	}
}
