package grammar_test

import (
	"strings"
	"testing"
	"testing/fstest"

	"catseal/internal/certify/grammar"
)

func TestFaultyGrammarsAreRefused(t *testing.T) {
	for text, want := range map[string]string{
		"A = B":                            "g.grammar:2: B is not defined",
		"A = (A":                           "parenthesis",
		"A = A{3,2}":                       "range",
		"A = text(5) B":                    `unexpected "B"`,
		"A = $m\n$m = $m":                  "only by itself",
		"A = empty @x":                     "@x has no type",
		`A = pattern("a)`:                  "quote",
		`A = pattern("(", "a")`:            "missing closing )",
		`A = pattern("a+", "b")`:           "breaks its pattern",
		"A = colour":                       `unknown value type "colour"`,
		"A = B? B/x\nB = text\nB/x = text": "two shapes of B",
		"include nothing":                  "nothing.grammar",
		"A text":                           "not a statement",
	} {
		g, err := grammar.Load("g", fstest.MapFS{"g.grammar": {Data: []byte("root A\n" + text)}})
		if err == nil {
			err = g.Verify(nil)
		}
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", text, err, want)
		}
	}
}
