package catalogs

import (
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/riverqueue/river"
)

const (
	sweepInterval = 10 * time.Minute
	// orphanAge is long beyond the moment between storing an upload and committing its row.
	orphanAge  = time.Hour
	sweepBatch = 500
)

type sweepArgs struct{}

func (sweepArgs) Kind() string { return "catalogs.sweep" }

// InsertOpts allows no retry, since the next sweep is never far.
func (sweepArgs) InsertOpts() river.InsertOpts { return river.InsertOpts{MaxAttempts: 1} }

func (s *Service) sweep(ctx context.Context, _ *river.Job[sweepArgs]) error {
	if err := s.remindOfExpiries(ctx); err != nil {
		// This must not keep the storage from being cleared.
		s.log.Error("suppliers could not be reminded of expiring certificates", "error", err)
	}
	if err := s.deleteExpired(ctx); err != nil {
		return fmt.Errorf("delete expired submissions: %w", err)
	}
	if err := s.DeleteOrphans(ctx, time.Now().Add(-orphanAge)); err != nil {
		return fmt.Errorf("delete orphaned files: %w", err)
	}
	return nil
}

// deleteExpired deletes trials, and old submissions that did not pass.
func (s *Service) deleteExpired(ctx context.Context) error {
	var expired []SubmissionID
	now := s.clock.Now()
	err := s.db.Conn(ctx).Model(&Submission{}).
		Where("(expires_at <= ? OR status IN ? AND finished_at <= ?)", now, []Status{Failed, Errored}, now.AddDate(0, 0, -s.budget.KeepFailedDays)).
		Where("id NOT IN ("+awaitedMendings+")").Pluck("id", &expired).Error
	if err != nil {
		return err
	}
	for _, id := range expired {
		// Files go first: as long as the row is there, the next sweep tries again.
		if err := s.files.Delete(ctx, folderKey(id)); err != nil {
			return err
		}
		if err := s.db.Conn(ctx).Delete(&Submission{ID: id}).Error; err != nil {
			return err
		}
	}
	return nil
}

// DeleteOrphans removes the files of uploads that a crash cut short, and of deleted companies.
func (s *Service) DeleteOrphans(ctx context.Context, untouchedSince time.Time) error {
	folders, err := s.files.Stale(ctx, submissionsKey, untouchedSince)
	if err != nil {
		return err
	}
	for batch := range slices.Chunk(folders, sweepBatch) {
		var known []string
		if err := s.db.Conn(ctx).Model(&Submission{}).Where("id IN ?", batch).Pluck("id", &known).Error; err != nil {
			return err
		}
		for _, id := range batch {
			if !slices.Contains(known, id) {
				s.discard(ctx, folderKey(SubmissionID(id)))
			}
		}
	}
	return nil
}
