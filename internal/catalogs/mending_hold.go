package catalogs

import (
	"context"
	"fmt"

	"gorm.io/gorm/clause"

	"catseal/internal/apperr"
)

// awaitedMendings selects the submissions whose mended file must stay, because
// a queued submission may not have its own copy yet. The hash ties the two together.
const awaitedMendings = `SELECT mendings.submission_id FROM mendings
	JOIN submissions copies ON copies.sha256 = mendings.sha256 AND copies.status = 'queued'`

// lockMending returns the run of a submission's mending, if it has one. Until
// the transaction ends, nobody else sends its file in or removes it.
func (s *Service) lockMending(ctx context.Context, id SubmissionID) (run string, err error) {
	var mending Mending
	if err := s.db.Conn(ctx).Clauses(clause.Locking{Strength: "UPDATE"}).Find(&mending, "submission_id = ?", id).Error; err != nil {
		return "", fmt.Errorf("lock mending: %w", err)
	}
	return mending.RunID, nil
}

// requireMendedUnused comes first in a transaction that gives up a submission's mended file.
func (s *Service) requireMendedUnused(ctx context.Context, id SubmissionID) error {
	if run, err := s.lockMending(ctx, id); run == "" {
		return err
	}
	var awaited []SubmissionID
	if err := s.db.Conn(ctx).Raw(awaitedMendings+" WHERE mendings.submission_id = ?", id).Scan(&awaited).Error; err != nil {
		return fmt.Errorf("look for copies of the mended file: %w", err)
	}
	if len(awaited) > 0 {
		return apperr.New(apperr.Conflict, "The mended file has been sent in and is waiting for its check. Try again once that has begun.")
	}
	return nil
}
