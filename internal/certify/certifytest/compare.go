package certifytest

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"catseal/internal/certify"
	"catseal/internal/certify/rule"
)

var placeholder = regexp.MustCompile(`\{(\d+)(:\w)?\}`)

func (c Case) compare(t testing.TB, result *certify.Result) {
	t.Helper()
	lines := strings.Split(c.XML(t), "\n")
	found := slices.DeleteFunc(slices.Clone(result.Findings), c.disregards)
	for _, finding := range found {
		if placeholder.MatchString(wording(finding)) {
			t.Errorf("a placeholder has no argument: %s", describe(finding))
		}
	}
	for _, want := range c.Want {
		i := slices.IndexFunc(found, func(finding rule.Finding) bool { return want.matches(finding, lines) })
		if i < 0 {
			t.Errorf("missing: %+v", want)
			continue
		}
		found = slices.Delete(found, i, i+1)
	}
	for _, finding := range found {
		t.Errorf("unwanted: %s", describe(finding))
	}
	for id, want := range c.Status {
		i := slices.IndexFunc(result.Rules, func(outcome rule.Outcome) bool { return outcome.ID == id })
		if i < 0 {
			t.Errorf("the result does not list %s", id)
		} else if got := result.Rules[i]; got.Status != want {
			t.Errorf("%s is %s (%s), want %s", id, got.Status, got.Reason, want)
		}
	}
	if passed := result.Verdict == certify.Passed; passed != (result.Counts.Error == 0) {
		t.Errorf("the verdict is %s with %d errors", result.Verdict, result.Counts.Error)
	}
}

func (c Case) disregards(finding rule.Finding) bool {
	wanted := slices.ContainsFunc(c.Want, func(want Want) bool { return want.Rule == finding.Rule })
	return !wanted && (finding.Severity == rule.Info || slices.Contains(c.Ignore, finding.Rule))
}

func (w Want) matches(finding rule.Finding, lines []string) bool {
	line := ""
	if finding.Line > 0 && finding.Line <= len(lines) {
		line = lines[finding.Line-1]
	}
	return finding.Rule == w.Rule &&
		(w.Severity == 0 || finding.Severity == w.Severity) &&
		(w.Product == "" || finding.Product == w.Product) &&
		(w.Mend == nil || finding.Mend != nil && finding.Mend.Text == *w.Mend) &&
		(!w.NoMend || finding.Mend == nil) &&
		strings.Contains(line, w.At) &&
		strings.Contains(wording(finding), w.Says) &&
		strings.HasSuffix(finding.Path, w.Path)
}

func wording(finding rule.Finding) string {
	return finding.Message.String() + " " + finding.Suggestion.String()
}

func describe(finding rule.Finding) string {
	text := fmt.Sprintf("%s %s at %d:%d %s, product %q: %s",
		finding.Severity, finding.Rule, finding.Line, finding.Column, finding.Path, finding.Product, wording(finding))
	if finding.Mend != nil {
		text += fmt.Sprintf(" [mend %q]", finding.Mend.Text)
	}
	return text
}
