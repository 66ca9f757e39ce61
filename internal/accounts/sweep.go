package accounts

import (
	"context"
	"errors"
	"time"

	"github.com/riverqueue/river"
)

const sweepInterval = time.Hour

type sweepArgs struct{}

func (sweepArgs) Kind() string { return "sweep_accounts" }

// sweep deletes what has expired. Nothing relies on it: each use checks the time.
func (s *Service) sweep(ctx context.Context, _ *river.Job[sweepArgs]) error {
	now := s.clock.Now()
	return errors.Join(
		s.endSessions(ctx, "created_at <= ? OR used_at <= ?", now.Add(-SessionLifetime), now.Add(-sessionIdleTime)),
		s.deleteLinks(ctx, "expires_at <= ?", now),
		s.db.Conn(ctx).Delete(&throttleRow{}, "ends_at <= ?", now).Error,
	)
}
