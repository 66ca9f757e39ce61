package catalogs

import (
	"context"

	"github.com/riverqueue/river"
	"github.com/riverqueue/river/rivertype"
)

// RunCheck does the check job's work, as if after so many failed attempts.
func (s *Service) RunCheck(ctx context.Context, id SubmissionID, quick bool, failures int) error {
	row := &rivertype.JobRow{Attempt: failures + 1, Errors: make([]rivertype.AttemptError, failures)}
	return s.check(ctx, &river.Job[checkArgs]{JobRow: row, Args: checkArgs{Submission: id, Quick: quick}})
}

func (s *Service) RunComparison(ctx context.Context, id SubmissionID) error {
	return s.compareLater(ctx, &river.Job[changesArgs]{Args: changesArgs{Submission: id}})
}

func (s *Service) Sweep(ctx context.Context) error { return s.sweep(ctx, nil) }
