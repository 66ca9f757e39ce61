package catalogs

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"time"

	"github.com/klauspost/compress/s2"
	"github.com/riverqueue/river"
	"gorm.io/gorm"

	"catseal/internal/apperr"
	"catseal/internal/certify"
	"catseal/internal/certify/mend"
)

type mendArgs struct {
	Submission SubmissionID `json:"submission"`
	Run        string       `json:"run"`
	Quick      bool         `json:"quick"`
}

func (mendArgs) Kind() string                   { return "catalogs.mend" }
func (a mendArgs) InsertOpts() river.InsertOpts { return checkArgs{Quick: a.Quick}.InsertOpts() }

// mend may run twice for one request. Both runs write the same files.
func (s *Service) mend(ctx context.Context, job *river.Job[mendArgs]) error {
	submission, err := s.load(ctx, job.Args.Submission)
	if apperr.Is(err, apperr.NotFound) {
		return nil
	}
	if err != nil {
		return err
	}
	mending, err := s.loadMending(ctx, submission)
	if err != nil || mending.RunID != job.Args.Run || mending.State != MendingPending {
		return err
	}
	cause := errors.New("it was interrupted too often")
	if job.Attempt <= mostAttempts {
		cause = s.produceMended(ctx, &mending)
	}
	switch {
	case cause == nil:
		mending.State = MendingDone
	case errors.Is(ctx.Err(), context.Canceled):
		return river.JobSnooze(0)
	case len(job.Errors) == 0:
		return cause
	default:
		s.log.Error("mending given up", "sha256", submission.SHA256, "error", cause)
		mending.State = MendingBroken
	}
	return s.concludeMending(context.WithoutCancel(ctx), mending)
}

// mendingRun narrows a query to a mending, unless another has taken its place.
func (s *Service) mendingRun(ctx context.Context, mending Mending) *gorm.DB {
	return s.db.Conn(ctx).Model(&Mending{}).Where("submission_id = ? AND run_id = ?", mending.SubmissionID, mending.RunID)
}

func (s *Service) concludeMending(ctx context.Context, mending Mending) error {
	end := Mending{State: mending.State, Size: mending.Size, SHA256: mending.SHA256, Changes: mending.Changes}
	if err := s.mendingRun(ctx, mending).Where("state = ?", MendingPending).Updates(end).Error; err != nil {
		return fmt.Errorf("store mending: %w", err)
	}
	var done int64
	err := s.mendingRun(ctx, mending).Where("state = ?", MendingDone).Count(&done).Error
	if err == nil && done == 0 {
		s.discard(ctx, mending.key()) // It broke down, or was deleted or replaced meanwhile.
	}
	return err
}

// produceMended stores the files of a mending, and describes the mended one in it.
func (s *Service) produceMended(ctx context.Context, mending *Mending) error {
	submission := mending.Submission
	ruleSet, err := s.ruleSets.Load(ctx, submission.RuleSetID)
	if err != nil {
		return fmt.Errorf("load rule set: %w", err)
	}
	judged := &run{Service: s, submission: submission}
	defer judged.comparison.close()
	options := mend.Options{Skip: mending.LeftOut, OnProgress: s.mendingProgress(ctx, *mending), Check: certify.Options{
		RuleSet: ruleSet.Set, Classifications: ruleSet.Classifications, Limits: s.limits(submission.ByVisitor), AsOf: submission.CreatedAt.UTC(),
		Published: judged.publishedSources(),
	}}
	var outcome *mend.Outcome
	err = writePacked(ctx, s.files, mending.changesKey(), func(changes *s2.Writer) (err error) {
		encoder := json.NewEncoder(changes)
		options.OnChange = func(change mend.Change) error { return encoder.Encode(change) }
		outcome, err = s.storeMendedFile(ctx, mending, options)
		return err
	})
	if err != nil {
		return err
	}
	return writePacked(ctx, s.files, mending.outcomeKey(), func(packed *s2.Writer) error { return json.NewEncoder(packed).Encode(outcome) })
}

func (s *Service) storeMendedFile(ctx context.Context, mending *Mending, options mend.Options) (*mend.Outcome, error) {
	source, closer, err := s.openSource(ctx, mending.Submission)
	if err != nil {
		return nil, err
	}
	defer closer.Close()
	draft, err := s.files.Create(ctx, mending.fileKey())
	if err != nil {
		return nil, fmt.Errorf("store mended file: %w", err)
	}
	defer draft.Discard()
	sum := sha256.New()
	var size byteCount
	outcome, err := mend.Mend(ctx, source, io.MultiWriter(draft, sum, &size), options)
	if err != nil || outcome.Changes() == 0 {
		return outcome, err
	}
	mending.Size, mending.SHA256, mending.Changes = int64(size), hex.EncodeToString(sum.Sum(nil)), outcome.Changes()
	return outcome, draft.Commit()
}

type byteCount int64

func (c *byteCount) Write(p []byte) (int, error) {
	*c += byteCount(len(p))
	return len(p), nil
}

func (s *Service) mendingProgress(ctx context.Context, mending Mending) func(percent int) {
	last := time.Now()
	return func(percent int) {
		if time.Since(last) < progressInterval {
			return
		}
		last = time.Now()
		if err := s.mendingRun(ctx, mending).Update("progress", percent).Error; err != nil && ctx.Err() == nil {
			s.log.Warn("progress could not be noted", "error", err)
		}
	}
}
