package ruleset

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"
)

func TestDescribe(t *testing.T) {
	policy := Policy{Field: "order.content_unit", Required: true, When: &Condition{Field: "order.unit", Match: Match{OneOf: []string{"PK", "BX"}}}}
	const want = "[“Content unit” is required. This applies only where “Order unit” is one of PK, BX.]"
	if got := fmt.Sprint(policy.Describe()); got != want {
		t.Errorf("got %s", got)
	}
}

// A check that no sentence describes would be missing from guidelines and from comparisons.
func TestEverySettingChangesTheDescription(t *testing.T) {
	expectChange(t, PolicySettings(), func(p *Policy) *Policy { return p })
	expectChange(t, ConditionSettings(), func(p *Policy) *Condition { return p.When })
}

func expectChange[T any](t *testing.T, settings []Setting[T], target func(*Policy) *T) {
	t.Helper()
	newSet := func() *Set {
		return &Set{Policies: []Policy{{Name: "p", Field: productID, Match: Match{Pattern: "x"}, When: &Condition{Field: productID}}}}
	}
	for _, setting := range settings {
		changed := newSet()
		typed := map[Kind]string{Line: "info", Paragraph: "info", List: "info", Number: "3", Flag: "true"}[setting.Kind]
		if fault := setting.Set(target(&changed.Policies[0]), []string{typed}); !fault.IsZero() || len(Diff(newSet(), changed)) == 0 {
			t.Errorf("%s makes no difference. %s", setting.Key, fault)
		}
	}
}

func TestDiff(t *testing.T) {
	before := mustParse(t, example)
	after := mustParse(t, strings.NewReplacer(
		"bmecat-1.2, bmecat-2005", "bmecat-2005, bmecat-1.2", "90", "30", "code.withdrawn: off", "code.unit: error",
		"max_length: 18", "max_length: 20", "name: cheap", "name: dear",
	).Replace(example))
	var got []string
	for _, change := range Diff(before, after) {
		got = append(got, fmt.Sprint(change.Key, change.Before[:min(1, len(change.Before))], change.After[:min(1, len(change.After))]))
	}
	want := []string{
		"valid_days[90] [30]",
		"code.withdrawn[Off] [Warning]",
		"policy.short-number[“Product number” may have at most 18 characters.] [“Product number” may have at most 20 characters.]",
		"policy.dear[] [“Price” may be at most 1.20.]",
		"policy.cheap[“Price” may be at most 1.20.] []",
	}
	if !slices.Equal(got, want) {
		t.Errorf("got\n%s", strings.Join(got, "\n"))
	}
}

func TestManualIsComplete(t *testing.T) {
	manual, err := os.ReadFile("../../../docs/rule-sets.md")
	if err != nil {
		t.Fatal(err)
	}
	names := slices.Concat(keysOf(SetSettings()), keysOf(PolicySettings()), keysOf(ConditionSettings()))
	for _, field := range Fields() {
		names = append(names, field.Name)
	}
	for _, name := range names {
		if !strings.Contains(string(manual), "`"+name+"`") {
			t.Errorf("the manual lacks %s", name)
		}
	}
	for _, block := range strings.Split(string(manual), "```yaml\n")[1:] {
		text, _, _ := strings.Cut(block, "```")
		mustParse(t, text)
	}
}
