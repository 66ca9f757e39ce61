package reports

import (
	"encoding/xml"
	"testing"

	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

type parsedCase struct {
	Name    string  `xml:"name,attr"`
	Failure *string `xml:"failure"`
	Skipped *struct {
		Message string `xml:"message,attr"`
	} `xml:"skipped"`
	Output string `xml:"system-out"`
}

// parseJUnit returns the cases by name and how many failed, having compared that with the stated totals.
func parseJUnit(t *testing.T, report func(*rule.Log)) (cases map[string]parsedCase, failures int) {
	t.Helper()
	var suites struct {
		Tests    int          `xml:"tests,attr"`
		Failures int          `xml:"failures,attr"`
		Cases    []parsedCase `xml:"testsuite>testcase"`
	}
	if err := xml.Unmarshal(written(t, JUnit, i18n.English, report), &suites); err != nil {
		t.Fatal(err)
	}
	cases = map[string]parsedCase{}
	for _, test := range suites.Cases {
		cases[test.Name] = test
		if test.Failure != nil {
			failures++
		}
	}
	if suites.Tests != len(cases) || suites.Failures != failures {
		t.Errorf("%d tests and %d failures are stated, %d and %d listed", suites.Tests, suites.Failures, len(cases), failures)
	}
	return cases, failures
}

func TestJUnitFailsForErrorsOnly(t *testing.T) {
	cases, failures := parseJUnit(t, typical)
	if len(cases) != 5 || failures != 1 {
		t.Fatalf("cases %+v", cases)
	}
	wantAll(t, *cases["schema.value"].Failure, "catalog.xml:108:30: error: PCE is not allowed.")
	wantAll(t, cases["policy.short-number"].Output, "catalog.xml:12:30: warning:")
	wantAll(t, cases["schema.duplicate"].Skipped.Message, "No published catalog was given.")
}

func TestJUnitIsRedJustWhenTheVerdictIs(t *testing.T) {
	if _, failures := parseJUnit(t, clean); failures != 0 {
		t.Errorf("a clean file has %d failures", failures)
	}
	if _, failures := parseJUnit(t, (*rule.Log).Stop); failures != 1 {
		t.Errorf("a check that stopped without an error has %d failures", failures)
	}
}

func TestJUnitStaysWellFormed(t *testing.T) {
	cases, _ := parseJUnit(t, func(log *rule.Log) {
		awkward(log)
		controls(log)
	})
	wantAll(t, *cases["schema.value"].Failure, markup, supplierName, `\x1b`)
}
