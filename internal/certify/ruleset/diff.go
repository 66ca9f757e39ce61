package ruleset

import (
	"slices"
	"strings"

	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

// Change is one difference between two sets. Before is empty for what was
// added, and After for what was removed.
type Change struct {
	// Key is a setting's key, or the id of a rule or policy.
	Key           string
	Label         i18n.Message
	Before, After []i18n.Message
}

// Diff lists the settings, then the rules, then the policies that differ. The order of policies is no difference.
func Diff(before, after *Set) (changes []Change) {
	compare := func(key string, label i18n.Message, view func(*Set) []i18n.Message) {
		was, is := view(before), view(after)
		if !slices.EqualFunc(was, is, func(a, b i18n.Message) bool { return a.Text == b.Text && slices.Equal(a.Args, b.Args) }) {
			changes = append(changes, Change{Key: key, Label: label, Before: was, After: is})
		}
	}
	for _, setting := range SetSettings() {
		compare(setting.Key, i18n.M(setting.Label), setting.show)
	}
	for _, r := range rule.All() {
		compare(r.ID, i18n.M(r.Title), func(s *Set) []i18n.Message { return []i18n.Message{i18n.M(s.SeverityOf(r).Label())} })
	}
	seen := map[string]bool{}
	for _, policy := range slices.Concat(after.Policies, before.Policies) {
		if !seen[policy.Name] {
			seen[policy.Name] = true
			compare(policy.RuleID(), i18n.M("Policy {0}", policy.Name), func(s *Set) []i18n.Message { return s.showPolicy(policy.Name) })
		}
	}
	return changes
}

// show gives the labels of the chosen values in their usual order, or else the value itself.
func (s Setting[T]) show(source *T) (shown []i18n.Message) {
	values := s.Get(source)
	for _, choice := range s.Choices {
		if slices.Contains(values, choice.Value) {
			shown = append(shown, choice.Label)
		}
	}
	if len(shown) < len(values) {
		return []i18n.Message{verbatim(strings.Join(values, ", "))}
	}
	return shown
}

func (s *Set) showPolicy(name string) []i18n.Message {
	i := slices.IndexFunc(s.Policies, func(p Policy) bool { return p.Name == name })
	if i < 0 {
		return nil
	}
	policy := &s.Policies[i]
	shown := append(policy.Describe(), i18n.M("Severity: {0:t}", string(policy.SeverityInForce().Label())))
	// Labels alone do not tell an extension in the header from a product's.
	fields := policy.Field
	if policy.When != nil {
		fields += ", " + policy.When.Field
	}
	shown = append(shown, i18n.M("Fields: {0}", fields))
	if policy.Help != "" {
		shown = append(shown, i18n.M("Explanation: {0}", policy.Help))
	}
	return shown
}
