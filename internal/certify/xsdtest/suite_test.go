package xsdtest

import (
	"strings"
	"testing"
	"testing/fstest"

	"catseal/internal/certify/grammar"
)

const shop = `root SHOP
SHOP = NAME (OPEN{1,3} | SHUT) NOTE? @kind=one-of(retail trade)
NAME = text(8)
NOTE = text(8)
OPEN = empty
SHUT = empty
`

func TestFindsEachWayInWhichAGrammarCanDiffer(t *testing.T) {
	const tooStrict, tooLenient, beyond = "the XSD accepts it", "the XSD refuses it", "knows more than the XSD"
	for _, c := range []struct{ name, old, edited, want string }{
		{"no difference", "", "", ""},
		{"lacks an element", " NOTE?", "", tooStrict},
		{"lacks a branch", " | SHUT", "", tooStrict},
		{"lacks a value", " trade", "", tooStrict},
		{"too short", "NAME = text(8)", "NAME = text(7)", tooStrict},
		{"too few", "{1,3}", "{1,2}", tooStrict},
		{"warns without cause", "OPEN = ", "xsd NOTE = text(3)\nOPEN = ", tooStrict},
		{"too long", "NOTE = text(8)", "NOTE = text(9)", tooLenient},
		{"too many", "{1,3}", "+", tooLenient},
		{"optional element", "= NAME", "= NAME?", tooLenient},
		{"optional attribute", "@kind=", "@kind?=", tooLenient},
		{"extra value", " trade", " trade online", tooLenient},
		{"both branches", "(OPEN{1,3} | SHUT)", "(OPEN{1,3} SHUT? | SHUT)", tooLenient},
		{"extra element", "NAME = text(8)", "NAME = text(8)\nSHOP = NAME (OPEN{1,3} | SHUT) NOTE? FAX? @kind=one-of(retail trade)\nFAX = text", beyond},
		{"extra attribute", "NAME = text(8)", "NAME = text(8) @lang?=text", beyond},
	} {
		t.Run(c.name, func(t *testing.T) {
			g, err := grammar.Load("shop", fstest.MapFS{"shop.grammar": {Data: []byte(strings.Replace(shop, c.old, c.edited, 1))}})
			if err != nil {
				t.Fatal(err)
			}
			faults := strings.Join(Suite{
				XSD: "testdata/shop.xsd", Roots: []string{"SHOP"}, Grammar: g, Excuses: []Excuse{BlankValue},
				Check: func(doc *grammar.Document) error { return doc.Validate(g, grammar.Config{}) },
			}.faults(t), "\n")
			if !strings.Contains(faults, c.want) || c.want == "" && faults != "" {
				t.Errorf("want %q, got:\n%s", c.want, faults)
			}
		})
	}
}

func TestSilenceOfXmllintIsNoVerdict(t *testing.T) {
	if _, err := readComplaints("0 validates\nWXS schema shop.xsd failed to compile\n", 2); err == nil {
		t.Error("a file without a verdict counted as judged")
	}
}
