package oex_test

import (
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"catseal/internal/certify"
	"catseal/internal/certify/certifytest"
	"catseal/internal/certify/input"
	"catseal/internal/certify/rule"
)

func check(t testing.TB, xml string) *certify.Result {
	t.Helper()
	result, err := certify.Check(t.Context(), input.FromBytes("oex.xml", []byte(xml)), certifytest.Case{}.Options(t))
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func describe(result *certify.Result) string {
	var lines []string
	for _, finding := range result.Findings {
		lines = append(lines, finding.Rule+" "+finding.Path+": "+finding.Message.String())
	}
	return strings.Join(lines, "\n")
}

// TestOneFaultGivesOneFinding damages each value and attribute of each type of document in turn.
func TestOneFaultGivesOneFinding(t *testing.T) {
	leaf, attribute := regexp.MustCompile(`<(v\w+)([^>]*)>[^<]+</\w+>`), regexp.MustCompile(` (a[A-Z]\w+)="[^"]*"`)
	paths, _ := filepath.Glob("testdata/*.xml")
	if len(paths) != 7 {
		t.Fatalf("found %v, want a document of each type", paths)
	}
	for _, path := range paths {
		xml := certifytest.Document{Base: filepath.Base(path)}.XML(t)
		for _, damage := range []struct {
			in          *regexp.Regexp
			replacement string
			// harmless damage may leave a valid document, or one with other sums.
			harmless bool
		}{
			{leaf, "<$1$2/>", false}, {leaf, "$0<vStray/>", false}, {leaf, "", true},
			{attribute, ` $1="?"`, false}, {attribute, ` $1=" "`, false}, {attribute, "", true},
		} {
			for _, match := range damage.in.FindAllStringSubmatchIndex(xml, -1) {
				damaged := string(damage.in.ExpandString(nil, damage.replacement, xml, match))
				result := check(t, xml[:match[0]]+damaged+xml[match[1]:])
				if want := (rule.Counts{Error: 1}); result.Counts != want && (!damage.harmless || result.Counts.Error > 1) {
					t.Errorf("%s: %s as %q gives:\n%s", path, xml[match[0]:match[1]], damaged, describe(result))
				}
			}
		}
	}
}
