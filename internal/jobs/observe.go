package jobs

import (
	"context"
	"errors"
	"log/slog"
	"time"

	"github.com/riverqueue/river/rivertype"
)

// Observe has each attempt at a job reported, as done, postponed or failed. Call it before [Queue.Run].
func (q *Queue) Observe(observer func(kind, outcome string, took time.Duration)) {
	q.observer = observer
}

// record is middleware that logs an attempt and tells the observer.
func (q *Queue) record(ctx context.Context, job *rivertype.JobRow, work func(context.Context) error) error {
	start := time.Now()
	err := work(ctx)
	took := time.Since(start)
	attributes := []any{"job", job.ID, "kind", job.Kind, "attempt", job.Attempt, "took", took.Round(time.Millisecond)}
	outcome, level := "done", slog.LevelDebug
	switch {
	case errors.As(err, new(*rivertype.JobSnoozeError)):
		outcome = "postponed"
	case err != nil:
		outcome, level, attributes = "failed", slog.LevelWarn, append(attributes, "error", err)
	}
	q.log.Log(ctx, level, "job "+outcome, attributes...)
	if q.observer != nil {
		q.observer(job.Kind, outcome, took)
	}
	return err
}

// Waiting counts the jobs that are ready to run, by lane.
func (q *Queue) Waiting(ctx context.Context) (map[string]int64, error) {
	var lanes []struct {
		Queue string
		Count int64
	}
	err := q.db.Conn(ctx).Table("river_job").Select("queue, COUNT(*) AS count").Where("state = 'available'").Group("queue").Scan(&lanes).Error
	counts := map[string]int64{Default: 0, Quick: 0, Heavy: 0, Bulk: 0}
	for _, lane := range lanes {
		counts[lane.Queue] = lane.Count
	}
	return counts, err
}
