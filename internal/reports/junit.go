package reports

import (
	"encoding/xml"
	"io"
	"strings"

	"catseal/internal/certify/rule"
)

// In the JUnit report the file is a suite and each rule that applies is a test.
// A test fails only for errors, so that a build is red just when the verdict is.

type junitSuites struct {
	XMLName xml.Name `xml:"testsuites"`
	junitTotals
	Suite junitSuite `xml:"testsuite"`
}

type junitTotals struct {
	Name     string `xml:"name,attr"`
	Tests    int    `xml:"tests,attr"`
	Failures int    `xml:"failures,attr"`
	Errors   int    `xml:"errors,attr"`
}

type junitSuite struct {
	junitTotals
	Skipped    int             `xml:"skipped,attr"`
	Properties []junitProperty `xml:"properties>property"`
	Cases      []junitCase     `xml:"testcase"`
}

type junitProperty struct {
	Name  string `xml:"name,attr"`
	Value string `xml:"value,attr"`
}

type junitCase struct {
	Name    string     `xml:"name,attr"`
	Class   string     `xml:"classname,attr"`
	File    string     `xml:"file,attr"`
	Failure *junitNote `xml:"failure"`
	Skipped *junitNote `xml:"skipped"`
	Output  *junitNote `xml:"system-out"`
}

type junitNote struct {
	Message string `xml:"message,attr,omitempty"`
	Text    string `xml:",cdata"`
}

func (r *report) writeJUnit(w io.Writer) error {
	suite := junitSuite{
		junitTotals: junitTotals{Name: printable(r.FileName)},
		Properties: []junitProperty{
			{"verdict", string(r.Verdict)}, {"format", printable(r.formatName())}, {"sha256", r.SHA256},
			{"rule_set", printable(r.RuleSet)}, {"engine", r.Engine},
		},
	}
	faults := map[string]fault{}
	for _, f := range r.faults() {
		faults[f.ID] = f
	}
	for _, outcome := range r.Rules {
		if outcome.Status != rule.NotApplicable {
			suite.add(r.junitCase(outcome, faults[outcome.ID]))
		}
	}
	if !r.passed() && suite.Failures == 0 {
		suite.add(junitCase{Name: "verdict", Failure: &junitNote{Message: r.advice()}})
	}

	if _, err := io.WriteString(w, xml.Header); err != nil {
		return err
	}
	encoder := xml.NewEncoder(w)
	encoder.Indent("", "  ")
	if err := encoder.Encode(junitSuites{junitTotals: suite.junitTotals, Suite: suite}); err != nil {
		return err
	}
	_, err := io.WriteString(w, "\n")
	return err
}

func (s *junitSuite) add(test junitCase) {
	test.Class, test.File = s.Name, s.Name
	s.Cases = append(s.Cases, test)
	s.Tests++
	if test.Failure != nil {
		s.Failures++
	}
	if test.Skipped != nil {
		s.Skipped++
	}
}

func (r *report) junitCase(outcome rule.Outcome, f fault) junitCase {
	test := junitCase{Name: outcome.ID}
	if outcome.Status == rule.NotRun {
		test.Skipped = &junitNote{Message: printable(outcome.Reason.In(r.lang))}
	}
	if outcome.Count == 0 {
		return test
	}
	var lines strings.Builder
	for _, finding := range f.findings {
		lines.WriteString(r.findingLine(finding))
	}
	if len(f.findings) < f.Count {
		lines.WriteString(r.cutNotice(len(f.findings), f.Count) + "\n")
	}
	if outcome.Severity == rule.Error {
		test.Failure = &junitNote{Message: printable(f.Title + " (" + r.findingCount(f.Count) + ")"), Text: lines.String()}
	} else {
		test.Output = &junitNote{Text: lines.String()}
	}
	return test
}
