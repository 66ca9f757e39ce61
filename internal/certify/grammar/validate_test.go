package grammar_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"catseal/internal/certify/grammar"
	"catseal/internal/certify/rule"
	"catseal/internal/certify/xmlscan"
)

var shopGrammar = fstest.MapFS{
	"base.grammar": {Data: []byte(`
root SHOP
SHOP = HEAD? ITEM* MAP*
HEAD = NAME other:MAIL?
ITEM = ID NAME? TAG{0,3} (PRICE | FREE | FORMULA FACTOR?)?
    SIZES? NOTE? CODE? EXTRA? @mode?=one-of(new update)   # a continued line
MAP = ID GROUP @kind=pattern("main|side|x_\w+", "main")
SIZES = SIZE+
$short = text(3)
ID = text(8)
NAME = $short
TAG = text(2..5)
GROUP = text
SIZE = text
NOTE = text(10)
xsd NOTE = text(5)
CODE = text [may-be-empty]
PRICE = even
FREE = empty
FORMULA = text
FACTOR = text
EXTRA = extensions
`)},
	"shop.grammar":  {Data: []byte("include base\nimport other as other\n$short = text(5)\nprose SIZES = SIZE{1,2}")},
	"other.grammar": {Data: []byte("MAIL = ADDRESS+\nADDRESS = text")},
}

var shopTypes = grammar.Types{"even": {Exact: true, Check: func(text string) *rule.Problem {
	if text[len(text)-1]%2 == 0 {
		return nil
	}
	return rule.SchemaType.Problem("Odd.").Replace(rule.MendNumber, "0")
}}}

func validate(t *testing.T, document string, limits grammar.Limits, onRecord func(*grammar.Node)) *rule.Log {
	t.Helper()
	g, err := grammar.Load("shop", shopGrammar)
	if err == nil {
		err = g.Verify(shopTypes)
	}
	if err != nil {
		t.Fatal(err)
	}
	stream := xmlscan.Open(t.Context(), strings.NewReader(document), xmlscan.Limits{})
	defer stream.Close()
	log := rule.NewLog(nil, nil)
	doc, err := grammar.Open(stream, log, limits)
	if err == nil {
		err = doc.Validate(g, grammar.Config{
			Types:     shopTypes,
			Imports:   map[string]func(string) bool{"other": func(uri string) bool { return uri == "urn:other" }},
			Records:   []string{"HEAD", "ITEM", "MAP"},
			OnRecord:  onRecord,
			ProductOf: func(record *grammar.Node) string { return record.Child("ID").Value().Text },
		})
	}
	if err != nil {
		t.Fatal(err)
	}
	return log
}

func findings(t *testing.T, content string) (document string, found []rule.Finding) {
	t.Helper()
	document = "<SHOP>" + content + "</SHOP>"
	return document, validate(t, document, grammar.Limits{}, nil).Findings()
}

func item(content string) string { return "<ITEM><ID>1</ID>" + content + "</ITEM>" }

const mapping = `<MAP kind="main"><ID>1</ID><GROUP>g</GROUP></MAP>`

