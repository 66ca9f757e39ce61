// Package jobs runs background work on River. Each package registers its own
// kinds of job. A job may run more than once, so its work must be idempotent.
package jobs

import (
	"context"
	"database/sql"
	"fmt"
	"log/slog"
	"time"

	"github.com/riverqueue/river"
	"github.com/riverqueue/river/rivertype"

	"catseal/internal/store"
)

// Lanes have their own workers, so that long jobs never hold up short ones.
// A job's arguments choose one with an InsertOpts method.
const (
	// Default is for mail and housekeeping.
	Default = river.QueueDefault
	// Quick is for work of a second or so that someone is waiting for.
	Quick = "quick"
	// Heavy is for work that may take minutes.
	Heavy = "heavy"
	// Bulk is for long runs of writes. It has one worker, since SQLite has one writer.
	Bulk = "bulk"
)

const (
	defaultLaneWorkers = 4
	pollInterval       = 200 * time.Millisecond
	jobTimeout         = 2 * time.Hour
	// drainTimeout is how long running jobs may finish after a stop. The rest run again later.
	drainTimeout = 20 * time.Second
)

// Queue stores jobs in the database, and works on them while it runs.
type Queue struct {
	db       *store.DB
	log      *slog.Logger
	client   *river.Client[*sql.Tx]
	workers  *river.Workers
	observer func(kind, outcome string, took time.Duration)
}

// New returns a queue that works on up to `workers` jobs at once in each of
// the lanes [Quick] and [Heavy].
func New(db *store.DB, workers int, log *slog.Logger) (*Queue, error) {
	q := &Queue{db: db, log: log, workers: river.NewWorkers()}
	lane := river.QueueConfig{MaxWorkers: max(workers, 1)}
	var err error
	q.client, err = river.NewClient(db.JobDriver(), &river.Config{
		Queues:            map[string]river.QueueConfig{Default: {MaxWorkers: defaultLaneWorkers}, Quick: lane, Heavy: lane, Bulk: {MaxWorkers: 1}},
		Workers:           q.workers,
		Middleware:        []rivertype.Middleware{river.WorkerMiddlewareFunc(q.record), river.WorkerMiddlewareFunc(q.keepAlive)},
		FetchCooldown:     10 * time.Millisecond,
		FetchPollInterval: pollInterval,
		JobTimeout:        jobTimeout,
		SoftStopTimeout:   drainTimeout,
		Logger:            slog.New(warningsOnly{log.Handler()}),
	})
	if err != nil {
		return nil, fmt.Errorf("set up the job queue: %w", err)
	}
	return q, nil
}

// Handle registers the work for one kind of job. If work fails, the job is
// tried again later, with growing pauses. Call it before [Queue.Run].
func Handle[Args river.JobArgs](q *Queue, work func(context.Context, *river.Job[Args]) error) {
	river.AddWorker(q.workers, river.WorkFunc(work))
}

// Every queues a job at the start and then at each interval, once among all processes.
func (q *Queue) Every(interval time.Duration, args river.JobArgs) {
	q.client.PeriodicJobs().Add(river.NewPeriodicJob(
		river.PeriodicInterval(interval),
		func() (river.JobArgs, *river.InsertOpts) { return args, nil },
		&river.PeriodicJobOpts{RunOnStart: true},
	))
}

// Enqueue stores a job, as part of the context's transaction if it has one.
func (q *Queue) Enqueue(ctx context.Context, args river.JobArgs) (err error) {
	if tx, ok := q.db.SQLTx(ctx); ok {
		_, err = q.client.InsertTx(ctx, tx, args, nil)
	} else {
		_, err = q.client.Insert(ctx, args, nil)
	}
	if err != nil {
		return fmt.Errorf("queue %s job: %w", args.Kind(), err)
	}
	return nil
}

// Run works on jobs until the context ends, and then lets running ones finish.
func (q *Queue) Run(ctx context.Context) error {
	if err := q.client.Start(ctx); err != nil && ctx.Err() == nil {
		return fmt.Errorf("start the job queue: %w", err)
	}
	q.watchForOrphans(ctx)
	return q.client.Stop(context.WithoutCancel(ctx))
}

// Pending counts the jobs that are running or ready to run.
func (q *Queue) Pending(ctx context.Context) (count int64, err error) {
	err = q.db.Conn(ctx).Table("river_job").Where("state IN ('available', 'running')").Count(&count).Error
	return count, err
}

// warningsOnly keeps River's routine chatter out of the log.
type warningsOnly struct{ slog.Handler }

func (h warningsOnly) Enabled(ctx context.Context, level slog.Level) bool {
	return level >= slog.LevelWarn && h.Handler.Enabled(ctx, level)
}
