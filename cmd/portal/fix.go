package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"catseal/internal/certify/input"
	"catseal/internal/certify/mend"
	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
	"catseal/internal/reports"
)

type fixCommand struct {
	File string `arg:"" help:"The XML, ZIP or gzip file, or - for standard input."`

	Output  string     `short:"o" required:"" placeholder:"FILE" help:"Where the mended file goes, or - for standard output. It cannot be the input."`
	Skip    []mendKind `placeholder:"KIND" help:"Leave out a kind of repair: encoding, ampersand, entity, control-character, empty-element, order, number, date, tax or code. Repeatable."`
	Changes *string    `placeholder:"FILE" help:"Write every change to this CSV file."`
	Lang    i18n.Lang  `enum:"en,de" default:"en" help:"Language of the summary: en or de."`

	judgingFlags
}

// mendKind is a flag's value such as empty-element.
type mendKind rule.MendKind

func (k *mendKind) UnmarshalText(text []byte) error {
	var known []string
	for _, kind := range mend.Kinds() {
		known = append(known, string(kind.ID))
	}
	if !slices.Contains(known, string(text)) {
		return fmt.Errorf("%q is not one of %s", text, strings.Join(known, ", "))
	}
	*k = mendKind(text)
	return nil
}

// Validate is called by the parser.
func (c *fixCommand) Validate() error {
	if c.Changes == nil {
		return nil
	}
	// A path that cannot be resolved is refused when it is opened.
	changes, _ := filepath.Abs(*c.Changes)
	mended, _ := filepath.Abs(c.Output)
	if *c.Changes == "" || changes == mended {
		return errors.New("--changes needs a file of its own")
	}
	return nil
}

func (c *fixCommand) Run(ctx context.Context, con *console) error {
	if c.Output == "" {
		return errors.New("--output: the file name is empty")
	}
	files := &inputFiles{stdin: con.in, maxBytes: int64(c.MaxFileSize)}
	defer files.close()
	source, err := files.open(ctx, c.File)
	if err != nil {
		return err
	}
	var options mend.Options
	if options.Check, err = c.options(ctx, files); err != nil {
		return err
	}
	for _, kind := range c.Skip {
		options.Skip = append(options.Skip, rule.MendKind(kind))
	}
	mended, err := createOutput(c.Output, con.out, files)
	if err != nil {
		return err
	}
	defer mended.discard()
	changes := &output{Writer: io.Discard}
	if c.Changes != nil {
		if changes, err = createOutput(*c.Changes, con.out, files); err != nil {
			return err
		}
		defer changes.discard()
	}

	outcome, err := c.mend(ctx, con, source, options, mended, changes)
	if err != nil {
		return err
	}
	if err := errors.Join(mended.commit(), changes.commit()); err != nil {
		return err
	}
	if mended.Writer == con.out || changes.Writer == con.out {
		return c.conclude(con.err, outcome)
	}
	return c.conclude(con.out, outcome)
}

func (c *fixCommand) mend(ctx context.Context, con *console, source input.Source, options mend.Options, mended, changes io.Writer) (*mend.Outcome, error) {
	list, err := reports.NewChangeList(changes, c.Lang)
	if err != nil {
		return nil, err
	}
	if c.Changes != nil {
		options.OnChange = list.Add
	}
	if isTerminal(con.err) {
		progress := &progressLine{terminal: con.err, lang: c.Lang}
		defer progress.clear()
		options.OnProgress = func(percent int) { progress.show(source.Size*int64(percent)/100, source.Size) }
	}
	outcome, err := mend.Mend(ctx, source, mended, options)
	if err != nil {
		return nil, err
	}
	return outcome, errors.Join(c.suit(outcome.Format), list.Flush())
}

func (c *fixCommand) conclude(summary io.Writer, outcome *mend.Outcome) error {
	if err := reports.WriteMending(summary, outcome, c.Lang); err != nil {
		return err
	}
	if !outcome.Passed {
		return errFailed
	}
	return nil
}
