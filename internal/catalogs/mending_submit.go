package catalogs

import (
	"context"
	"errors"
	"fmt"

	"github.com/riverqueue/river"

	"catseal/internal/accounts"
	"catseal/internal/apperr"
	"catseal/internal/i18n"
	"catseal/internal/store"
)

// SubmitMended sends the mended file in as a new submission. The original stays as it is.
func (s *Service) SubmitMended(ctx context.Context, actor accounts.Actor, id SubmissionID) (Submission, error) {
	mending, err := s.mended(ctx, actor, id)
	if err != nil {
		return Submission{}, err
	}
	allowance, err := s.Allowance(ctx, actor)
	switch {
	case err != nil:
		return Submission{}, err
	case !allowance.Allowed:
		return Submission{}, actor.RequireUser()
	case mending.Size > allowance.FileBytes:
		return Submission{}, allowance.TooLarge(i18n.From(ctx))
	}
	submission := s.newSubmission(actor, mending.FileName(), mending.Submission.IsTrial() || allowance.Trial)
	submission.Size, submission.SHA256 = mending.Size, mending.SHA256
	if !submission.IsTrial() {
		submission.MatchedWith = mending.Submission.MatchedWith
	}
	if submission.RuleSetID, err = s.ruleSets.Renew(ctx, actor, mending.Submission.RuleSetID); err != nil {
		return Submission{}, err
	}
	if err := s.countUpload(ctx, actor); err != nil {
		return Submission{}, err
	}
	job := copyArgs{From: mending.fileKey(), To: submission.ID, Quick: s.isQuick(ctx, mending.Submission) && s.areQuick(ctx, submission.MatchedWith)}
	return submission, s.db.Tx(ctx, func(ctx context.Context) error {
		if err := s.insert(ctx, &submission); err != nil {
			return err
		}
		if run, err := s.lockMending(ctx, id); err != nil {
			return err
		} else if run != mending.RunID {
			return apperr.New(apperr.Conflict, "The mended file has just been replaced or deleted. Open the report again.")
		}
		return s.jobs.Enqueue(ctx, job)
	})
}

// copyArgs gives a queued submission its upload, since a request cannot wait for a large copy.
type copyArgs struct {
	From  string       `json:"from"`
	To    SubmissionID `json:"to"`
	Quick bool         `json:"quick"`
}

func (copyArgs) Kind() string                   { return "catalogs.copy-mended" }
func (a copyArgs) InsertOpts() river.InsertOpts { return checkArgs{Quick: a.Quick}.InsertOpts() }

func (s *Service) copyMended(ctx context.Context, job *river.Job[copyArgs]) error {
	submission, err := s.load(ctx, job.Args.To)
	switch {
	case apperr.Is(err, apperr.NotFound), err == nil && submission.Status != Queued:
		return nil
	case err != nil:
		return err
	}
	if err := s.copyUpload(ctx, job.Args.From, submission); err != nil {
		return s.retryOrGiveUp(ctx, submission, len(job.Errors), err)
	}
	return s.jobs.Enqueue(ctx, checkArgs{Submission: submission.ID, Quick: job.Args.Quick})
}

func (s *Service) copyUpload(ctx context.Context, from string, to Submission) error {
	file, err := s.files.Open(ctx, from)
	if err != nil {
		return fmt.Errorf("open mended file: %w", err)
	}
	defer file.Close()
	saved, err := store.Save(ctx, s.files, uploadKey(to.ID), store.Reader(file))
	if err == nil && saved.SHA256 != to.SHA256 {
		// A check takes the hash on trust.
		return errors.New("the mended file has changed in the storage")
	}
	return err
}
