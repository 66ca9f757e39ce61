package rule

import "catseal/internal/i18n"

// Status says how a rule fared in one check.
type Status string

// The statuses. A rule with findings of any severity has failed.
const (
	Passed        Status = "passed"
	Failed        Status = "failed"
	NotApplicable Status = "not_applicable"
	NotRun        Status = "not_run"
)

// Label is the word shown to people.
func (s Status) Label() i18n.Text {
	switch s {
	case Passed:
		return "Passed"
	case Failed:
		return "Failed"
	case NotApplicable:
		return "Not applicable"
	default:
		return "Not run"
	}
}

// Outcome is one rule's share of a result.
type Outcome struct {
	ID string `json:"id"`
	// Severity is that of the worst finding, or else the one in force.
	Severity Severity `json:"severity"`
	Status   Status   `json:"status"`
	// Count is exact, however many findings are listed.
	Count int `json:"count"`
	// Reason says why the rule did not run, or not on everything.
	Reason i18n.Message `json:"reason,omitzero"`
	// Help is the operator's own explanation of a policy.
	Help string `json:"help,omitempty"`
}

// Counts are the exact numbers of findings.
type Counts struct {
	Error   int `json:"error"`
	Warning int `json:"warning"`
	Info    int `json:"info"`
}

// Total is the number of findings of any severity.
func (c Counts) Total() int { return c.Error + c.Warning + c.Info }

// Add counts one finding.
func (c *Counts) Add(severity Severity) {
	switch severity {
	case Error:
		c.Error++
	case Warning:
		c.Warning++
	case Info:
		c.Info++
	}
}
