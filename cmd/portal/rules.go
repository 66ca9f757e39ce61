package main

import (
	"fmt"
	"io"
	"slices"

	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
	"catseal/internal/reports"
)

//go:generate go run . rules --format markdown --output ../../docs/rules.md

type rulesCommand struct {
	Format string    `enum:"text,json,markdown" default:"text" help:"One of text, json, markdown."`
	Output string    `short:"o" placeholder:"FILE" help:"Write to this file instead of standard output."`
	Lang   i18n.Lang `enum:"en,de" default:"en" help:"Language: en or de."`
	Names  []string  `arg:"" optional:"" name:"rule" help:"Explain only these rules or families, such as code.unit or price."`
}

func (c *rulesCommand) Run(con *console) error {
	rules, err := selectRules(c.Names)
	if err != nil {
		return err
	}
	out, err := createOutput(c.Output, con.out, &inputFiles{})
	if err != nil {
		return err
	}
	defer out.discard()
	if err := c.write(out, rules); err != nil {
		return err
	}
	return out.commit()
}

func (c *rulesCommand) write(w io.Writer, rules []*rule.Rule) error {
	switch c.Format {
	case "json":
		return reports.WriteRulesJSON(w, rules, c.Lang)
	case "markdown":
		return reports.WriteRulesMarkdown(w, rules, c.Lang)
	default:
		return reports.WriteRulesText(w, rules, c.Lang, len(c.Names) > 0)
	}
}

// selectRules returns the rules with those ids or families, or all if none is named.
func selectRules(names []string) ([]*rule.Rule, error) {
	rules := rule.All()
	if len(names) == 0 {
		return rules, nil
	}
	for _, name := range names {
		if !slices.ContainsFunc(rules, func(r *rule.Rule) bool { return r.ID == name || r.Family() == name }) {
			return nil, fmt.Errorf("no rule or family is called %q: `portal rules` lists them", name)
		}
	}
	return slices.DeleteFunc(rules, func(r *rule.Rule) bool {
		return !slices.Contains(names, r.ID) && !slices.Contains(names, r.Family())
	}), nil
}
