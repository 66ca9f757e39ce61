package main

import (
	"context"
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"catseal/internal/certify"
	"catseal/internal/certify/input"
	"catseal/internal/i18n"
	"catseal/internal/reports"
)

type checkCommand struct {
	File string `arg:"" help:"The XML, ZIP or gzip file, or - for standard input."`

	Format *reports.Format `short:"f" enum:"text,json,csv,xlsx,pdf,html,junit" placeholder:"FORMAT" help:"One of text, json, csv, xlsx, pdf, html, junit. By default what the name of the output file says, or else text."`
	Output string          `short:"o" placeholder:"FILE" help:"Write the report to this file instead of standard output."`
	Lang   i18n.Lang       `enum:"en,de" default:"en" help:"Language of the report: en or de."`

	judgingFlags
}

func (c *checkCommand) Run(ctx context.Context, con *console) error {
	files := &inputFiles{stdin: con.in, maxBytes: int64(c.MaxFileSize)}
	defer files.close()
	source, err := files.open(ctx, c.File)
	if err != nil {
		return err
	}
	options, err := c.options(ctx, files)
	if err != nil {
		return err
	}
	out, err := createOutput(c.Output, con.out, files)
	if err != nil {
		return err
	}
	defer out.discard()
	if format := c.format(); format.IsBinary() && isTerminal(out.Writer) {
		return fmt.Errorf("a terminal cannot show %s: add --output report.%s", format, format.Extension())
	}

	result, err := c.report(ctx, con, out, source, options)
	if err != nil {
		return err
	}
	if err := out.commit(); err != nil {
		return err
	}
	if result.Verdict != certify.Passed {
		return errFailed
	}
	return nil
}

func (c *checkCommand) format() reports.Format {
	if c.Format != nil {
		return *c.Format
	}
	if format, ok := reports.ByExtension(strings.ToLower(strings.TrimPrefix(filepath.Ext(c.Output), "."))); ok {
		return format
	}
	return reports.Text
}

func (c *checkCommand) report(ctx context.Context, con *console, out io.Writer, source input.Source, options certify.Options) (*certify.Result, error) {
	format := c.format()
	var all reports.Findings
	if format.ListsEveryFinding() {
		spool, err := newFindingSpool()
		if err != nil {
			return nil, err
		}
		defer spool.file.Close()
		options.OnFinding, all = spool.add, spool.all(ctx)
	}
	// Editors and CI systems follow a path; other reports go to people who have no use for it.
	if format != reports.Text && format != reports.JUnit {
		source.Name = filepath.Base(source.Name)
	}
	result, err := c.check(ctx, con, source, options)
	if err != nil {
		return nil, err
	}
	return result, reports.Write(out, format, result, c.Lang, all)
}

func (c *checkCommand) check(ctx context.Context, con *console, source input.Source, options certify.Options) (*certify.Result, error) {
	if isTerminal(con.err) {
		progress := &progressLine{terminal: con.err, lang: c.Lang}
		defer progress.clear()
		options.OnProgress = progress.show
	}
	result, err := certify.Check(ctx, source, options)
	if err != nil {
		return nil, err
	}
	return result, c.suit(result.Format)
}
