package xmlscan

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

const mutantsPerRun = 3000

var mutantCount = flag.Int("mutants", mutantsPerRun, "how many mutants to compare with xmllint")

// mutate makes one or two small changes of the kind that break XML.
func mutate(random *rand.Rand, document string) string {
	pieces := append(strings.Fields(`< > / & ; # " ' = : ! ? - -- [ ] ]]> % ( ) | , * a b p: x 1 ä × <b> </b> &e; &#0; xmlns <!-- --> <? ?>`), " ", "\r", "\x01")
	runes := []rune(document)
	for range 1 + random.IntN(2) {
		from := random.IntN(len(runes) + 1)
		to := min(from+random.IntN(3), len(runes))
		piece := []rune(pieces[random.IntN(len(pieces))])
		runes = slices.Replace(runes, from, to, piece[:random.IntN(2)*len(piece)]...)
	}
	return string(runes)
}

// TestAgainstXmllint compares verdicts with a parser that is strict about well-formedness.
func TestAgainstXmllint(t *testing.T) {
	if _, err := exec.LookPath("xmllint"); err != nil {
		t.Skip("xmllint is not installed")
	}
	random := rand.New(rand.NewPCG(1, 2))
	// With declarations from outside, XML forgives entities that we cannot resolve.
	seeds := slices.DeleteFunc(slices.Clone(wellFormedCases), func(c struct{ name, document, want string }) bool {
		return c.name == "parameter entities"
	})
	for done := 0; done < *mutantCount; done += mutantsPerRun {
		mutants := make([]string, mutantsPerRun)
		for i := range mutants {
			mutants[i] = mutate(random, seeds[i%len(seeds)].document)
		}
		for i, complaint := range xmllint(t, mutants) {
			ours := scan(t, mutants[i])
			if ours.wellFormed() != (complaint == "") && !xmllintIsLenient(mutants[i], ours) {
				t.Errorf("%q: we give %d faults, and xmllint %q", mutants[i], len(ours.faults()), complaint)
			}
		}
	}
}

// xmllintIsLenient reports whether we refuse a document for a fault that
// libxml2 lets pass: in the declaration, in an entity's markup, or one of three in the DOCTYPE.
func xmllintIsLenient(document string, ours scanned) bool {
	if len(ours.faults()) == 0 {
		return false
	}
	fault := ours.faults()[0]
	return strings.Contains(fault.Problem.Message.String(), "XML declaration is not written") ||
		strings.HasPrefix(document[fault.Offset:], "&e;") && strings.Contains(document, "<!ENTITY e ") ||
		regexp.MustCompile(`<!DOCTYPE\S|NDATA\s+>|>\[`).MatchString(document)
}

// xmllint returns its first complaint about each document.
func xmllint(t *testing.T, documents []string) []string {
	command := exec.CommandContext(t.Context(), "xmllint", "--noout", "--nonet")
	command.Dir = t.TempDir()
	for i, document := range documents {
		name := fmt.Sprint(i, ".xml")
		if err := os.WriteFile(filepath.Join(command.Dir, name), []byte(document), 0o600); err != nil {
			t.Fatal(err)
		}
		command.Args = append(command.Args, name)
	}
	output, _ := command.CombinedOutput() // It fails because of the faults.
	// Whether a namespace or a system id is a valid URI is not a matter of well-formedness.
	aboutURI := regexp.MustCompile("URI|Fragment")
	complaints := make([]string, len(documents))
	for _, match := range regexp.MustCompile(`(?m)^(\d+)\.xml:\d+: (?:parser|namespace) error : (.*)`).FindAllSubmatch(output, -1) {
		var i int
		if _, err := fmt.Sscan(string(match[1]), &i); err == nil && complaints[i] == "" && !aboutURI.Match(match[2]) {
			complaints[i] = string(match[2])
		}
	}
	return complaints
}
