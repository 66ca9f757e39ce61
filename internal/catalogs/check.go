package catalogs

import (
	"context"
	"errors"
	"fmt"
	"runtime/debug"
	"time"

	"github.com/riverqueue/river"
	"gorm.io/gorm"

	"catseal/internal/apperr"
	"catseal/internal/catalogs/findingfile"
	"catseal/internal/certify"
	"catseal/internal/certify/input"
	"catseal/internal/certify/rule"
	"catseal/internal/jobs"
	"catseal/internal/store"
)

const (
	// mostAttempts ends a check that keeps dying with its process.
	mostAttempts     = 20
	progressInterval = 500 * time.Millisecond
)

type checkArgs struct {
	Submission SubmissionID `json:"submission"`
	Quick      bool         `json:"quick"`
}

func (checkArgs) Kind() string { return "catalogs.check" }

func (a checkArgs) InsertOpts() river.InsertOpts {
	if a.Quick {
		return river.InsertOpts{Queue: jobs.Quick}
	}
	return river.InsertOpts{Queue: jobs.Heavy}
}

// check may run twice for one submission, even at once. Each run writes its
// own files, and the first to commit is the result.
func (s *Service) check(ctx context.Context, job *river.Job[checkArgs]) error {
	submission, err := s.load(ctx, job.Args.Submission)
	switch {
	case apperr.Is(err, apperr.NotFound):
		return nil
	case err != nil:
		return err
	case !submission.Status.IsPending():
		s.discardRunsBut(ctx, submission.ID, submission.RunID) // Its process may have died just after the commit.
		return nil
	case job.Attempt > mostAttempts:
		return s.giveUp(ctx, submission, errors.New("it was interrupted too often"))
	}
	r := &run{Service: s, submission: submission, id: store.NewID(), quick: job.Args.Quick}
	if err := r.perform(ctx); err != nil {
		return s.retryOrGiveUp(ctx, submission, len(job.Errors), err)
	}
	return nil
}

// retryOrGiveUp says what becomes of a submission whose job has failed.
func (s *Service) retryOrGiveUp(ctx context.Context, submission Submission, earlierFailures int, err error) error {
	switch {
	case errors.Is(ctx.Err(), context.Canceled):
		return river.JobSnooze(0) // The process is stopping, which is no failure.
	case earlierFailures == 0, store.IsUnavailable(err):
		return err // Any cause may pass, so it gets a second try. An outage gets more.
	default:
		return s.giveUp(context.WithoutCancel(ctx), submission, err)
	}
}

func (s *Service) giveUp(ctx context.Context, submission Submission, cause error) error {
	s.log.Error("check given up", "file", submission.FileName, "sha256", submission.SHA256, "error", cause)
	ended := s.pending(ctx, submission.ID).Updates(Submission{Status: Errored, FinishedAt: new(s.clock.Now())})
	if ended.Error == nil && ended.RowsAffected > 0 {
		s.discard(ctx, runsKey(submission.ID))
	}
	return ended.Error
}

// pending narrows an update to a submission that has no outcome yet.
func (s *Service) pending(ctx context.Context, id SubmissionID) *gorm.DB {
	return s.db.Conn(ctx).Model(&Submission{}).Where("id = ? AND status IN ?", id, []Status{Queued, Running})
}

// run is one attempt at checking a submission.
type run struct {
	*Service
	submission Submission
	id         string
	quick      bool
	ruleSet    RuleSetVersion
	comparison comparison
	followUp   followUp
}

func (r *run) perform(ctx context.Context) (err error) {
	defer func() {
		if fault := recover(); fault != nil {
			err = fmt.Errorf("panic: %v\n%s", fault, debug.Stack())
		}
	}()
	if err := r.pending(ctx, r.submission.ID).Select("status", "progress").Updates(Submission{Status: Running}).Error; err != nil {
		return fmt.Errorf("start check: %w", err)
	}
	if r.ruleSet, err = r.ruleSets.Load(ctx, r.submission.RuleSetID); err != nil {
		return fmt.Errorf("load rule set: %w", err)
	}
	result, err := r.produceFiles(ctx)
	if err != nil {
		r.discard(ctx, runKey(r.submission.ID, r.id))
		return err
	}
	r.compareWithEarlier(ctx, result)
	return r.conclude(ctx, result)
}

func (r *run) produceFiles(ctx context.Context) (*certify.Result, error) {
	source, closer, err := r.openSource(ctx, r.submission)
	if err != nil {
		return nil, err
	}
	defer closer.Close()
	result, err := r.judge(ctx, source)
	if err != nil {
		return nil, err
	}
	if needsText(result) && r.quick {
		if err := r.copyText(ctx, r.submission); err != nil {
			return nil, err
		}
	}
	return result, saveResult(ctx, r.files, resultKey(r.submission.ID, r.id), result)
}

// judge runs the engine, and spools its findings to the storage as they come.
func (r *run) judge(ctx context.Context, source input.Source) (*certify.Result, error) {
	draft, err := r.files.Create(ctx, findingsKey(r.submission.ID, r.id))
	if err != nil {
		return nil, fmt.Errorf("store findings: %w", err)
	}
	defer draft.Discard()
	catalog, err := r.OpenSources(ctx, r.submission.MatchedWith...)
	if err != nil {
		return nil, fmt.Errorf("open the catalog to compare with: %w", err)
	}
	defer catalog.Close()
	findings := findingfile.NewWriter(draft)
	checking, stop := context.WithCancel(ctx)
	defer stop()
	defer r.comparison.close()
	result, err := certify.Check(checking, source, certify.Options{
		RuleSet: r.ruleSet.Set, Classifications: r.ruleSet.Classifications, Limits: r.limits(r.submission.ByVisitor),
		AsOf: r.submission.CreatedAt.UTC(), SHA256: r.submission.SHA256, OnProgress: r.progressReporter(ctx),
		Published: r.publishedSources(), Catalog: catalog.Files,
		OnFinding: func(finding rule.Finding) {
			if findings.Add(finding); findings.Err() != nil {
				stop()
			}
		},
	})
	if err := findings.Close(); err != nil {
		return nil, fmt.Errorf("store findings: %w", err)
	}
	if err != nil {
		return nil, err
	}
	return result, draft.Commit()
}

func (r *run) progressReporter(ctx context.Context) func(done, total int64) {
	last := time.Now()
	return func(done, total int64) {
		if total == 0 || time.Since(last) < progressInterval {
			return
		}
		last = time.Now()
		if err := r.pending(ctx, r.submission.ID).Update("progress", min(done*100/total, 99)).Error; err != nil && ctx.Err() == nil {
			r.log.Warn("progress could not be noted", "error", err)
		}
	}
}