func TestDiagnoses(t *testing.T) {
	const tag = "<TAG>ab</TAG>"
	tests := []struct {
		name, content string
		// want holds each finding's rule, the end of its path, and a part of its wording.
		want []string
	}{
		{"valid", item("<NAME>äöüßé</NAME>"+tag+tag+"<FREE/><CODE/>") + mapping, nil},
		{"missing", "<ITEM><NAME>a</NAME></ITEM>", []string{"missing-element /ITEM ID is missing in ITEM. Add it as the first"}},
		{"missing at the end", `<MAP kind="side"><ID>1</ID></MAP>`, []string{"missing-element /MAP Add it after ID"}},
		{"missing companion", item("<FACTOR>1</FACTOR>"), []string{"missing-element /ITEM FORMULA is missing"}},
		{"hollow", `<MAP kind="side"/>`, []string{"missing-element /MAP must hold ID, GROUP"}},
		{"optional one late", item(tag + "<NOTE>n</NOTE><NAME>a</NAME>"), []string{"order /NAME Move it before TAG"}},
		{"optional one early", item("<NOTE>n</NOTE><NAME>a</NAME>" + tag), []string{"order /NOTE Move it after TAG"}},
		{"mandatory one late", "<ITEM><NAME>a</NAME>" + tag + "<ID>1</ID></ITEM>", []string{"order /ID Move it before NAME"}},
		{"repeat torn apart", item(tag + "<NOTE>n</NOTE>" + tag), []string{"order /TAG[2] Move it before NOTE"}},
		{"record late", strings.Repeat(item(""), 9) + "<HEAD><NAME>a</NAME></HEAD>", []string{"order /HEAD Move it before ITEM"}},
		{"records early", strings.Repeat(mapping, 5) + strings.Repeat(item(""), 9), []string{"order /MAP Move it after ITEM"}},
		{"twice", item("<NAME>a</NAME><NAME>b</NAME>"), []string{"too-many /NAME[2] only once"}},
		{"twice and apart", item("<NAME>a</NAME>" + tag + "<NAME>b</NAME>"), []string{"too-many /NAME[2] only once"}},
		{"record twice", strings.Repeat("<HEAD><NAME>a</NAME></HEAD>", 2), []string{"too-many /HEAD[2] only once"}},
		{"past a bound", item(strings.Repeat(tag, 4)), []string{"too-many /TAG[4] only 3 times"}},
		{"both of a choice", item("<PRICE>2</PRICE><FREE/>"), []string{"too-many /FREE FREE and PRICE cannot both"}},
		{"misspelt", item("<TAGS>ab</TAGS>"), []string{"unknown-element /TAGS Did you mean TAG?"}},
		{"misspelt mandatory one", "<ITEM><id>1</id></ITEM>", []string{"unknown-element /id Did you mean ID?"}},
		{"wrong parent", item("<SIZE><X/></SIZE>"), []string{"unknown-element /SIZE where it belongs: SIZES"}},
		{"imported", `<HEAD><NAME>a</NAME><MAIL xmlns="urn:other"><ADDRESS>a</ADDRESS></MAIL></HEAD>`, nil},
		{"wrong namespace", "<HEAD><NAME>a</NAME><MAIL><ADDRESS>a</ADDRESS></MAIL></HEAD>", []string{"unknown-element /MAIL other:MAIL"}},
		{"stray text", item("oops"), []string{"unknown-element /ITEM Text stands between"}},
		{"text for children", item("<SIZES>4</SIZES>"), []string{"unknown-element /SIZES must hold elements"}},
		{"text in an empty one", item("<FREE>x</FREE>"), []string{"unknown-element /FREE must be empty"}},
		{"markup in a value", item("<NOTE>a<b>b</b>c<br/></NOTE>"), []string{"unknown-element /NOTE/b &lt;"}},
		{"blank", item("<NAME> \n</NAME>"), []string{"empty /NAME it is optional"}},
		{"too long", item("<NAME>äöüßéx</NAME>"), []string{"length /NAME has 6 characters, and may have at most 5"}},
		{"too short", item("<TAG>ä</TAG>"), []string{"length /TAG at least 2"}},
		{"padded", item("<PRICE> 2</PRICE>"), []string{"xsd-conflict /PRICE spaces"}},
		{"only the text allows it", item("<NOTE>123456</NOTE>"), []string{"xsd-conflict /NOTE at most 5"}},
		{"only the XSD allows it", item("<SIZES>" + strings.Repeat("<SIZE>1</SIZE>", 3) + "</SIZES>"), []string{"xsd-conflict /SIZES text does not"}},
		{"extension", item("<EXTRA><UDX.A><B>1</B></UDX.A><C/></EXTRA>"), []string{"extension-name /C UDX.COMPANY.C"}},
		{"unlisted", `<ITEM mode="updat" xml:lang="de"><ID>1</ID></ITEM>`, []string{"value /@mode Did you mean update?"}},
		{"off the pattern", strings.Replace(mapping, "main", "other", 1), []string{"value /@kind main, side"}},
		{"attribute missing", strings.Replace(mapping, ` kind="main"`, "", 1), []string{`attribute /MAP kind="main"`}},
		{"attribute misspelt", strings.Replace(mapping, "kind", "kinds", 1), []string{"attribute /@kinds Did you mean kind?"}},
		{"bad entity", item("<NAME>a&nbsp;long</NAME>"), []string{"malformed /NAME nbsp"}},
		{"value not closed", item("<NAME>a" + tag), []string{"malformed  NAME"}},
		{"element not closed", item("<SIZES><SIZE>1</SIZE><CODE/>"), []string{"malformed  SIZES"}},
		{"record not closed", "<ITEM><ID>1</ID>" + strings.Repeat(item(""), 20_000), []string{"malformed  ITEM"}},
		{"several in one", "<ITEM><NOTE>n</NOTE><NAME>a</NAME><NAME>b</NAME><TAG>ab</TAG><PRICE>1</PRICE></ITEM>", []string{
			"missing-element /ITEM ID", "order /NOTE after PRICE", "too-many /NAME[2] once", "type /PRICE Odd",
		}},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			_, found := findings(t, test.content)
			matches := slices.EqualFunc(found, test.want, func(f rule.Finding, want string) bool {
				parts := strings.SplitN(want, " ", 3)
				return strings.HasSuffix(f.Rule, "."+parts[0]) && strings.HasSuffix(f.Path, parts[1]) &&
					strings.Contains(fmt.Sprint(f.Message, " ", f.Suggestion), parts[2])
			})
			if !matches {
				t.Errorf("got %v, want %q", found, test.want)
			}
		})
	}
}

