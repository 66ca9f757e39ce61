package catalogs

import (
	"context"
	"errors"
	"io"

	"catseal/internal/accounts"
	"catseal/internal/certify/input"
	"catseal/internal/certify/model"
	"catseal/internal/store"
)

// Published knows what suppliers have published.
type Published interface {
	// Clear withdraws and empties all that a company has published, before the company is deleted.
	Clear(ctx context.Context, company accounts.CompanyID) error
	// Standing returns what a company's file of that identity is judged against.
	Standing(ctx context.Context, company accounts.CompanyID, identity model.Identity) (Standing, error)
	// Matchable lists the company's catalogs that stand.
	Matchable(ctx context.Context, company accounts.CompanyID) ([]model.Identity, error)
}

// Standing is the published state of one catalog.
type Standing struct {
	// Revision changes whenever the state does. It is 0 if nothing is published.
	Revision int64
	// Submissions are the catalog and then its updates.
	Submissions []SubmissionID
}

// JudgeAgainst makes suppliers' checks run the update rules. Call it before jobs run.
func (s *Service) JudgeAgainst(published Published) { s.published = published }

// Sources are uploads, opened for the engine. They must be closed.
type Sources struct {
	Files   []input.Source
	closers []io.Closer
}

// Close closes all the files.
func (s *Sources) Close() (err error) {
	for _, closer := range s.closers {
		err = errors.Join(err, closer.Close())
	}
	return err
}

// OpenSources is for other services, and asks for no permission.
func (s *Service) OpenSources(ctx context.Context, ids ...SubmissionID) (*Sources, error) {
	sources := &Sources{}
	for _, id := range ids {
		submission, err := s.load(ctx, id)
		if err != nil {
			return nil, errors.Join(err, sources.Close())
		}
		source, closer, err := s.openSource(ctx, submission)
		if err != nil {
			return nil, errors.Join(err, sources.Close())
		}
		sources.Files, sources.closers = append(sources.Files, source), append(sources.closers, closer)
	}
	return sources, nil
}

// OpenOriginal is [Service.Original] for other services, and asks for no permission.
func (s *Service) OpenOriginal(ctx context.Context, id SubmissionID) (store.File, error) {
	return s.files.Open(ctx, uploadKey(id))
}

// OpenExport is [Service.Export] for other services, and asks for no permission.
func (s *Service) OpenExport(ctx context.Context, id SubmissionID) (*Export, error) {
	submission, err := s.load(ctx, id)
	if err != nil {
		return nil, err
	}
	return s.openResult(ctx, submission, true)
}

// Summary returns what the check of a submission learnt about its content.
func (s *Service) Summary(ctx context.Context, submission Submission) (model.Summary, error) {
	result, err := loadResult(ctx, s.files, resultKey(submission.ID, submission.RunID), false)
	if err != nil {
		return model.Summary{}, err
	}
	return result.Summary, nil
}

// Repeat sends a supplier's stored file in again, under the rules that are now in force.
func (s *Service) Repeat(ctx context.Context, actor accounts.Actor, id SubmissionID) (Submission, error) {
	earlier, file, err := s.Original(ctx, actor, id)
	if err != nil {
		return Submission{}, err
	}
	defer file.Close()
	if err := actor.RequireCompany(); err != nil {
		return Submission{}, err
	}
	submission := s.newSubmission(actor, earlier.FileName, false)
	if submission.RuleSetID, err = s.ruleSets.Renew(ctx, actor, earlier.RuleSetID); err != nil {
		return Submission{}, err
	}
	return submission, s.receive(ctx, &submission, store.Reader(file))
}

// comparison hands one check the published catalog, and remembers which state that was.
type comparison struct {
	revision *int64
	opened   []*Sources
}

func (c *comparison) close() {
	for _, sources := range c.opened {
		_ = sources.Close() // They were only read.
	}
}

// publishedSources is nil for a trial, which belongs to no company.
func (r *run) publishedSources() func(context.Context, model.Identity) ([]input.Source, error) {
	if r.published == nil || r.submission.IsTrial() {
		return nil
	}
	return func(ctx context.Context, identity model.Identity) ([]input.Source, error) {
		standing, err := r.published.Standing(ctx, *r.submission.CompanyID, identity)
		if err != nil {
			return nil, err
		}
		// Should the state change during the check, the first one marks the result as outdated.
		if r.comparison.revision == nil {
			r.comparison.revision = &standing.Revision
		}
		sources, err := r.OpenSources(ctx, standing.Submissions...)
		if err != nil {
			return nil, err
		}
		r.comparison.opened = append(r.comparison.opened, sources)
		return sources.Files, nil
	}
}
