package reports

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"catseal/internal/certify"
	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
	"catseal/internal/reports/paper"
)

// This file words and orders what the reports for people have in common.

func (r *report) passed() bool { return r.Verdict == certify.Passed }

func (r *report) title() string { return r.lang.T("Check report for {0}", printable(r.FileName)) }

// subjectLines name the document as its sender knows it.
func (r *report) subjectLines() (name, byline string) {
	name = r.FileName
	parts := []string{r.Format.String(), r.lang.Date(r.AsOf)}
	if r.Catalog != nil {
		name = cmp.Or(r.Catalog.Name, name)
		parts = slices.Insert(parts, 0, r.Catalog.Supplier)
	}
	parts = slices.DeleteFunc(parts, func(part string) bool { return part == "" })
	return printable(name), printable(strings.Join(parts, " · "))
}

func (r *report) verdict() string {
	if r.passed() {
		return r.lang.T("Passed")
	}
	return r.lang.T("Failed")
}

// advice says in a sentence what the verdict means for the reader.
func (r *report) advice() string {
	switch {
	case r.Counts.Error > 0:
		return i18n.Plural(r.Counts.Error,
			"{0:n} error must be mended before this file can be certified.",
			"{0:n} errors must be mended before this file can be certified.").In(r.lang)
	case !r.passed():
		return r.lang.T("The file could not be read to its end.")
	case r.Counts.Warning > 0:
		return i18n.Plural(r.Counts.Warning,
			"No errors were found. {0:n} warning is worth a look.",
			"No errors were found. {0:n} warnings are worth a look.").In(r.lang)
	default:
		return r.lang.T("No errors or warnings were found.")
	}
}

// A figure is one of the numbers that a report opens with.
type figure struct {
	label string
	count int
	// severity is zero for a figure that counts no findings.
	severity rule.Severity
}

func (r *report) figures() []figure {
	figures := []figure{
		{r.lang.T("Errors"), r.Counts.Error, rule.Error},
		{r.lang.T("Warnings"), r.Counts.Warning, rule.Warning},
		{r.lang.T("Info"), r.Counts.Info, rule.Info},
	}
	switch {
	case r.Format.IsCatalog():
		return append(figures, figure{label: r.lang.T("Products"), count: r.Products})
	case r.Format.Standard != "":
		return append(figures, figure{label: r.lang.T("Lines"), count: r.Products})
	default:
		return figures
	}
}

// A fact says what was checked, or how.
type fact struct{ label, value string }

func (r *report) facts() []fact {
	var facts []fact
	add := func(label i18n.Text, value string) {
		if value != "" {
			facts = append(facts, fact{r.lang.T(label), printable(value)})
		}
	}
	add("File", r.FileName)
	add("Document in the archive", r.Entry)
	add("Size", r.lang.Bytes(r.Size))
	add("Format", r.formatName())
	if catalog := r.Catalog; catalog != nil {
		add("Supplier", catalog.Supplier)
		add("Catalog", catalog.Name)
		add("Catalog ID", catalog.ID)
		add("Catalog version", catalog.Version)
	}
	add("Rule set", r.RuleSet)
	add("Check date", r.lang.Date(r.AsOf))
	add("Engine version", r.Engine)
	add("SHA-256", r.SHA256)
	return facts
}

func (r *report) formatName() string {
	if r.Format.Kind == "" {
		return r.Format.String()
	}
	return r.Format.String() + ", " + r.Format.Kind
}

func (r *report) notes() []string {
	notes := make([]string, len(r.Notes))
	for i, note := range r.Notes {
		notes[i] = note.In(r.lang)
	}
	return notes
}

// A fault is a rule that failed, with the findings that the result lists for it.
type fault struct {
	rule.Outcome
	Description
	// findings has the worst first, and is otherwise in the order of the document.
	findings []*rule.Finding
}

// faults returns the worst first, and among equals the most frequent.
func (r *report) faults() []fault {
	byRule := map[string][]*rule.Finding{}
	for i := range r.Findings {
		finding := &r.Findings[i]
		byRule[finding.Rule] = append(byRule[finding.Rule], finding)
	}
	var faults []fault
	for _, outcome := range r.Rules {
		if outcome.Count > 0 {
			findings := byRule[outcome.ID]
			slices.SortStableFunc(findings, func(a, b *rule.Finding) int { return cmp.Compare(b.Severity, a.Severity) })
			faults = append(faults, fault{outcome, Describe(outcome, r.lang), findings})
		}
	}
	slices.SortStableFunc(faults, func(a, b fault) int {
		return cmp.Or(cmp.Compare(b.Severity, a.Severity), cmp.Compare(b.Count, a.Count))
	})
	return faults
}

func (r *report) findingCount(count int) string {
	return i18n.Plural(count, "{0:n} finding", "{0:n} findings").In(r.lang)
}

// cutNotice tells the reader of a list with only some of the findings where the rest are.
func (r *report) cutNotice(shown, total int) string {
	return r.lang.T("{0:n} of {1:n} findings are shown. The CSV and Excel reports list them all.", strconv.Itoa(shown), strconv.Itoa(total))
}

// A gap is the rules that did not run, or not on everything, for one reason.
type gap struct {
	reason string
	rules  []string
}

func (r *report) gaps() []gap {
	var gaps []gap
	for _, outcome := range r.Rules {
		if outcome.Status != rule.NotRun && outcome.Reason.IsZero() {
			continue
		}
		reason := printable(outcome.Reason.In(r.lang))
		i := slices.IndexFunc(gaps, func(g gap) bool { return g.reason == reason })
		if i < 0 {
			i, gaps = len(gaps), append(gaps, gap{reason: reason})
		}
		gaps[i].rules = append(gaps[i].rules, outcome.ID)
	}
	return gaps
}

// mostRulesNamed keeps a file that broke off early from listing every rule there is.
const mostRulesNamed = 12

func (g gap) names(lang i18n.Lang) string {
	if len(g.rules) > mostRulesNamed {
		return lang.T("{0:n} rules", strconv.Itoa(len(g.rules)))
	}
	return printable(strings.Join(g.rules, ", "))
}

// ruleTally counts the rules by how they fared.
func (r *report) ruleTally() string {
	tally := map[rule.Status]int{}
	for _, outcome := range r.Rules {
		tally[outcome.Status]++
	}
	return r.lang.T("Rules: {0:n} passed, {1:n} with findings, {2:n} not run, {3:n} not applicable.",
		strconv.Itoa(tally[rule.Passed]), strconv.Itoa(tally[rule.Failed]),
		strconv.Itoa(tally[rule.NotRun]), strconv.Itoa(tally[rule.NotApplicable]))
}

// place says where a finding is, in words.
func (r *report) place(f *rule.Finding) string {
	switch {
	case f.Line == 0:
		return r.lang.T("Whole file")
	case f.Product == "":
		return r.lang.T("Line {0}", strconv.Itoa(f.Line))
	default:
		return r.lang.T("Line {0}, product {1}", strconv.Itoa(f.Line), f.Product)
	}
}

func (r *report) barValue(bar Bar) string {
	return r.lang.T("{0} ({1:n} of {2:n})", bar.Share, strconv.Itoa(bar.Count), strconv.Itoa(bar.Total))
}

func (r *report) verdictTone() paper.Tone {
	if r.passed() {
		return paper.Good
	}
	return paper.Bad
}

func severityTone(severity rule.Severity) paper.Tone {
	switch severity {
	case rule.Error:
		return paper.Bad
	case rule.Warning:
		return paper.Caution
	case rule.Info:
		return paper.Hint
	default:
		return paper.Plain
	}
}
