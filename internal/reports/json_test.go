package reports

import (
	"encoding/json"
	"reflect"
	"slices"
	"testing"

	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

// object is JSON as a script sees it, knowing nothing of our types.
type object = map[string]any

func parseJSON[T any](t *testing.T, data []byte) (parsed T) {
	t.Helper()
	if err := json.Unmarshal(data, &parsed); err != nil {
		t.Fatal(err)
	}
	return parsed
}

func wantMembers(t *testing.T, got object, want string) {
	t.Helper()
	for name, value := range parseJSON[object](t, []byte(want)) {
		if !reflect.DeepEqual(got[name], value) {
			t.Errorf("%s is %v, want %v", name, got[name], value)
		}
	}
}

func outcomeIn(t *testing.T, report object, id string) object {
	t.Helper()
	outcomes := report["rules"].([]any)
	i := slices.IndexFunc(outcomes, func(o any) bool { return o.(object)["id"] == id })
	if i < 0 {
		t.Fatalf("%s is not among the rules", id)
	}
	return outcomes[i].(object)
}

func TestJSONHasThePublishedNames(t *testing.T) {
	report := parseJSON[object](t, written(t, JSON, i18n.English, typical))
	wantMembers(t, report, `{
		"verdict": "failed", "sha256": "9f86d0819f86d0819f86d0819f86d0819f86d0819f86d0819f86d0819f86d081",
		"format": {"standard": "BMEcat", "version": "1.2", "kind": "T_NEW_CATALOG"},
		"products": 2000, "counts": {"error": 1, "warning": 1, "info": 0},
		"as_of": "2026-11-30", "notes": ["The file was read as ISO-8859-2."], "truncated": false}`)
	wantMembers(t, report["findings"].([]any)[1].(object), `{
		"rule": "schema.value", "severity": "error", "line": 108, "column": 30,
		"path": "/BMECAT/T_NEW_CATALOG/ARTICLE[2]/ARTICLE_ORDER_DETAILS/ORDER_UNIT", "product": "SHELF", "value": "PCE",
		"message": "PCE is not allowed.", "suggestion": "Use C62."}`)
	wantMembers(t, report["completeness"].(object), `{"gtin": 1999, "classification": 0}`)
	wantMembers(t, outcomeIn(t, report, "schema.value"), `{"severity": "error", "status": "failed", "count": 1, "truncated": null}`)
	wantMembers(t, outcomeIn(t, report, "schema.duplicate"), `{"status": "not_run", "reason": "No published catalog was given."}`)
	wantMembers(t, outcomeIn(t, report, "policy.short-number"), `{"help": "Our ERP stores 18 characters."}`)
}

func TestJSONWithoutFindingsHasAnEmptyList(t *testing.T) {
	wantMembers(t, parseJSON[object](t, written(t, JSON, i18n.English, clean)), `{"verdict": "passed", "findings": []}`)
}

func TestJSONSaysWhereItIsCut(t *testing.T) {
	report := parseJSON[object](t, written(t, JSON, i18n.English, many))
	wantMembers(t, report, `{"truncated": true, "counts": {"error": 1500, "warning": 0, "info": 0}}`)
	wantMembers(t, outcomeIn(t, report, "schema.value"), `{"count": 1500, "truncated": true}`)
	if listed := len(report["findings"].([]any)); listed != rule.KeptPerRule {
		t.Errorf("%d findings are listed", listed)
	}
}

func TestJSONKeepsValuesExactly(t *testing.T) {
	findings := parseJSON[object](t, written(t, JSON, i18n.English, awkward))["findings"].([]any)
	for i, want := range awkwardValues {
		if got := findings[i].(object)["value"]; got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
