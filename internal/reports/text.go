package reports

import (
	"fmt"
	"io"
	"strings"

	"catseal/internal/certify/rule"
)

func (r *report) writeText(w io.Writer) error {
	for i := range r.Findings {
		if _, err := io.WriteString(w, r.findingLine(&r.Findings[i])); err != nil {
			return err
		}
	}
	_, err := io.WriteString(w, r.lineTableText()+r.closingSummary())
	return err
}

// findingLine has the form of a compiler's message, which editors and CI
// systems turn into a link. One line holds it all, so that grep loses nothing.
func (r *report) findingLine(f *rule.Finding) string {
	// Editors count from 1, so what concerns the whole file stands at its start.
	line := fmt.Sprintf("%s:%d:%d: %s: %s", r.FileName, max(f.Line, 1), max(f.Column, 1), f.Severity, f.Message.In(r.lang))
	if !f.Suggestion.IsZero() {
		line += " " + f.Suggestion.In(r.lang)
	}
	if f.Product != "" {
		line += " (" + r.lang.T("product {0}", f.Product) + ")"
	}
	return printable(line+" ["+f.Rule+"]") + "\n"
}

func (r *report) closingSummary() string {
	var out strings.Builder
	line := func(format string, args ...any) { out.WriteString(printable(fmt.Sprintf(format, args...)) + "\n") }

	if faults := r.faults(); len(faults) > 0 {
		line("")
		idWidth, countWidth := 0, len(r.lang.Int(r.Counts.Total()))
		for _, f := range faults {
			idWidth = max(idWidth, len(f.ID))
		}
		for _, f := range faults {
			line("  %*s  %-7s  %-*s  %s", countWidth, r.lang.Int(f.Count), f.Severity, idWidth, f.ID, f.Title)
		}
		line("")
	}
	if r.Truncated() {
		line("%s", r.cutNotice(len(r.Findings), r.Counts.Total()))
	}
	if r.Entry != "" {
		line("%s", r.lang.T("The document in the archive is {0}.", r.Entry))
	}
	for _, note := range r.notes() {
		line("%s", note)
	}
	for _, g := range r.gaps() {
		line("%s", r.lang.T("Not run, or only in part ({0}): {1}", g.names(r.lang), g.reason))
	}
	line("%s", r.ruleTally())

	var figures []string
	for _, f := range r.figures() {
		figures = append(figures, f.label+": "+r.lang.Int(f.count))
	}
	subject := r.FileName
	if format := r.formatName(); format != "" {
		subject += " (" + format + ")"
	}
	line("%s: %s. %s", r.verdict(), subject, strings.Join(figures, ", "))
	return out.String()
}
