// Package xsdtest compares a grammar with an official XSD, as xmllint applies it.
//
// The documents are made from the XSD, not from the grammar, so that whatever
// the grammar lacks shows up. Each is small and puts one element at the
// centre, whose children, attributes and value are then changed one by one.
package xsdtest

import (
	"context"
	"encoding/xml"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"slices"
	"testing"

	"catseal/internal/certify/grammar"
)

const (
	// sampled is how many mutants a run tries besides the essential ones.
	sampled = 1000
	// maxShown bounds the disagreements that a failing run prints.
	maxShown = 25
)

// Suite is one XSD, and the grammar that stands for it.
type Suite struct {
	// XSD is the schema's path; see [Official].
	XSD string
	// Roots are the document elements.
	Roots []string
	// Opaque elements are made, but nothing in them is changed.
	Opaque []string
	// Samples are valid values for what the XSD does not describe fully, by
	// the name of an element, an @attribute or a type.
	Samples map[string]string

	Grammar *grammar.Grammar
	// Check runs the grammar on a document as the product does, without the rules that come after it.
	Check func(*grammar.Document) error

	// Beyond lists what the grammar knows and the XSD does not, as PARENT/CHILD or ELEMENT/@attribute.
	Beyond []string
	// Excuses are the kinds of disagreement that are meant.
	Excuses []Excuse
}

// Run fails the test for each disagreement that has no excuse, and skips it
// where xmllint is absent. The same suite always gets the same mutants: a
// sample, or all of them if the environment variable XSDTEST_ALL is set.
func Run(t *testing.T, suite Suite) {
	t.Helper()
	faults := suite.faults(t)
	for _, fault := range faults[:min(len(faults), maxShown)] {
		t.Error(fault)
	}
}

func (s Suite) faults(t *testing.T) []string {
	t.Helper()
	if _, err := exec.LookPath("xmllint"); err != nil {
		t.Skip("xmllint is not on the PATH")
	}
	sites, err := s.sites()
	if err != nil {
		t.Fatal(err)
	}
	m := &mutator{
		maker:  maker{samples: s.Samples, least: map[*declaration]node{}},
		random: rand.New(rand.NewPCG(2005, 12)), outlines: s.Grammar.Outlines(), probed: map[string]bool{},
	}
	for _, at := range sites {
		m.mutate(at)
	}
	if os.Getenv("XSDTEST_ALL") == "" {
		m.sample(sampled)
	}
	trials, err := s.try(t.Context(), t.TempDir(), m)
	if err != nil {
		t.Fatal(err)
	}

	faults, excused := s.compare(trials)
	if beyond := s.beyond(sites, m.outlines); !slices.Equal(beyond, slices.Sorted(slices.Values(s.Beyond))) {
		faults = slices.Insert(faults, 0, fmt.Sprintf("the grammar knows more than the XSD:\n got %v\nwant %v", beyond, s.Beyond))
	}
	t.Logf("%d mutants, %d faults, excused: %v", len(trials), len(faults), excused)
	return faults
}

func (s Suite) sites() ([]*site, error) {
	xsd, err := readSchema(s.XSD)
	if err != nil {
		return nil, err
	}
	var roots []*declaration
	for _, name := range s.Roots {
		root := xsd.elements[xml.Name{Space: xsd.namespace, Local: name}]
		if root == nil {
			return nil, fmt.Errorf("%s has no element %s", s.XSD, name)
		}
		roots = append(roots, xsd.declaration(root))
	}
	return findSites(roots, s.Opaque), nil
}

// beyond lists, sorted, the children and attributes that the grammar allows
// and no document will have. Of a part that is absent it names only the top.
// With that list known, the documents use every other element of the grammar.
func (s Suite) beyond(sites []*site, outlines map[string]grammar.Outline) []string {
	made := map[string][]string{}
	for _, at := range sites {
		parts := made[at.name.Local]
		for _, leaf := range at.model.leaves() {
			parts = append(parts, leaf.element.name.Local)
		}
		for _, attr := range at.attributes {
			parts = append(parts, "@"+attr.name.Local)
		}
		made[at.name.Local] = parts
	}
	var beyond []string
	for name := range made {
		for _, part := range outlines[name].Parts {
			if !slices.Contains(made[name], part) {
				beyond = append(beyond, name+"/"+part)
			}
		}
	}
	slices.Sort(beyond)
	return beyond
}

// try gets both verdicts on every mutant.
func (s Suite) try(ctx context.Context, folder string, m *mutator) ([]Trial, error) {
	documents := make([][]byte, len(m.mutants))
	for i, mutant := range m.mutants {
		documents[i] = m.document(mutant.at, mutant.changed)
	}
	refused, err := refusals(ctx, s.XSD, folder, documents)
	if err != nil {
		return nil, err
	}
	trials := make([]Trial, len(documents))
	for i, mutant := range m.mutants {
		trials[i] = Trial{Mutant: mutant, Refusal: refused[i]}
		if trials[i].Findings, err = findings(ctx, documents[i], s.Check); err != nil {
			return nil, fmt.Errorf("%s: %w", mutant.Path, err)
		}
	}
	return trials, nil
}

func (s Suite) compare(trials []Trial) (faults []string, excused map[string]int) {
	excused = map[string]int{}
	for _, trial := range trials {
		fault := trial.fault()
		if fault == "" {
			continue
		}
		if e := slices.IndexFunc(s.Excuses, func(e Excuse) bool { return e.Covers(trial) }); e >= 0 {
			excused[s.Excuses[e].Name]++
		} else {
			faults = append(faults, fault+"\n"+trial.String())
		}
	}
	return faults, excused
}
