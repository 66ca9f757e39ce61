package jobs

import (
	"context"
	"fmt"
	"time"

	"github.com/riverqueue/river/rivertype"

	"catseal/internal/store"
)

// River takes a job for lost only when its timeout has passed, which is hours.
// So a running job renews its attempted_at as a sign of life, and any process
// releases the jobs that have gone silent.
const (
	heartbeatInterval = 2 * time.Second
	silenceSeconds    = 8
)

// secondsAgo is SQL for a time on the database's clock, which all processes share.
func (q *Queue) secondsAgo(seconds int) string {
	if q.db.Dialect() == store.Postgres {
		return fmt.Sprintf("now() - interval '%d seconds'", seconds)
	}
	return fmt.Sprintf("datetime('now', 'subsec', '-%d seconds')", seconds)
}

// keepAlive is middleware that keeps a job's heartbeat going while it runs.
func (q *Queue) keepAlive(ctx context.Context, job *rivertype.JobRow, work func(context.Context) error) error {
	running, finish := context.WithCancel(ctx)
	defer finish()
	go every(running, heartbeatInterval, func() {
		err := q.db.Conn(running).Exec("UPDATE river_job SET attempted_at = "+q.secondsAgo(0)+" WHERE id = ? AND state = 'running'", job.ID).Error
		if err != nil && running.Err() == nil {
			q.log.Warn("job heartbeat failed", "job", job.ID, "error", err)
		}
	})
	return work(ctx)
}

func (q *Queue) watchForOrphans(ctx context.Context) {
	release := func() {
		if err := q.release(ctx, "attempted_at < "+q.secondsAgo(silenceSeconds)); err != nil && ctx.Err() == nil {
			q.log.Warn("releasing orphaned jobs failed", "error", err)
		}
	}
	release()
	every(ctx, heartbeatInterval, release)
}

// ReleaseAll spares the wait for silence, where it is known that no process is running jobs.
func (q *Queue) ReleaseAll(ctx context.Context) error { return q.release(ctx, "TRUE") }

// release grants one more attempt where the lost one was the last, so
// that the job's own code has the final word. Such code should give up when it
// sees a high attempt, in case the job is what kills its process.
func (q *Queue) release(ctx context.Context, condition string) error {
	released := q.db.Conn(ctx).Exec(`UPDATE river_job
		SET state = 'available', max_attempts = CASE WHEN attempt < max_attempts THEN max_attempts ELSE attempt + 1 END
		WHERE state = 'running' AND ` + condition)
	if released.RowsAffected > 0 {
		q.log.Warn("released jobs whose process has gone", "count", released.RowsAffected)
	}
	return released.Error
}

func every(ctx context.Context, interval time.Duration, do func()) {
	ticker := time.NewTicker(interval)
	defer ticker.Stop()
	for {
		select {
		case <-ctx.Done():
			return
		case <-ticker.C:
			do()
		}
	}
}
