package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path/filepath"
	"strings"
	"time"

	"catseal/internal/certify"
	"catseal/internal/certify/classification"
	"catseal/internal/certify/input"
	"catseal/internal/certify/model"
	"catseal/internal/certify/ruleset"
)

// judgingFlags say what a file is judged by. An empty value, as a script's
// unset variable gives, is refused rather than taken for no flag.
type judgingFlags struct {
	Rules          *string  `placeholder:"FILE" help:"A rule-set file, or the name of a built-in set such as strict-xsd. By default the standard alone."`
	AsOf           day      `placeholder:"DATE" help:"The day on which prices and codes must be valid, such as 2026-11-30. By default today."`
	Classification []string `sep:"none" placeholder:"FILE" help:"A system that the catalog only names: a BMEcat file that holds it, or ETIM's CSV release. Repeatable."`
	Base           []string `sep:"none" placeholder:"FILE" help:"The catalog that an update is judged against. Repeat it for the earlier updates, in order."`
	Catalog        []string `sep:"none" placeholder:"FILE" help:"The catalog that an order or invoice is compared with. Repeat it for its updates, in order."`

	limitFlags
}

func (f *judgingFlags) options(ctx context.Context, files *inputFiles) (certify.Options, error) {
	options := certify.Options{AsOf: time.Time(f.AsOf), Limits: f.limits()}
	if f.Rules != nil {
		set, err := loadRuleSet(ctx, files, *f.Rules)
		if err != nil {
			return options, fmt.Errorf("--rules: %w", err)
		}
		options.RuleSet = set
	}
	for _, path := range f.Classification {
		systems, err := loadClassification(ctx, files, path, options.Limits)
		if err != nil {
			return options, fmt.Errorf("--classification: %w", err)
		}
		options.Classifications = append(options.Classifications, systems...)
	}
	if len(f.Base) > 0 {
		published, err := files.openAll(ctx, f.Base)
		if err != nil {
			return options, fmt.Errorf("--base: %w", err)
		}
		options.Published = func(context.Context, model.Identity) ([]input.Source, error) { return published, nil }
	}
	if len(f.Catalog) > 0 {
		catalog, err := files.openAll(ctx, f.Catalog)
		if err != nil {
			return options, fmt.Errorf("--catalog: %w", err)
		}
		options.Catalog = catalog
	}
	return options, nil
}

// largestRuleSet keeps a catalog that is named by mistake out of memory.
const largestRuleSet = 8 << 20

// loadRuleSet reads the file of that name or, if there is none, the built-in set.
func loadRuleSet(ctx context.Context, files *inputFiles, name string) (*ruleset.Set, error) {
	source, err := files.open(ctx, name)
	if errors.Is(err, fs.ErrNotExist) || errors.Is(err, errFolder) {
		return builtInRuleSet(name)
	}
	if err != nil {
		return nil, err
	}
	if source.Size > largestRuleSet {
		return nil, fmt.Errorf("%s is too large to be a rule set", source.Name)
	}
	data, err := io.ReadAll(io.NewSectionReader(source.Data, 0, source.Size))
	if err != nil {
		return nil, err
	}
	set, err := ruleset.Parse(data)
	if err != nil {
		return nil, fmt.Errorf("%s cannot be used:\n%w", source.Name, err)
	}
	return set, nil
}

func builtInRuleSet(name string) (*ruleset.Set, error) {
	slug := func(name string) string { return strings.ReplaceAll(strings.ToLower(name), " ", "-") }
	var known []string
	for _, set := range ruleset.BuiltIn() {
		if slug(set.Name) == slug(name) {
			return set, nil
		}
		known = append(known, slug(set.Name))
	}
	return nil, fmt.Errorf("%s is neither a file nor a built-in rule set (%s)", name, strings.Join(known, ", "))
}

func loadClassification(ctx context.Context, files *inputFiles, path string, limits input.Limits) ([]*classification.System, error) {
	source, err := files.open(ctx, path)
	if err != nil {
		return nil, err
	}
	source.Name = filepath.Base(source.Name) // ETIM's version is read from it.
	systems, err := certify.LoadClassification(ctx, source, limits)
	if err != nil {
		return nil, fmt.Errorf("%s cannot be used: %w", path, err)
	}
	return systems, nil
}

// suit refuses a comparison that was asked for and cannot have taken place,
// lest a pass be taken to include it.
func (f *judgingFlags) suit(format model.Format) error {
	switch {
	case len(f.Catalog) > 0 && format.IsCatalog():
		return errors.New("--catalog is for orders and invoices: name the catalog that an update belongs to with --base")
	case len(f.Base) > 0 && format.Standard != "" && !format.IsCatalog():
		return errors.New("--base is for catalog updates: name the catalog to compare this document to with --catalog")
	default:
		return nil
	}
}

// day is a flag's value such as 2026-11-30.
type day time.Time

func (d *day) UnmarshalText(text []byte) error {
	parsed, err := time.Parse(time.DateOnly, string(text))
	if err != nil {
		return fmt.Errorf("%q is not a date such as 2026-11-30", text)
	}
	*d = day(parsed)
	return nil
}
