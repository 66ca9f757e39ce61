// Package guidelines holds the pages on which suppliers read what a rule set demands.
package guidelines

import (
	"context"
	"slices"
	"strings"
	"unicode"

	"catseal/internal/certify/rule"
	"catseal/internal/certify/ruleset"
	"catseal/internal/i18n"
	"catseal/internal/rulesets"
)

// Path is the address of the guideline of a set's version in force.
func Path(id rulesets.ID) string { return "/rule-sets/" + string(id) }

// FileName is what an exported set is called.
func FileName(rules *ruleset.Set) string {
	words := strings.FieldsFunc(strings.ToLower(rules.Name), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	return strings.Join(append(words, "rules.yaml"), "-")
}

// command checks a file as the portal does.
func command(content rulesets.Content) string {
	words := []string{"portal check --rules", FileName(content.Rules)}
	for _, file := range content.Classifications {
		words = append(words, "--classification", shellWord(file.FileName))
	}
	return strings.Join(append(words, "catalog.xml"), " ")
}

// shellWord quotes a file name that a shell would split or expand.
func shellWord(name string) string {
	if strings.HasPrefix(name, "-") {
		name = "./" + name
	}
	plain := func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) || strings.ContainsRune("-_./", r) }
	if strings.TrimFunc(name, plain) == "" {
		return name
	}
	return "'" + strings.ReplaceAll(name, "'", `'\''`) + "'"
}

// chosen lists the labels of the chosen values, or says what it means that there are none.
func chosen(ctx context.Context, choices []ruleset.Choice, values []string, none i18n.Text) string {
	var labels []string
	for _, choice := range choices {
		if slices.Contains(values, choice.Value) {
			labels = append(labels, choice.Label.In(i18n.From(ctx)))
		}
	}
	if labels == nil {
		return i18n.T(ctx, none)
	}
	return strings.Join(labels, ", ")
}

func reweighed(rules *ruleset.Set) []*rule.Rule {
	return slices.DeleteFunc(rule.All(), func(r *rule.Rule) bool { return rules.SeverityOf(r) == r.Severity })
}

func switchedOn(policies []ruleset.Policy) []ruleset.Policy {
	return slices.DeleteFunc(slices.Clone(policies), func(p ruleset.Policy) bool { return p.Severity == rule.Off })
}
