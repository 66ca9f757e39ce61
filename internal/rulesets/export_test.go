package rulesets

import (
	"context"
	"time"

	"github.com/riverqueue/river"
	"github.com/riverqueue/river/rivertype"
)

func (s *Service) DeleteOrphans(ctx context.Context, untouchedSince time.Time) error {
	return s.deleteOrphans(ctx, untouchedSince)
}

// CheckNext does the work of one preview job, at that attempt.
func (p *Previews) CheckNext(ctx context.Context, previewID string, attempt int) error {
	return p.checkNext(ctx, &river.Job[previewArgs]{JobRow: &rivertype.JobRow{Attempt: attempt}, Args: previewArgs{Preview: previewID}})
}
