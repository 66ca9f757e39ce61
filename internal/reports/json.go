package reports

import (
	"encoding/json"
	"io"
	"time"

	"catseal/internal/certify"
	"catseal/internal/certify/model"
	"catseal/internal/certify/rule"
)

// jsonReport is the published form of a result. Scripts are written against
// its names: add to them, never rename.
type jsonReport struct {
	Verdict      certify.Verdict     `json:"verdict"`
	FileName     string              `json:"file_name"`
	Entry        string              `json:"entry,omitempty"`
	Size         int64               `json:"size"`
	SHA256       string              `json:"sha256"`
	Engine       string              `json:"engine"`
	RuleSet      string              `json:"rule_set"`
	AsOf         string              `json:"as_of"`
	Format       model.Format        `json:"format"`
	Catalog      *model.Identity     `json:"catalog,omitempty"`
	Products     int                 `json:"products"`
	Completeness *model.Completeness `json:"completeness,omitempty"`
	Lines        *model.Lines        `json:"lines,omitempty"`
	Notes        []string            `json:"notes"`
	Counts       rule.Counts         `json:"counts"`
	Rules        []jsonOutcome       `json:"rules"`
	Truncated    bool                `json:"truncated"`
	Findings     []jsonFinding       `json:"findings"`
}

type jsonOutcome struct {
	ID        string        `json:"id"`
	Severity  rule.Severity `json:"severity"`
	Status    rule.Status   `json:"status"`
	Count     int           `json:"count"`
	Title     string        `json:"title"`
	Reason    string        `json:"reason,omitempty"`
	Help      string        `json:"help,omitempty"`
	Truncated bool          `json:"truncated,omitempty"`
}

type jsonFinding struct {
	Rule       string        `json:"rule"`
	Severity   rule.Severity `json:"severity"`
	Line       int           `json:"line"`
	Column     int           `json:"column"`
	Path       string        `json:"path"`
	Product    string        `json:"product"`
	Value      string        `json:"value"`
	Message    string        `json:"message"`
	Suggestion string        `json:"suggestion"`
}

func (r *report) writeJSON(w io.Writer) error {
	published := jsonReport{
		Verdict: r.Verdict, FileName: r.FileName, Entry: r.Entry, Size: r.Size, SHA256: r.SHA256,
		Engine: r.Engine, RuleSet: r.RuleSet, AsOf: r.AsOf.Format(time.DateOnly),
		Format: r.Format, Catalog: r.Catalog, Products: r.Products, Completeness: r.Completeness,
		Lines: r.Lines, Notes: r.notes(), Counts: r.Counts, Truncated: r.Truncated(),
		Rules:    make([]jsonOutcome, 0, len(r.Rules)),
		Findings: make([]jsonFinding, 0, len(r.Findings)),
	}
	listed := map[string]int{}
	for _, f := range r.Findings {
		listed[f.Rule]++
		published.Findings = append(published.Findings, jsonFinding{
			Rule: f.Rule, Severity: f.Severity, Line: f.Line, Column: f.Column, Path: f.Path, Product: f.Product,
			Value: f.Value, Message: f.Message.In(r.lang), Suggestion: f.Suggestion.In(r.lang),
		})
	}
	for _, o := range r.Rules {
		published.Rules = append(published.Rules, jsonOutcome{
			ID: o.ID, Severity: o.Severity, Status: o.Status, Count: o.Count, Title: Describe(o, r.lang).Title,
			Reason: o.Reason.In(r.lang), Help: o.Help, Truncated: listed[o.ID] < o.Count,
		})
	}
	return encodeJSON(w, published)
}

func encodeJSON(w io.Writer, value any) error {
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "  ")
	encoder.SetEscapeHTML(false) // Messages quote tags, and people read this too.
	return encoder.Encode(value)
}
