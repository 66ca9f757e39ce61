// Package checks holds the pages on a file's way: upload, progress and report.
package checks

import (
	"net/url"
	"strings"

	"catseal/internal/catalogs"
	"catseal/internal/i18n"
	"catseal/templates/ui"
)

// SubmissionPath is the address of a submission's page.
func SubmissionPath(id catalogs.SubmissionID) string { return "/submissions/" + string(id) }

// resendPath is the upload form, set to the rule set that a submission was checked by.
func resendPath(submission catalogs.Submission) string {
	ruleSet, _, _ := strings.Cut(submission.RuleSetID, "/") // Its version follows.
	return "/?rule_set=" + url.QueryEscape(ruleSet)
}

type badge struct {
	tone  ui.Tone
	label i18n.Text
}

var statusBadges = map[catalogs.Status]badge{
	catalogs.Queued:  {ui.Neutral, "Waiting"},
	catalogs.Running: {ui.Info, "Being checked"},
	catalogs.Passed:  {ui.Success, "Passed"},
	catalogs.Failed:  {ui.Danger, "Not passed"},
	catalogs.Errored: {ui.Warning, "Not checked"},
}
