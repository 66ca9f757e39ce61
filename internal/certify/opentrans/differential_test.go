package opentrans_test

import (
	"encoding/base64"
	"strings"
	"testing"
	"time"

	"catseal/internal/certify/grammar"
	"catseal/internal/certify/opentrans"
	"catseal/internal/certify/rule"
	"catseal/internal/certify/xsdtest"
)

var checkDate = time.Date(2026, time.December, 1, 0, 0, 0, 0, time.UTC)

func TestGrammarIsSound(t *testing.T) {
	g, err := opentrans.LoadGrammar()
	if err == nil {
		err = g.Verify(opentrans.ValueTypes(checkDate))
	}
	if err != nil {
		t.Fatal(err)
	}
}

func TestGrammarsAgreeWithOfficialXSDs(t *testing.T) {
	g, err := opentrans.LoadGrammar()
	if err != nil {
		t.Fatal(err)
	}
	xsdtest.Run(t, xsdtest.Suite{
		XSD: xsdtest.Official(t, "opentrans_2_1.xsd"), Roots: append(opentrans.Kinds(), "OPENTRANS"), Opaque: []string{"Signature"},
		Samples: map[string]string{
			"dtCOUNTRIES": "DE", "dtCURRENCIES": "EUR", "dtLANG": "deu", "dtUNIT": "C62", "dtPUNIT": "C62", "dtDATETIME": "2026-11-30",
		},
		Grammar: g,
		Check:   func(doc *grammar.Document) error { return opentrans.Validate(doc, checkDate, grammar.Config{}) },
		Excuses: []xsdtest.Excuse{
			xsdtest.BlankValue, xsdtest.NoSuchDay, xsdtest.NoSuchRegion, xsdtest.PaddedDate, xsdtest.PlaceholderName, xsdtest.KeyBeforeAddress,
			{Name: "Not Base64", Covers: func(t xsdtest.Trial) bool {
				_, err := base64.StdEncoding.DecodeString(t.Value)
				return t.Type == "base64Binary" && err != nil && t.OnlyError(rule.SchemaType)
			}},
			{Name: "Recent letter", Covers: func(t xsdtest.Trial) bool {
				return t.Type == "dtADJUSTMENT_REASON_CODES" && len(t.Errors()) == 0 &&
					strings.ContainsFunc(t.Value, func(r rune) bool { return r > 0xFFFF })
			}},
		},
	})
}
