package reports

import (
	"testing"

	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

func TestDescribe(t *testing.T) {
	builtIn := Describe(rule.Outcome{ID: rule.SchemaOrder.ID}, i18n.English)
	if builtIn.Title != string(rule.SchemaOrder.Title) || builtIn.Fix != string(rule.SchemaOrder.Fix) {
		t.Errorf("built-in rule: %+v", builtIn)
	}
	// An operator's words are not ours to translate, even if we happen to know them.
	policy := Describe(rule.Outcome{ID: "policy.short-number", Help: "Error"}, i18n.German)
	if wantAll(t, policy.Title, "short-number"); policy.Explanation != "Error" || policy.Fix == "" {
		t.Errorf("policy: %+v", policy)
	}
	if silent := Describe(rule.Outcome{ID: "policy.x"}, i18n.English); silent.Explanation == "" {
		t.Errorf("policy without help: %+v", silent)
	}
	if retired := Describe(rule.Outcome{ID: "code.retired"}, i18n.English); retired.Title != "code.retired" {
		t.Errorf("unknown rule: %+v", retired)
	}
}
