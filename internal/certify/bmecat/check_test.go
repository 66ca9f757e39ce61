package bmecat_test

import (
	"context"
	"errors"
	"reflect"
	"regexp"
	"strings"
	"testing"

	"catseal/internal/certify"
	"catseal/internal/certify/certifytest"
	"catseal/internal/certify/input"
	"catseal/internal/certify/model"
	"catseal/internal/certify/rule"
)

const (
	catalog12   = "catalog-1.2.xml"
	catalog2005 = "catalog-2005.xml"
	products12  = "products-1.2.xml"
	prices12    = "prices-1.2.xml"
)

func TestCases(t *testing.T) { certifytest.RunCases(t) }

func document(base string, edits ...string) certifytest.Document {
	return certifytest.Document{Base: base, Edit: edits}
}

func check(t testing.TB, text string) *certify.Result {
	t.Helper()
	result, err := certify.Check(t.Context(), input.FromBytes("catalog.xml", []byte(text)), certifytest.Case{}.Options(t))
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func TestSummary(t *testing.T) {
	got := check(t, document(catalog12).XML(t)).Summary
	want := model.Summary{
		Format:   model.Format{Standard: model.BMEcat, Version: "1.2", Kind: model.NewCatalog},
		Products: 4,
		Catalog: &model.Identity{
			ID: "GARDEN", Version: "4.1", Name: "Garden tools", Supplier: "Example Garden Ltd", Currency: "EUR",
			Languages: []string{"eng"}, Territories: []string{"AT"}, Classifications: []string{"udf_YARD-1.0"},
		},
		Completeness: &model.Completeness{
			GTIN: 2, Image: 1, LongText: 1, Classification: 1, Manufacturer: 1,
			Languages: []model.LanguageCount{{Language: "eng", Products: 4}},
		},
	}
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v with %+v and %+v", got, got.Catalog, got.Completeness)
	}
}

func TestSummaryCountsEachLanguage(t *testing.T) {
	got := check(t, document(catalog2005, `<DESCRIPTION_SHORT lang="fra">Joint</DESCRIPTION_SHORT>`, "").XML(t))
	want := []model.LanguageCount{{Language: "eng", Products: 3}, {Language: "fra", Products: 2}}
	if !reflect.DeepEqual(got.Completeness.Languages, want) || got.Catalog.Supplier != "Example North Ltd" {
		t.Errorf("got %+v from %q", got.Completeness.Languages, got.Catalog.Supplier)
	}
}

func TestSummaryOfAPriceUpdate(t *testing.T) {
	got := check(t, document(prices12, `prev_version="0"`, `prev_version="7"`).XML(t))
	if got.Format.Kind != model.UpdatePrices || *got.Catalog.PreviousVersion != 7 || got.Completeness != nil {
		t.Errorf("got %+v", got.Summary)
	}
}

func TestAnUnreadablePublishedCatalogGivesNoVerdict(t *testing.T) {
	whole, unavailable := document(catalog12).XML(t), errors.New("storage is down")
	for name, lookUp := range map[string]func() ([]input.Source, error){
		"not fetched": func() ([]input.Source, error) { return nil, unavailable },
		"cut off": func() ([]input.Source, error) {
			return []input.Source{input.FromBytes("catalog.xml", []byte(whole[:len(whole)/2]))}, nil
		},
	} {
		options := certifytest.Case{}.Options(t)
		options.Published = func(context.Context, model.Identity) ([]input.Source, error) { return lookUp() }
		if _, err := certify.Check(t.Context(), document(prices12).Source(t), options); err == nil {
			t.Errorf("%s: the update was judged", name)
		}
	}
}

// TestOneFaultGivesOneFinding damages each element of the base documents in turn.
func TestOneFaultGivesOneFinding(t *testing.T) {
	startTag := regexp.MustCompile(`<([A-Z_]+)[^>/]*>`)
	for _, base := range []string{catalog12, catalog2005, products12} {
		text := document(base).XML(t)
		for _, match := range startTag.FindAllStringSubmatchIndex(text, -1) {
			start, content, name := match[0], match[1], text[match[2]:match[3]]
			closing := content + strings.Index(text[content:], "</"+name+">")
			end := closing + len("</"+name+">")
			damages := map[string]string{"misspelt": "<" + name + "X" + text[match[3]:closing] + "</" + name + "X>"}
			if !strings.Contains(text[content:closing], "<") {
				damages["repeated"] = text[start:end] + text[start:end]
				damages["empty"] = text[start:content] + " " + text[closing:end]
				damages["overlong"] = text[start:content] + strings.Repeat("x", 300) + text[closing:end]
			}
			for kind, damaged := range damages {
				if found := faults(check(t, text[:start]+damaged+text[end:])); len(found) > 1 {
					t.Errorf("%s, %s %s on line %d: %v", base, kind, name, strings.Count(text[:start], "\n")+1, found)
				}
			}
		}
	}
}

func TestAreasCannotMultiplyWithoutBound(t *testing.T) {
	area := "<AREA><AREA_ID>BIG</AREA_ID><TERRITORIES>" + strings.Repeat("<TERRITORY>IT</TERRITORY>", 1000) + "</TERRITORIES></AREA>"
	certifytest.Case{
		Document: document(catalog2005, "<!--areas-->", area, "<AREA_IDREF>ALPS</AREA_IDREF>", strings.Repeat("<AREA_IDREF>BIG</AREA_IDREF>", 5000)),
		Want:     []certifytest.Want{{Rule: "input.limit", Product: "PUMP"}}, Ignore: []string{"schema.duplicate"},
	}.Run(t)
}

func faults(result *certify.Result) []string {
	var found []string
	for _, finding := range result.Findings {
		if finding.Severity > rule.Info {
			found = append(found, finding.Rule+": "+finding.Message.String())
		}
	}
	return found
}

// TestTheHeaderOutlastsTheReadBuffers uses its defaults many buffers after it was read.
func TestTheHeaderOutlastsTheReadBuffers(t *testing.T) {
	padding := strings.Repeat("<!--"+strings.Repeat("x", 1000)+"-->", 8000)
	certifytest.Case{Document: document(catalog2005, "<!--groups-->", padding, "<!--features-->", padding)}.Run(t)
}
