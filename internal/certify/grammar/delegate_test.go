package grammar_test

import (
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"catseal/internal/certify/grammar"
	"catseal/internal/certify/rule"
	"catseal/internal/certify/xmlscan"
)

var postGrammars = fstest.MapFS{
	"post.grammar":   {Data: []byte("root POST\nPOST = (KIND BODY)+ END\nKIND = text\nBODY = delegated\nEND = empty")},
	"letter.grammar": {Data: []byte("root BODY\nBODY = LINE+ @tone?=one-of(kind) [may-be-empty:tone]\nLINE = text(3)")},
	"parcel.grammar": {Data: []byte("root BODY\nBODY = WEIGHT\nWEIGHT = text")},
	"broken.grammar": {Data: []byte("root OTHER\nOTHER = empty")},
}

// post checks bodies by the grammar that the KIND before each one names.
func post(t *testing.T, content string) (rules []string, err error) {
	t.Helper()
	stream := xmlscan.Open(t.Context(), strings.NewReader("<POST>"+content+"</POST>"), xmlscan.Limits{})
	defer stream.Close()
	log := rule.NewLog(nil, func(finding rule.Finding) { rules = append(rules, finding.Rule) })
	doc, err := grammar.Open(stream, log, grammar.Limits{})
	if err != nil {
		t.Fatal(err)
	}
	load := func(name string) *grammar.Grammar {
		g, _ := grammar.Load(name, postGrammars) // An unknown kind has no grammar.
		return g
	}
	err = doc.Validate(load("post"), grammar.Config{Delegate: func(parent *grammar.Node) *grammar.Grammar {
		kinds := slices.Collect(parent.All("KIND"))
		return load(kinds[len(kinds)-1].Text)
	}})
	return rules, err
}

func TestDelegation(t *testing.T) {
	const letter, parcel = `<KIND>letter</KIND><BODY tone=""><LINE>Hi</LINE></BODY>`, "<KIND>parcel</KIND><BODY><WEIGHT>2</WEIGHT></BODY>"
	for content, want := range map[string][]string{
		letter + parcel + letter + "<END/>": nil,
		letter:                              {"schema.missing-element"},
		"<KIND>letter</KIND><BODY><LINE>Hello</LINE></BODY><END/>":                {"schema.length"},
		`<KIND>letter</KIND><BODY tone=" "><LINE>Hi</LINE></BODY><END/>`:          {"schema.empty"},
		"<KIND>parcel</KIND><BODY><WEIGHT>2</WEIGHT><LINE>Hi</LINE></BODY><END/>": {"schema.unknown-element"},
		"<KIND>parcel</KIND><BODY/><END/>":                                        {"schema.missing-element"},
		`<KIND>pigeon</KIND><BODY a="b"><X><Y/></X></BODY>` + parcel + "<END/>":   nil,
	} {
		if got, err := post(t, content); err != nil || !slices.Equal(got, want) {
			t.Errorf("%s: got %v, %v, want %v", content, got, err, want)
		}
	}
}

func TestDelegateWithoutTheElementIsAnError(t *testing.T) {
	if _, err := post(t, "<KIND>broken</KIND><BODY/><END/>"); err == nil {
		t.Error("the body went unchecked without an error")
	}
}
