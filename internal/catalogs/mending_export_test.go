package catalogs

import (
	"context"

	"github.com/riverqueue/river"
	"github.com/riverqueue/river/rivertype"
)

// RunMend does the mend job's work, as if after so many failed attempts.
func (s *Service) RunMend(ctx context.Context, mending Mending, failures int) error {
	row := &rivertype.JobRow{Attempt: failures + 1, Errors: make([]rivertype.AttemptError, failures)}
	return s.mend(ctx, &river.Job[mendArgs]{JobRow: row, Args: mendArgs{Submission: mending.SubmissionID, Run: mending.RunID}})
}
