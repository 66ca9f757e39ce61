package certify

import (
	"time"

	"catseal/internal/certify/model"
	"catseal/internal/certify/rule"
)

// EngineVersion changes whenever the same input could get other findings.
const EngineVersion = "1.0.1"

// Verdict says whether a document may be certified.
type Verdict string

// A document passes if it was read to its end and has no error.
const (
	Passed Verdict = "passed"
	Failed Verdict = "failed"
)

// Result is the outcome of one check. Its JSON is the stored form, which
// keeps messages unrendered; package reports writes the published one.
type Result struct {
	Verdict  Verdict `json:"verdict"`
	FileName string  `json:"file_name"`
	Size     int64   `json:"size"`
	SHA256   string  `json:"sha256"`
	// Entry is the document's name within a ZIP.
	Entry string `json:"entry,omitempty"`
	// PlainText is set if the file is unpacked UTF-8, so that the offsets of
	// findings are offsets in the file itself.
	PlainText bool `json:"plain_text"`

	Engine  string    `json:"engine"`
	RuleSet string    `json:"rule_set"`
	AsOf    time.Time `json:"as_of"`

	model.Summary

	Counts rule.Counts    `json:"counts"`
	Rules  []rule.Outcome `json:"rules"`
	// Mendable counts the findings that offer a repair.
	Mendable int `json:"mendable,omitempty"`
	// Findings holds the first [rule.KeptPerRule] of each rule, in the order of the document.
	Findings []rule.Finding `json:"findings"`
}

// Truncated reports whether there are more findings than Findings lists.
func (r *Result) Truncated() bool { return len(r.Findings) < r.Counts.Total() }
