package reports

import (
	"encoding/csv"
	"fmt"
	"io"
	"strconv"
	"strings"

	"catseal/internal/certify/mend"
	"catseal/internal/i18n"
)

// ChangeList writes the changes that mending made as CSV.
type ChangeList struct{ table *csv.Writer }

// NewChangeList starts a list, which must be flushed at its end.
func NewChangeList(w io.Writer, lang i18n.Lang) (*ChangeList, error) {
	table, err := NewCSVWriter(w, lang)
	if err != nil {
		return nil, err
	}
	return &ChangeList{table}, table.Write([]string{"kind", "rule", "line", "path", "product", "before", "after"})
}

// Add writes one row.
func (l *ChangeList) Add(c mend.Change) error {
	return l.table.Write([]string{
		string(c.Kind), c.Rule, strconv.Itoa(c.Line), CSVText(c.Path), CSVText(c.Product), CSVText(c.Before), CSVText(c.After),
	})
}

// Flush writes what is still buffered.
func (l *ChangeList) Flush() error {
	l.table.Flush()
	return l.table.Error()
}

// MendingChanges says in a sentence how much was changed.
func MendingChanges(outcome *mend.Outcome) i18n.Message {
	if outcome.Changes() == 0 {
		return i18n.M("Nothing was changed.")
	}
	return i18n.Plural(outcome.Changes(), "{0:n} change was made.", "{0:n} changes were made.")
}

// MendingResult says in a sentence where the mended file stands.
func MendingResult(outcome *mend.Outcome) i18n.Message {
	if outcome.Passed {
		return i18n.M("No error is left, so the file passes the check.")
	}
	return i18n.Plural(outcome.After.Error, "{0:n} error is left for you to mend.", "{0:n} errors are left for you to mend.")
}

// WriteMending tells in plain text what mending changed and what remains.
func WriteMending(w io.Writer, outcome *mend.Outcome, lang i18n.Lang) error {
	t := mendingText{lang: lang}
	t.tallies("Changed:", outcome.Kinds, false)
	t.tallies("Left out:", outcome.Kinds, true)
	for i, held := range outcome.Held {
		t.heading(i, "Held back:")
		t.kind(held.Count, held.Example)
		t.example(held.Example)
		t.line("%10s%s", "", strings.TrimSpace(lang.T(held.Reason)+" "+held.Harm.In(lang)))
	}
	for i, remaining := range outcome.Remaining {
		t.heading(i, "Still reported:")
		t.line("%8s  %s: %s [%s]", lang.Int(remaining.Count), remaining.Severity, Describe(remaining, lang).Title, remaining.ID)
	}
	if outcome.Obstacle != "" {
		t.line("%s", lang.T(outcome.Obstacle))
	}
	t.line("%s %s", MendingChanges(outcome).In(lang), MendingResult(outcome).In(lang))
	_, err := io.WriteString(w, t.out.String())
	return err
}

type mendingText struct {
	out  strings.Builder
	lang i18n.Lang
}

func (t *mendingText) line(format string, args ...any) {
	t.out.WriteString(printable(fmt.Sprintf(format, args...)) + "\n")
}

// heading stands before the first item of a list, so that an empty list has none.
func (t *mendingText) heading(item int, title i18n.Text) {
	if item == 0 {
		t.line("%s", t.lang.T(title))
	}
}

func (t *mendingText) tallies(title i18n.Text, tallies []mend.Tally, leftOut bool) {
	listed := 0
	for _, tally := range tallies {
		if tally.LeftOut != leftOut {
			continue
		}
		t.heading(listed, title)
		listed++
		t.kind(tally.Count, tally.Examples[0])
		for _, example := range tally.Examples {
			t.example(example)
		}
	}
}

func (t *mendingText) kind(count int, example mend.Change) {
	t.line("%8s  %s [%s]", t.lang.Int(count), t.lang.T(mend.KindOf(example.Kind).Title), example.Kind)
}

func (t *mendingText) example(c mend.Change) {
	text := t.lang.T("line {0}: {1} → {2}", strconv.Itoa(c.Line), c.Before, c.After)
	if c.After == "" {
		text = t.lang.T("line {0}: {1} is removed", strconv.Itoa(c.Line), c.Before)
	}
	t.line("%10s%s", "", text)
}
