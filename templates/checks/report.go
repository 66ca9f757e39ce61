package checks

import (
	"cmp"
	"net/url"
	"slices"
	"strconv"

	"catseal/internal/catalogs"
	"catseal/internal/certify/model"
	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
	"catseal/internal/reports"
	"catseal/templates/ui"
)

// The query parameters that filter a report.
const (
	SeverityParameter = "severity"
	RuleParameter     = "rule"
	ProductParameter  = "product"
	ChangeParameter   = "change"
)

// ReportView is one page of a report.
type ReportView struct {
	*catalogs.Report
	Filter  catalogs.FindingFilter
	Mending catalogs.Mending
}

func filterQuery(filter catalogs.FindingFilter) url.Values {
	query := url.Values{}
	for name, value := range map[string]string{
		SeverityParameter: filter.Severity.String(), RuleParameter: filter.Rule, ProductParameter: filter.Product, ChangeParameter: string(filter.Change),
	} {
		if value != "" {
			query.Set(name, value)
		}
	}
	return query
}

func (v ReportView) address(filter catalogs.FindingFilter) url.URL {
	return url.URL{Path: SubmissionPath(v.Submission.ID), RawQuery: filterQuery(filter).Encode(), Fragment: "findings"}
}

func (v ReportView) link(filter catalogs.FindingFilter) string {
	return new(v.address(filter)).String()
}

func (v ReportView) groupLink(group catalogs.FindingGroup) string {
	return v.link(catalogs.FindingFilter{Severity: group.Severity, Rule: group.Rule, Product: v.Filter.Product, Change: v.Change})
}

func (v ReportView) isFiltered() bool { return len(filterQuery(v.Filter)) > 0 }

func (v ReportView) pager() ui.Pager {
	return ui.Pager{Page: v.Page, PerPage: catalogs.FindingsPerPage, Total: v.Matching, URL: v.address(v.Filter)}
}

func (v ReportView) describe(ruleID string, lang i18n.Lang) reports.Description {
	outcome := rule.Outcome{ID: ruleID}
	if at := slices.IndexFunc(v.Result.Rules, func(o rule.Outcome) bool { return o.ID == ruleID }); at >= 0 {
		outcome = v.Result.Rules[at]
	}
	return reports.Describe(outcome, lang)
}

func (v ReportView) lead(lang i18n.Lang) string {
	return ui.Joined(v.Submission.CompanyName, v.Result.Format.String(), extent(v.Result.Format, v.Result.Products, lang), lang.DateTime(v.Submission.CreatedAt))
}

// extent counts a catalog's products, or a business document's lines.
func extent(format model.Format, count int, lang i18n.Lang) string {
	switch {
	case format.IsCatalog():
		return i18n.Plural(count, "{0:n} product", "{0:n} products").In(lang)
	case format.IsBusinessDocument():
		return i18n.Plural(count, "{0:n} line", "{0:n} lines").In(lang)
	default:
		return ""
	}
}

type verdict struct {
	tone   ui.Tone
	title  i18n.Text
	advice i18n.Message
}

func (v ReportView) verdict() verdict {
	counts := v.Result.Counts
	switch {
	case v.Submission.Status == catalogs.Failed && counts.Error > 0:
		return verdict{ui.Danger, "Not passed", i18n.Plural(counts.Error, "Mend the error below, then check the file again.", "Mend the {0:n} errors below, then check the file again.")}
	case v.Submission.Status == catalogs.Failed:
		return verdict{ui.Danger, "Not passed", i18n.M("The file could not be read to its end.")}
	}
	passed := verdict{ui.Success, "Passed", i18n.M("The file has no errors and no warnings.")}
	if counts.Warning > 0 {
		passed.advice = i18n.M("The file has no errors. Warnings do not fail the check, but are worth a look.")
	}
	switch {
	case v.Submission.CertificateRevoked:
		return verdict{ui.Warning, "Passed", i18n.M("The file has no errors, but its certificate has been revoked.")}
	case v.Submission.CertificateID != "":
		passed.title = "Passed and certified"
	}
	return passed
}

// tally is one severity's share of all findings.
type tally struct {
	severity rule.Severity
	count    int
	label    i18n.Text
}

func (v ReportView) tallies() []tally {
	counts := v.Result.Counts
	return []tally{{rule.Error, counts.Error, "Errors"}, {rule.Warning, counts.Warning, "Warnings"}, {rule.Info, counts.Info, "Info"}}
}

func (v ReportView) severityOptions(lang i18n.Lang) []ui.Option {
	options := []ui.Option{{Label: lang.T("All")}}
	for _, t := range v.tallies() {
		options = append(options, ui.Option{Value: t.severity.String(), Label: withCount(lang.T(t.label), t.count, lang)})
	}
	return options
}

func (v ReportView) ruleOptions(lang i18n.Lang) []ui.Option {
	options := []ui.Option{{Label: lang.T("All")}}
	for _, outcome := range v.outcomes(rule.Failed) {
		options = append(options, ui.Option{Value: outcome.ID, Label: withCount(reports.Describe(outcome, lang).Title, outcome.Count, lang)})
	}
	return options
}

func withCount(label string, count int, lang i18n.Lang) string {
	return lang.T("{0} ({1:n})", label, strconv.Itoa(count))
}

// outcomes lists the rules with a status, the gravest and most frequent first.
func (v ReportView) outcomes(status rule.Status) []rule.Outcome {
	outcomes := slices.DeleteFunc(slices.Clone(v.Result.Rules), func(o rule.Outcome) bool { return o.Status != status })
	if status == rule.Failed {
		slices.SortStableFunc(outcomes, func(a, b rule.Outcome) int {
			return cmp.Or(cmp.Compare(b.Severity, a.Severity), cmp.Compare(b.Count, a.Count))
		})
	}
	return outcomes
}

var ruleStatuses = []struct {
	status rule.Status
	badge
}{
	{rule.Failed, badge{ui.Danger, "With findings"}},
	{rule.NotRun, badge{ui.Info, rule.NotRun.Label()}},
	{rule.Passed, badge{ui.Success, rule.Passed.Label()}},
	{rule.NotApplicable, badge{ui.Neutral, rule.NotApplicable.Label()}},
}

var downloadPurposes = map[reports.Format]i18n.Text{
	reports.XLSX:  "Excel workbook, to work through",
	reports.PDF:   "PDF, a summary to pass on",
	reports.CSV:   "CSV, with every finding",
	reports.HTML:  "Web page, in one file",
	reports.JSON:  "JSON, for programs",
	reports.JUnit: "JUnit XML, for build servers",
	reports.Text:  "Plain text",
}
