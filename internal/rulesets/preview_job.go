package rulesets

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/riverqueue/river"
	"gorm.io/gorm"

	"catseal/internal/apperr"
	"catseal/internal/catalogs"
	"catseal/internal/certify"
	"catseal/internal/certify/input"
	"catseal/internal/certify/model"
	"catseal/internal/certify/rule"
	"catseal/internal/jobs"
	"catseal/internal/store"
)

const (
	// previewAttempts ends a check that keeps failing, or dying with its process.
	previewAttempts  = 2
	progressInterval = 500 * time.Millisecond
)

type previewArgs struct {
	Preview string `json:"preview"`
}

func (previewArgs) Kind() string { return "rulesets.preview" }

func (previewArgs) InsertOpts() river.InsertOpts { return river.InsertOpts{Queue: jobs.Heavy} }

// checkNext checks one catalog and queues the next. So suppliers' own checks
// get their turn in between, and a restart loses no more than one catalog's work.
func (p *Previews) checkNext(ctx context.Context, job *river.Job[previewArgs]) error {
	preview, err := p.load(ctx, "id = ?", job.Args.Preview)
	if apperr.Is(err, apperr.NotFound) || preview.Outdated {
		return nil
	}
	if err != nil {
		return err
	}
	var verdict Verdict
	if err := p.verdicts(ctx, preview.ID).First(&verdict, "status = ?", catalogs.Queued).Error; store.IsNotFound(err) {
		return nil
	} else if err != nil {
		return fmt.Errorf("find the next catalog: %w", err)
	}
	outcome := Verdict{Status: catalogs.Errored, Progress: 100}
	if job.Attempt <= previewAttempts {
		outcome.Status, outcome.Reasons, err = p.judge(ctx, preview, verdict)
		if errors.Is(ctx.Err(), context.Canceled) {
			return river.JobSnooze(0) // The process is stopping, which is no failure.
		}
		if err != nil && !apperr.Is(err, apperr.NotFound) {
			return err
		}
	}
	return p.sets.db.Tx(ctx, func(ctx context.Context) error {
		if ended := p.queued(ctx, verdict).Updates(outcome); ended.RowsAffected == 0 {
			return ended.Error // Another run of this job has gone on from here.
		}
		return p.sets.jobs.Enqueue(ctx, job.Args)
	})
}

func (p *Previews) queued(ctx context.Context, verdict Verdict) *gorm.DB {
	return p.verdicts(ctx, verdict.PreviewID).Where("id = ? AND status = ?", verdict.ID, catalogs.Queued)
}

// judge checks the catalog, and each update against what came before it, as if they were sent today.
func (p *Previews) judge(ctx context.Context, preview Preview, verdict Verdict) (status catalogs.Status, reasons []Reason, err error) {
	draft, err := p.sets.loadVersion(ctx, preview.RuleSetID, Draft)
	if err != nil {
		return catalogs.Errored, nil, err
	}
	options := certify.Options{RuleSet: draft.Rules, AsOf: preview.CreatedAt.UTC(), Limits: p.sets.limits}
	if options.Classifications, err = p.sets.loadSystems(ctx, draft.Classifications); err != nil {
		return catalogs.Errored, nil, err
	}
	sources, err := p.catalogs.OpenSources(ctx, verdict.Submissions...)
	if err != nil {
		return catalogs.Errored, nil, err
	}
	defer sources.Close()
	status = catalogs.Passed
	for i, source := range sources.Files {
		options.OnProgress = p.progressReporter(ctx, verdict, i)
		if i > 0 {
			options.Published = func(context.Context, model.Identity) ([]input.Source, error) { return sources.Files[:i], nil }
		}
		result, err := certify.Check(ctx, source, options)
		if err != nil {
			return catalogs.Errored, nil, fmt.Errorf("preview %s: %w", source.Name, err)
		}
		if result.Verdict != certify.Passed {
			status, reasons = catalogs.Failed, addReasons(reasons, result)
		}
	}
	return status, reasons, nil
}

func addReasons(reasons []Reason, result *certify.Result) []Reason {
	for _, outcome := range result.Rules {
		if outcome.Count == 0 || outcome.Severity != rule.Error {
			continue
		}
		if known := slices.IndexFunc(reasons, func(r Reason) bool { return r.Example.Rule == outcome.ID }); known >= 0 {
			reasons[known].Count += outcome.Count
			continue
		}
		// Where a rule's findings weigh differently, those that are kept need not include the error.
		reason := Reason{Count: outcome.Count, Example: rule.Finding{Rule: outcome.ID, Severity: rule.Error}, FileName: result.FileName}
		if first := slices.IndexFunc(result.Findings, func(f rule.Finding) bool { return f.Rule == outcome.ID && f.Severity == rule.Error }); first >= 0 {
			reason.Example = result.Findings[first]
		}
		reasons = append(reasons, reason)
	}
	return reasons
}

func (p *Previews) progressReporter(ctx context.Context, verdict Verdict, filesDone int) func(done, total int64) {
	last := time.Now()
	return func(done, total int64) {
		if total == 0 || time.Since(last) < progressInterval {
			return
		}
		last = time.Now()
		percent := (100*filesDone + int(done*100/total)) / len(verdict.Submissions)
		if err := p.queued(ctx, verdict).Update("progress", min(percent, 99)).Error; err != nil && ctx.Err() == nil {
			p.sets.log.Warn("progress could not be noted", "error", err)
		}
	}
}
