package rulesets

import (
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/riverqueue/river"
)

const (
	sweepInterval = 24 * time.Hour
	// orphanAge is far longer than it takes to load an upload and commit its row.
	orphanAge = 6 * time.Hour
)

type sweepArgs struct{}

func (sweepArgs) Kind() string { return "rulesets.sweep" }

// InsertOpts allows no retry, since nothing waits for a sweep.
func (sweepArgs) InsertOpts() river.InsertOpts { return river.InsertOpts{MaxAttempts: 1} }

func (s *Service) sweep(ctx context.Context, _ *river.Job[sweepArgs]) error {
	return s.DeleteOrphans(ctx, time.Now().Add(-orphanAge))
}

// DeleteOrphans removes the classification files whose upload a crash cut short.
func (s *Service) DeleteOrphans(ctx context.Context, untouchedSince time.Time) error {
	stored, err := s.files.Stale(ctx, classificationsKey, untouchedSince)
	if err != nil {
		return fmt.Errorf("list stored classification files: %w", err)
	}
	var known []string
	if err := s.db.Conn(ctx).Model(&ClassificationFile{}).Pluck("id", &known).Error; err != nil {
		return fmt.Errorf("list classification files: %w", err)
	}
	for _, id := range stored {
		if !slices.Contains(known, id) {
			s.discard(ctx, id)
		}
	}
	return nil
}

// discard only logs a failure, since the next sweep tries again.
func (s *Service) discard(ctx context.Context, fileID string) {
	if err := s.files.Delete(context.WithoutCancel(ctx), classificationsKey+"/"+fileID); err != nil {
		s.log.Warn("an unused classification file could not be removed", "error", err)
	}
}
