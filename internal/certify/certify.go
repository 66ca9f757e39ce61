// Package certify is the engine: a file and a rule set in, a result out.
// It knows no database and no HTTP.
package certify

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"io"
	"runtime/debug"
	"time"

	"golang.org/x/sync/errgroup"

	"catseal/internal/certify/classification"
	"catseal/internal/certify/input"
	"catseal/internal/certify/model"
	"catseal/internal/certify/rule"
	"catseal/internal/certify/ruleset"
)

// Options are all that a result depends on besides the file. The zero value
// checks against the standard alone, as of today.
type Options struct {
	RuleSet *ruleset.Set
	// AsOf is the day by which prices have expired and codes are withdrawn.
	AsOf   time.Time
	Limits input.Limits
	// Classifications are systems that a catalog may name without holding them.
	Classifications []*classification.System
	// Published returns the catalog that stands under an identity, then its
	// updates in order, or nothing. Without it the update rules are not run.
	// An identity without a version asks for the latest, for policies to compare with.
	Published func(context.Context, model.Identity) ([]input.Source, error)
	// Catalog is a catalog and its updates, to match a business document against.
	Catalog []input.Source

	// SHA256 is the file's hash, if the caller has it already.
	SHA256 string
	// OnFinding gets every finding, in an order that the input alone decides.
	OnFinding func(rule.Finding)
	// OnProgress is told now and then, from another goroutine, how much of the file has been read.
	OnProgress func(done, total int64)
}

func (o Options) withDefaults() Options {
	if o.RuleSet == nil {
		o.RuleSet = ruleset.Standard()
	}
	if o.AsOf.IsZero() {
		o.AsOf = time.Now().UTC()
	}
	year, month, day := o.AsOf.Date()
	o.AsOf = time.Date(year, month, day, 0, 0, 0, 0, time.UTC)
	o.Limits = o.Limits.OrDefaults()
	return o
}

// Check judges one file. Whatever is wrong with the file is a finding; an
// error means that the check itself could not be finished, and has no verdict.
func Check(ctx context.Context, source input.Source, options Options) (*Result, error) {
	options = options.withDefaults()
	c := &check{
		Options: options,
		log:     rule.NewLog(options.RuleSet.Severities, options.OnFinding),
		result: &Result{
			Verdict: Failed, FileName: source.Name, Size: source.Size, SHA256: options.SHA256,
			Engine: EngineVersion, RuleSet: options.RuleSet.Name, AsOf: options.AsOf,
		},
	}
	group, ctx := errgroup.WithContext(ctx)
	if options.SHA256 == "" && source.Size <= options.Limits.FileBytes {
		group.Go(func() (err error) {
			c.result.SHA256, err = hash(ctx, source)
			return err
		})
	}
	group.Go(func() (err error) {
		defer recoverAsError(&err)
		return c.run(ctx, source)
	})
	if err := group.Wait(); err != nil {
		return nil, fmt.Errorf("check %s: %w", source.Name, err)
	}

	c.log.Finish()
	c.result.Counts, c.result.Rules, c.result.Findings = c.log.Counts(), c.log.Outcomes(), c.log.Findings()
	c.result.Mendable = c.log.Mendable()
	if c.result.Counts.Error == 0 && !c.log.Stopped() {
		c.result.Verdict = Passed
	}
	return c.result, nil
}

// recoverAsError keeps a fault in a rule from ending the program, or passing a file.
func recoverAsError(err *error) {
	if cause := recover(); cause != nil {
		*err = fmt.Errorf("internal fault: %v\n%s", cause, debug.Stack())
	}
}

func hash(ctx context.Context, source input.Source) (string, error) {
	const betweenChecks = 16 << 20
	sum, file := sha256.New(), io.NewSectionReader(source.Data, 0, source.Size)
	buffer := make([]byte, min(source.Size+1, 256<<10))
	for ctx.Err() == nil {
		n, err := io.CopyBuffer(sum, io.LimitReader(file, betweenChecks), buffer)
		if err != nil || n < betweenChecks {
			return hex.EncodeToString(sum.Sum(nil)), err
		}
	}
	return "", ctx.Err()
}
