package rule_test

import (
	"slices"
	"strings"
	"testing"

	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

func outcomeOf(log *rule.Log, r *rule.Rule) rule.Outcome {
	outcomes := log.Outcomes()
	return outcomes[slices.IndexFunc(outcomes, func(o rule.Outcome) bool { return o.ID == r.ID })]
}

func TestARuleSetMovesARuleButNeverLiftsItsMildCases(t *testing.T) {
	tests := []struct {
		name             string
		rule             *rule.Rule
		set, given, want rule.Severity
	}{
		{"default", rule.SchemaLength, 0, 0, rule.Error},
		{"lowered", rule.SchemaLength, rule.Info, 0, rule.Info},
		{"off", rule.SchemaLength, rule.Off, 0, 0},
		{"raised", rule.SchemaNamespace, rule.Error, 0, rule.Error},
		{"locked", rule.XMLMalformed, rule.Off, 0, rule.Error},
		{"mild case", rule.SchemaDuplicate, rule.Error, rule.Warning, rule.Warning},
		{"mild case lowered", rule.SchemaDuplicate, rule.Info, rule.Warning, rule.Info},
		{"grave case", rule.CodeWithdrawn, 0, rule.Error, rule.Error},
		{"grave case lowered", rule.CodeWithdrawn, rule.Info, rule.Error, rule.Info},
	}
	for _, test := range tests {
		severities := map[string]rule.Severity{}
		if test.set != 0 {
			severities[test.rule.ID] = test.set
		}
		var got rule.Severity
		rule.NewLog(severities, func(f rule.Finding) { got = f.Severity }).Report(rule.Place{}, test.rule.Problem("x").As(test.given))
		if got != test.want {
			t.Errorf("%s: got %q, want %q", test.name, got, test.want)
		}
	}
}

func TestTheListIsCutButCountsAndTheFirstErrorAreNot(t *testing.T) {
	streamed := 0
	log := rule.NewLog(nil, func(rule.Finding) { streamed++ })
	const warnings = rule.KeptPerRule + 5
	for range warnings {
		log.Report(rule.Place{}, rule.SchemaDuplicate.Problem("x").As(rule.Warning))
	}
	log.Report(rule.Place{}, rule.SchemaDuplicate.Problem("x"))
	kept := log.Findings()
	if len(kept) != rule.KeptPerRule+1 || kept[len(kept)-1].Severity != rule.Error {
		t.Errorf("%d findings are listed, the last %+v", len(kept), kept[len(kept)-1])
	}
	if want := (rule.Counts{Error: 1, Warning: warnings}); log.Counts() != want || streamed != want.Total() {
		t.Errorf("counts %+v, streamed %d", log.Counts(), streamed)
	}
}

func TestLongTextsAreCutBetweenCharacters(t *testing.T) {
	log, long := rule.NewLog(nil, nil), strings.Repeat("ä", 5000)
	log.Report(rule.Place{Value: long}, rule.SchemaLength.Problem("{0}", long))
	want := strings.Repeat("ä", 300) + "…"
	if f := log.Findings()[0]; f.Value != want || f.Message.String() != want {
		t.Errorf("got %q and %q", f.Value, f.Message)
	}
}

func TestStatuses(t *testing.T) {
	log := rule.NewLog(map[string]rule.Severity{rule.SchemaEmpty.ID: rule.Off}, nil)
	log.Ran(rule.SchemaOrder, rule.SchemaEmpty, rule.SchemaType, rule.SchemaXSDExtension)
	log.Skip(i18n.M("why"), rule.SchemaType)
	log.Report(rule.Place{}, rule.SchemaLength.Problem("x"))
	for r, want := range map[*rule.Rule]rule.Status{
		rule.SchemaOrder: rule.Passed, rule.SchemaLength: rule.Failed, rule.SchemaEmpty: rule.NotRun, rule.SchemaType: rule.NotRun,
		rule.SchemaValue: rule.NotApplicable, rule.SchemaXSDExtension: rule.NotApplicable,
	} {
		if got := outcomeOf(log, r); got.Status != want || got.Reason.IsZero() == (want == rule.NotRun) {
			t.Errorf("%s: got %+v, want %s", r.ID, got, want)
		}
	}
	log.Stop()
	if slices.ContainsFunc(log.Outcomes(), func(o rule.Outcome) bool { return o.Status == rule.Passed }) {
		t.Error("a rule has passed although the check stopped early")
	}
}
