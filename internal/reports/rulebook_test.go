package reports

import (
	"bytes"
	"strings"
	"testing"

	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

func TestEveryRuleIsExplained(t *testing.T) {
	for _, r := range rule.All() {
		if r.Title == "" || r.Severity == 0 {
			t.Errorf("%s lacks its title or severity", r.ID)
		}
		if !strings.HasSuffix(string(r.Explanation), ".") || !strings.HasSuffix(string(r.Fix), ".") {
			t.Errorf("%s needs an explanation and a fix in whole sentences", r.ID)
		}
	}
}

func TestChaptersKeepARuleOfANewFamily(t *testing.T) {
	chapters := Chapters([]*rule.Rule{{ID: "brand.new"}, rule.SchemaOrder, rule.XMLEncoding, rule.InputLimit})
	var got []string
	for _, chapter := range chapters {
		got = append(got, string(chapter.Title)+":")
		for _, r := range chapter.Rules {
			got = append(got, r.ID)
		}
	}
	if want := "File and XML: input.limit xml.encoding Structure: schema.order Other rules: brand.new"; strings.Join(got, " ") != want {
		t.Errorf("got %q", got)
	}
}

func TestRuleListsHoldEveryRuleOnce(t *testing.T) {
	var text, markdown, list bytes.Buffer
	rules := rule.All()
	for _, err := range []error{
		WriteRulesText(&text, rules, i18n.English, false),
		WriteRulesMarkdown(&markdown, rules, i18n.English),
		WriteRulesJSON(&list, rules, i18n.English),
	} {
		if err != nil {
			t.Fatal(err)
		}
	}
	objects := parseJSON[[]object](t, list.Bytes())
	for i, r := range rules {
		if strings.Count(text.String(), "\n  "+r.ID+" ") != 1 || strings.Count(markdown.String(), "\n### "+r.ID+"\n") != 1 {
			t.Errorf("%s is not listed once", r.ID)
		}
		if got := objects[i]; got["id"] != r.ID || got["severity"] != r.Severity.String() || got["fix"] != string(r.Fix) {
			t.Errorf("%s is listed as %v", r.ID, got)
		}
	}
}

func TestMarkdownKeepsTagsAndEntitiesVisible(t *testing.T) {
	if got, want := escapeMarkdown("<b> &amp; *_IDREF ORDER_UNIT"), `\<b\> \&amp; \*\_IDREF ORDER_UNIT`; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
