package certifytest

import (
	"cmp"
	"context"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"catseal/internal/certify"
	"catseal/internal/certify/input"
	"catseal/internal/certify/model"
	"catseal/internal/certify/ruleset"
)

// CheckDate is the day as of which tests check, so that they never expire.
const CheckDate = "2026-06-15"

// RunCases runs every case in the package's testdata/cases.
func RunCases(t *testing.T) {
	t.Helper()
	paths, err := filepath.Glob("testdata/cases/*.yaml")
	if err != nil || len(paths) == 0 {
		t.Fatalf("no case files: %v", err)
	}
	for _, path := range paths {
		cases, err := ReadCases(path)
		must(t, err)
		for _, c := range cases {
			t.Run(strings.TrimSuffix(filepath.Base(path), ".yaml")+"/"+c.Name, func(t *testing.T) { c.Run(t) })
		}
	}
}

// Run checks the case's document, and fails the test unless the findings are the wanted ones.
func (c Case) Run(t testing.TB) *certify.Result {
	t.Helper()
	result, err := certify.Check(t.Context(), c.Source(t), c.Options(t))
	must(t, err)
	c.compare(t, result)
	return result
}

// Options returns what the case's document is checked with.
func (c Case) Options(t testing.TB) certify.Options {
	t.Helper()
	asOf, err := time.Parse(time.DateOnly, cmp.Or(c.AsOf, CheckDate))
	must(t, err)
	options := certify.Options{AsOf: asOf, Catalog: sources(t, c.Catalog)}
	for _, source := range sources(t, c.Classifications) {
		systems, err := certify.LoadClassification(t.Context(), source, options.Limits)
		must(t, err)
		options.Classifications = append(options.Classifications, systems...)
	}
	if c.Rules != "" {
		options.RuleSet, err = ruleset.Parse([]byte(c.Rules))
		must(t, err)
	}
	if c.Published != nil {
		published := sources(t, c.Published)
		options.Published = func(context.Context, model.Identity) ([]input.Source, error) { return published, nil }
	}
	return options
}

func sources(t testing.TB, documents []Document) []input.Source {
	t.Helper()
	var all []input.Source
	for _, document := range documents {
		all = append(all, document.Source(t))
	}
	return all
}
