// Package certify is the engine: a file and a rule set in, a result out.
// It knows no database and no HTTP.
package certify

import (
	"context"
	"fmt"
	"runtime/debug"
	"time"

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
	if err := c.runAndHash(ctx, source); err != nil {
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

func (c *check) runAndHash(ctx context.Context, source input.Source) (err error) {
	defer recoverAsError(&err)
	if c.SHA256 != "" || source.Size > c.Limits.FileBytes {
		return c.run(ctx, source)
	}
	hashing := newDigest(source.Data, source.Size)
	source.Data = hashing
	if err := c.run(ctx, source); err != nil {
		return err
	}
	c.result.SHA256, err = hashing.finish(ctx)
	return err
}

// recoverAsError keeps a fault in a rule from ending the program, or passing a file.
func recoverAsError(err *error) {
	if cause := recover(); cause != nil {
		*err = fmt.Errorf("internal fault: %v\n%s", cause, debug.Stack())
	}
}
