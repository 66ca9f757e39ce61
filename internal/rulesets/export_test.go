package rulesets

import (
	"context"

	"github.com/riverqueue/river"
	"github.com/riverqueue/river/rivertype"
)

// CheckNext does the work of one preview job, at that attempt.
func (p *Previews) CheckNext(ctx context.Context, previewID string, attempt int) error {
	return p.checkNext(ctx, &river.Job[previewArgs]{JobRow: &rivertype.JobRow{Attempt: attempt}, Args: previewArgs{Preview: previewID}})
}
