package schema

import (
	"fmt"
	"strings"
	"testing"

	"catseal/internal/certify/grammar"
	"catseal/internal/certify/model"
	"catseal/internal/certify/rule"
	"catseal/internal/certify/xmlscan"
)

func openRoot(t *testing.T, version, namespace string, log *rule.Log) *grammar.Document {
	t.Helper()
	root := fmt.Sprintf(`<BMECAT version=%q xmlns=%q/>`, version, namespace)
	stream := xmlscan.Open(t.Context(), strings.NewReader(root), xmlscan.Limits{})
	t.Cleanup(func() { stream.Close() })
	doc, err := grammar.Open(stream, log, grammar.Limits{})
	if err != nil {
		t.Fatal(err)
	}
	return doc
}

func TestStrictReceiverHearsOfTheNamespaceOfTheText(t *testing.T) {
	for stem, want := range map[string]int{stem12OfText: 1, stem12OfXSD: 0} {
		log := rule.NewLog(map[string]rule.Severity{rule.SchemaXSDExtension.ID: rule.Error}, nil)
		doc := openRoot(t, "1.2", stem+"update_prices", log)
		choice, _ := Choose(doc, checkDate)
		choice.CheckKind(doc, model.UpdatePrices)
		if found := log.Findings(); len(found) != want || want > 0 && found[0].Rule != rule.SchemaXSDExtension.ID {
			t.Errorf("%s: got %v", stem, found)
		}
	}
}

func TestChoose(t *testing.T) {
	const bme, etim = "http://www.bmecat.org/", "www.etim-international.com/bmecat/"
	for _, c := range []struct {
		version, namespace string
		edition            Edition
		format, note       string
	}{
		{"1.2", bme + "bmecat/1.2/bmecat_update_prices", V12, "BMEcat 1.2", ""},
		{"1.01", bme + "XMLSchema/1.2/bmecat_new_catalog", V101, "BMEcat 1.01", "checked like 1.2"},
		{"1.2", bme + "bmecat/2005", V2005, "BMEcat 2005", "against BMEcat 2005,"},
		{"1.2", bme + "bmecat/2005fd", V12, "BMEcat 1.2", ""},
		{"2005", bme + "bmecat/2005fd", V2005, "BMEcat 2005", ""},
		{"2005", bme + "bmecat/2005+onto", V20051, "BMEcat 2005", "against BMEcat 2005.1"},
		{"2005", bme + "bmecat/2005.2", V20052, "BMEcat 2005.2", "against BMEcat 2005.2"},
		{"2005.2", bme + "bmecat/2005", V20052, "BMEcat 2005.2", ""},
		{"2006", bme + "bmecat/2005.1", V20051, "BMEcat 2005.1", "against BMEcat 2005.1"},
		{"2005", "http://" + etim + "31", ETIM31, "BMEcat 2005 (ETIM 3.1)", ""},
		{"2005", "https://" + etim + "50", ETIM50, "BMEcat 2005 (ETIM 5.0)", ""},
		{"2005", "http://" + etim + "30", nearETIM31, "BMEcat 2005 (ETIM 3.0)", "against guideline 3.1"},
		{"2005", "https://" + etim + "40", nearETIM50, "BMEcat 2005 (ETIM 4.0)", "against guideline 5.0"},
		{"2005", "https://" + etim + "latest", V2005, "BMEcat 2005", ""},
	} {
		t.Run(c.version+" in "+c.namespace, func(t *testing.T) {
			doc := openRoot(t, c.version, c.namespace, rule.NewLog(nil, nil))
			choice, _ := Choose(doc, checkDate)
			if choice.Edition != c.edition || choice.Format.String() != c.format {
				t.Errorf("got %s as %s, want %s as %s", choice.Edition, choice.Format, c.edition, c.format)
			}
			if notes := fmt.Sprint(choice.Notes); !strings.Contains(notes, c.note) || c.note == "" && len(choice.Notes) > 0 {
				t.Errorf("got the notes %s, want %q", notes, c.note)
			}
		})
	}
}
