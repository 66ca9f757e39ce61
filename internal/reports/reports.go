// Package reports writes the result of a check for people and for programs.
//
// A report depends on the result and the language alone, never on the clock.
// Whatever a document says stays text: it never becomes markup, a formula or a
// terminal's control sequence.
package reports

import (
	"bufio"
	"fmt"
	"io"
	"iter"

	"catseal/internal/certify"
	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

// Findings streams every finding of a check, and ends after the first error.
type Findings = iter.Seq2[rule.Finding, error]

// Write writes a report. It ranges over all once if the format
// [Format.ListsEveryFinding], and not at all otherwise. Nil stands for the
// findings that the result itself lists.
func Write(w io.Writer, format Format, result *certify.Result, lang i18n.Lang, all Findings) error {
	if all == nil {
		all = listed(result)
	}
	r := &report{Result: result, lang: lang, all: all}
	out := bufio.NewWriterSize(w, 64<<10)
	if err := r.write(out, format); err != nil {
		return fmt.Errorf("write %s report: %w", format, err)
	}
	if err := out.Flush(); err != nil {
		return fmt.Errorf("write %s report: %w", format, err)
	}
	return nil
}

// report is a result on its way to one reader.
type report struct {
	*certify.Result
	lang i18n.Lang
	all  Findings
}

func (r *report) write(out io.Writer, format Format) error {
	switch format {
	case Text:
		return r.writeText(out)
	case JSON:
		return r.writeJSON(out)
	case CSV:
		return r.writeCSV(out)
	case XLSX:
		return r.writeXLSX(out)
	case PDF:
		return r.writePDF(out)
	case HTML:
		return r.writeHTML(out)
	case JUnit:
		return r.writeJUnit(out)
	default:
		return errUnknownFormat
	}
}

func listed(result *certify.Result) Findings {
	return func(yield func(rule.Finding, error) bool) {
		for _, finding := range result.Findings {
			if !yield(finding, nil) {
				return
			}
		}
	}
}
