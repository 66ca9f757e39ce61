package main

import (
	"context"
	"errors"
	"fmt"
	"time"

	"catseal/internal/certify"
	"catseal/internal/certify/input"
	"catseal/internal/certify/model"
)

// judgingFlags say what a file is judged by.
type judgingFlags struct {
	AsOf    day      `placeholder:"DATE" help:"The day on which prices and codes must be valid, such as 2026-11-30. By default today."`
	Base    []string `sep:"none" placeholder:"FILE" help:"The catalog that an update is judged against. Repeat it for the earlier updates, in order."`
	Catalog string   `placeholder:"FILE" help:"The catalog that an order or invoice is compared with."`

	limitFlags
}

func (f *judgingFlags) options(ctx context.Context, files *inputFiles) (certify.Options, error) {
	options := certify.Options{AsOf: time.Time(f.AsOf), Limits: f.limits()}
	if len(f.Base) > 0 {
		published, err := files.openAll(ctx, f.Base)
		if err != nil {
			return options, fmt.Errorf("--base: %w", err)
		}
		options.Published = func(context.Context, model.Identity) ([]input.Source, error) { return published, nil }
	}
	if f.Catalog != "" {
		catalog, err := files.open(ctx, f.Catalog)
		if err != nil {
			return options, fmt.Errorf("--catalog: %w", err)
		}
		options.Catalog = []input.Source{catalog}
	}
	return options, nil
}

// suit refuses a comparison that was asked for and cannot have taken place,
// lest a pass be taken to include it.
func (f *judgingFlags) suit(format model.Format) error {
	switch {
	case f.Catalog != "" && format.IsCatalog():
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
