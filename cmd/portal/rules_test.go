package main

import (
	"encoding/json"
	"path/filepath"
	"strings"
	"testing"

	"catseal/internal/certify/rule"
)

func TestRulesInEachFormat(t *testing.T) {
	runPortal(t, nil, "rules").want(t, exitPassed, "xml.malformed", string(rule.XMLMalformed.Title))

	var list []struct{ ID string }
	if err := json.Unmarshal([]byte(runPortal(t, nil, "rules", "--format", "json").stdout), &list); err != nil || len(list) != len(rule.All()) {
		t.Errorf("%d rules, %v", len(list), err)
	}

	path := filepath.Join(t.TempDir(), "rules.md")
	runPortal(t, nil, "rules", "--format", "markdown", "--output", path).want(t, exitPassed)
	if !strings.Contains(contentOf(t, path), "\n### xml.malformed\n") {
		t.Errorf("got %s", contentOf(t, path))
	}
}

func TestRulesExplainsThoseNamed(t *testing.T) {
	got := runPortal(t, nil, "rules", "schema.order", "input")
	got.want(t, exitPassed, string(rule.SchemaOrder.Fix), string(rule.InputLimit.Explanation))
	if strings.Contains(got.stdout, "schema.empty") {
		t.Errorf("got %s", got.stdout)
	}
	runPortal(t, nil, "rules", "schema.ordre").want(t, exitNotRun, "schema.ordre")
}
