package ruleset

import (
	"errors"
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"catseal/internal/certify/rule"
)

const example = `name: Märkte
formats: [bmecat-1.2, bmecat-2005]
transactions: T_NEW_CATALOG
valid_days: 90
severities:
  code.withdrawn: off
policies:
  - {name: short-number, field: product.id, max_length: 18, help: Our ERP stores 18 characters.}
  - name: nordic
    field: price.territory
    one_of: &nordic [NO, SE]
    severity: warning
    when: {field: catalog.territory, none_of: *nordic}
  - {name: cheap, field: price.amount, max: 1.20}
---
`

func mustParse(t *testing.T, text string) *Set {
	t.Helper()
	set, err := Parse([]byte(text))
	if err != nil {
		t.Fatalf("%v\n%s", err, text)
	}
	return set
}

func TestParseHoweverTheFileWasSaved(t *testing.T) {
	nordic := []string{"NO", "SE"}
	want := &Set{
		Name: "Märkte", Formats: []string{"bmecat-1.2", "bmecat-2005"}, Transactions: []string{"T_NEW_CATALOG"}, ValidDays: 90,
		Severities: map[string]rule.Severity{"code.withdrawn": rule.Off},
		Policies: []Policy{
			{Name: "short-number", Field: "product.id", MaxLength: new(18), Help: "Our ERP stores 18 characters."},
			{
				Name: "nordic", Field: "price.territory", Match: Match{OneOf: nordic}, Severity: rule.Warning,
				When: &Condition{Field: "catalog.territory", Match: Match{NoneOf: nordic}},
			},
			{Name: "cheap", Field: "price.amount", Match: Match{Max: "1.20"}},
		},
	}
	for _, e := range []encoding.Encoding{
		unicode.UTF8, unicode.UTF8BOM, charmap.Windows1252,
		unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
	} {
		saved, err := e.NewEncoder().String(strings.ReplaceAll(example, "\n", "\r\n"))
		if got := mustParse(t, saved); err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("%s: got %+v, %v", e, got, err)
		}
	}
}

