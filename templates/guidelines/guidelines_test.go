package guidelines

import (
	"testing"

	"catseal/internal/certify/ruleset"
	"catseal/internal/rulesets"
)

func TestTheCommandSurvivesAShell(t *testing.T) {
	content := rulesets.Content{
		Rules:           &ruleset.Set{Name: "Größe / $ize 2"},
		Classifications: []rulesets.ClassificationFile{{FileName: "etim-10.0.zip"}, {FileName: "joiner's (new).xml"}, {FileName: "-a.xml"}},
	}
	const want = `portal check --rules größe-ize-2-rules.yaml --classification etim-10.0.zip --classification 'joiner'\''s (new).xml' --classification ./-a.xml catalog.xml`
	if got := command(content); got != want {
		t.Errorf("got %s", got)
	}
}