func TestMendsAimAtTheirText(t *testing.T) {
	for content, want := range map[string]string{
		item("<PRICE>13</PRICE>"):                      `"13" by "0"`,
		item("<NAME/>"):                                `"<NAME/>" by ""`,
		item("<SIZES></SIZES>"):                        `"<SIZES></SIZES>" by ""`,
		item("<SIZES><SIZE>1</SIZE><SIZE/></SIZES>"):   `"<SIZE/>" by ""`,
		item("<SIZES><SIZE/></SIZES>"):                 `"<SIZES><SIZE/></SIZES>" by ""`,
		"<ITEM><ID/></ITEM>":                           "none",
		`<ITEM mode="NEW"><ID>1</ID></ITEM>`:           `"NEW" by "new"`,
		`<ITEM mode="now"><ID>1</ID></ITEM>`:           "none",
		"<ITEM><CODE/> <ID>1</ID> <FREE/></ITEM>":      `"<CODE/> <ID>1</ID> <FREE/>" by "<ID>1</ID><FREE/><CODE/>"`,
		"<ITEM><NAME>a</NAME><NAME>b</NAME></ITEM>   ": "none",
	} {
		document, found := findings(t, content)
		got := "none"
		if mend := found[0].Mend; mend != nil {
			text := mend.Text
			for _, span := range mend.Order {
				text += document[span.Start:span.End]
			}
			got = fmt.Sprintf("%q by %q", document[mend.Start:mend.End], text)
		}
		if got != want {
			t.Errorf("%s: mend %s, want %s", content, got, want)
		}
	}
}

func TestFindingsCarryANumberThatComesLater(t *testing.T) {
	_, found := findings(t, item("")+`<ITEM mode="x"><ID>P2</ID></ITEM>`)
	if len(found) != 1 || found[0].Product != "P2" || found[0].Path != "/SHOP/ITEM[2]/@mode" || found[0].Value != "x" {
		t.Errorf("got %+v", found)
	}
}

func TestRecordsHoldOnlyWhatRulesMayJudge(t *testing.T) {
	var got []string
	document := "<SHOP>" + item("<NAME>too long</NAME><NAME>b</NAME><ODD/><EXTRA><UDX.A> x </UDX.A></EXTRA>") + item("") + "</SHOP>"
	validate(t, document, grammar.Limits{}, func(record *grammar.Node) {
		record.Walk(func(n *grammar.Node) {
			got = append(got, fmt.Sprintf("%s=%s %v %v", n.Name, n.Text, n.Faulty, n.Incomplete))
		})
	})
	want := []string{
		"ITEM= false true", "ID=1 false false", "NAME=too long true false", "EXTRA= false false", "UDX.A=x false false",
		"ITEM= false false", "ID=1 false false", "SHOP= false false",
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestLimitsBoundOneRecordNotTheDocument(t *testing.T) {
	limits := grammar.Limits{Elements: 10, TextBytes: 100}
	if log := validate(t, "<SHOP>"+strings.Repeat(item("<NAME>abc</NAME>"), 500)+"</SHOP>", limits, nil); log.Counts().Total() != 0 {
		t.Errorf("many small records: %v", log.Findings())
	}
	for _, content := range []string{"<SIZES>" + strings.Repeat("<SIZE>1</SIZE>", 10) + "</SIZES>", "<CODE>" + strings.Repeat("x", 101) + "</CODE>"} {
		log := validate(t, "<SHOP>"+item(content)+"</SHOP>", limits, nil)
		if found := log.Findings(); len(found) != 1 || found[0].Rule != "input.limit" || found[0].Product != "1" || !log.Stopped() {
			t.Errorf("one large record: %v, stopped %v", found, log.Stopped())
		}
	}
}

func TestACutOffFileStopsTheLog(t *testing.T) {
	log := validate(t, "<SHOP><ITEM><ID>7</ID><NAME>too long</NAME>", grammar.Limits{}, func(record *grammar.Node) {
		t.Errorf("the unfinished %s was handed on", record.Name)
	})
	if found := log.Findings(); len(found) != 2 || found[0].Product != "7" || !log.Stopped() {
		t.Errorf("got %v, stopped %v", found, log.Stopped())
	}
}
