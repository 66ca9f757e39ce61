package certify_test

import (
	"io/fs"
	"path/filepath"
	"testing"

	"catseal/internal/certify/certifytest"
	"catseal/internal/certify/rule"
)

// TestEveryRuleIsTriggeredByACase reads the cases that the engine's packages run.
func TestEveryRuleIsTriggeredByACase(t *testing.T) {
	triggered := map[string]bool{}
	err := filepath.WalkDir(".", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || filepath.Base(filepath.Dir(path)) != "cases" || filepath.Ext(path) != ".yaml" {
			return err
		}
		cases, err := certifytest.ReadCases(path)
		for _, c := range cases {
			for _, want := range c.Want {
				triggered[want.Rule] = true
			}
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	for _, r := range rule.All() {
		if !triggered[r.ID] {
			t.Errorf("no case in any testdata/cases wants a finding of %s", r.ID)
		}
	}
}