func TestEachFaultIsOneLine(t *testing.T) {
	policy := func(keys string) string { return "name: A\npolicies:\n  - {name: p, " + keys + "}" }
	for text, want := range map[string]string{
		"":                                     "The file is empty.",
		"<BMECAT/>":                            "line 1: Entries in the form",
		"name: A\n\tformats: x":                "line 2: This is not valid YAML",
		"name: A\n---\nname: B":                "line 2: A second document",
		"valid_days: 5":                        "line 1: name: A name is required.",
		"name: A\nname: B":                     "line 2: name: This key already stands in line 1.",
		"name: A\npolices: []":                 "line 2: polices: There is no such key here. Did you mean policies?",
		"name: A\nformats: [bmecat-12]":        "Did you mean bmecat-1.2?",
		"name: A\nformats: []":                 "line 2: formats: This key has no value.",
		"name: A\nvalid_days: 0":               "line 2: valid_days: Give a whole number of days",
		"name: A\nvalid_days: -4":              "line 2: valid_days: Give a whole number of days",
		"name: A\npolicies: {name: p}":         "line 2: policies: A list is expected",
		"name: A\nseverities:\n code.unt: off": "line 3: severities.code.unt: There is no rule code.unt. Did you mean code.unit?",

		"name: A\nseverities:\n code.unit: fatal":                             "line 3: severities.code.unit: fatal is not a severity.",
		"name: A\nseverities:\n xml.malformed: warning":                       "line 3: severities.xml.malformed: The rule xml.malformed cannot be lowered",
		"name: A\nformats: [bmecat-1.2]\nonboarding_documents: [oex-invoic]":  "line 3: onboarding_documents: No supplier could pass",
		"name: A\npolicies:\n- name: p\n  unique: true\n  field: product.gtn": "line 5: field: There is no field product.gtn. Did you mean product.gtin?",

		policy("field: order.size, required: true"):                                         "Choose from: order.unit, order.content_unit,",
		policy("field: UDX.A//B, required: true"):                                           "There is no field UDX.A//B.",
		policy("required: true"):                                                            "line 3: field: Name the field",
		policy("field: product.id"):                                                         "line 3: This policy checks nothing.",
		policy("field: product.id, max_lenght: 5"):                                          "line 3: max_lenght: There is no such key here. Did you mean max_length?",
		policy("field: product.id, max_length: five"):                                       "five is not a whole number.",
		policy("field: product.id, max_length: [1, 2]"):                                     "One value is expected",
		policy("field: product.id, min_length: -1"):                                         "-1 is negative",
		policy("field: product.id, min_length: 6, max_length: 5"):                           "max_length: The maximum is below the minimum.",
		policy("field: product.id, required: maybe"):                                        "neither true nor false",
		policy("field: product.id, required: true, forbidden: true"):                        "A forbidden field can have no other checks.",
		policy("field: product.id, pattern: 'a)(b'"):                                        "pattern: This is not a valid regular expression",
		policy("field: product.id, unique: true, help: Short, and sweet"):                   "must stand in quotes",
		policy("field: product.id, unique: true, language: deu"):                            "does not depend on the language",
		policy("field: product.keyword, unique: true, language: de"):                        "Use deu.",
		policy("field: product.gtin, min_share: 120"):                                       "up to 100",
		policy("field: product.long_text, html_tags: [<b>]"):                                "without brackets",
		policy("field: price.amount, max: '8,90'"):                                          "Write 8.90.",
		policy("field: price.currency, one_of: [EURO]"):                                     "Use EUR.",
		policy("field: image.width, required: true"):                                        "required: This check cannot be used with the field image.width.",
		policy("field: catalog.name, required: true, when: {field: product.id}"):            "when.field: A policy on catalog.name cannot depend on product.id.",
		policy("field: product.id, unique: true, when: {field: order.unit, oneof: [PK]}"):   "when.oneof: There is no such key here. Did you mean one_of?",
		policy("field: product.id, unique: true}\n  - {name: P, field: group.id, min: 1"):   "line 4: name: Another policy is already called P.",
		"name: A\npolicies:\n  - {name: short number, field: product.id, max_length: 18}\n": "line 3: name: A policy's name becomes part of a rule id.",
	} {
		_, err := Parse([]byte(text))
		if refusal, ok := errors.AsType[*FaultsError](err); !ok || len(refusal.Faults) != 1 || !strings.Contains(err.Error(), want) {
			t.Errorf("%q:\n got %v\nwant %s", text, err, want)
		}
	}
}

func TestValidateNamesTheInputOfAForm(t *testing.T) {
	set := mustParse(t, example)
	set.Policies[1].When.Pattern = "["
	if faults := set.Validate(); len(faults) != 1 || faults[0].Where != (Where{Policy: 2, Key: "when.pattern"}) {
		t.Errorf("got %v", faults)
	}
}

func expectRoundTrip(t *testing.T, set *Set) {
	t.Helper()
	file, err := set.YAML()
	if err != nil {
		t.Fatal(err)
	}
	if got := mustParse(t, string(file)); !reflect.DeepEqual(got, set) {
		t.Fatalf("got %+v, want %+v from\n%s", got, set, file)
	}
}

func TestExportRoundTrips(t *testing.T) {
	for _, set := range append(BuiltIn(), mustParse(t, example)) {
		expectRoundTrip(t, set)
	}
	pieces := strings.Split("a|ü|😀| |\n|\t|\r|\u2028|\u0085|\ufeff|#|: |,|-|?|[|}|'|\"|\\|*|&|!|%|<<|~|null|no|1.0|---", "|")
	random := rand.New(rand.NewPCG(5, 6))
	for range 1000 {
		text := ""
		for range 1 + random.IntN(4) {
			text += pieces[random.IntN(len(pieces))]
		}
		if text = strings.TrimSpace(strings.ReplaceAll(text, "\r\n", "\n")); text != "" {
			match := Match{NoneOf: []string{text, "x"}}
			expectRoundTrip(t, &Set{Name: "A", Description: text, Policies: []Policy{
				{Name: "p", Field: productID, Help: text, Match: match, When: &Condition{Field: productID, Match: match}},
			}})
		}
	}
}

func TestStandardIsTheFirstBuiltInSet(t *testing.T) {
	if first := BuiltIn()[0]; !reflect.DeepEqual(first, Standard()) {
		t.Errorf("got %+v", first)
	}
}
