package app

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/riverqueue/river"

	"catseal/internal/jobs"
	"catseal/internal/metrics"
	"catseal/internal/store"
)

const draftSweepInterval = 6 * time.Hour

// Join makes this process one of those that take uploads or run jobs, until it
// is closed. If it is the only one on its folder, it clears at once what a
// crash has left. Otherwise that takes seconds for jobs, and an hour for files.
func (a *App) Join(ctx context.Context) (err error) {
	if folder, ok := a.Files.(*store.Folder); ok {
		a.membership, err = folder.Join(func() error { return a.clearLeftovers(ctx) })
	}
	return err
}

func (a *App) clearLeftovers(ctx context.Context) error {
	// A network disk's clock may be ahead of ours.
	all := time.Now().Add(time.Hour)
	err := errors.Join(a.Jobs.ReleaseAll(ctx), a.Files.DropDrafts(ctx, all), a.Catalogs.DeleteOrphans(ctx, all), a.RuleSets.DeleteOrphans(ctx, all))
	if err != nil {
		return fmt.Errorf("clear up after the last run: %w", err)
	}
	return nil
}

type dropDraftsArgs struct{}

func (dropDraftsArgs) Kind() string { return "store.drop-drafts" }

// InsertOpts allows no retry, since the job comes round again.
func (dropDraftsArgs) InsertOpts() river.InsertOpts { return river.InsertOpts{MaxAttempts: 1} }

// addHousekeeping sets up what belongs to no one service.
func (a *App) addHousekeeping() {
	jobs.Handle(a.Jobs, func(ctx context.Context, _ *river.Job[dropDraftsArgs]) error {
		return a.Files.DropDrafts(ctx, time.Now().Add(-store.DraftLifetime))
	})
	a.Jobs.Every(draftSweepInterval, dropDraftsArgs{})

	a.Metrics = metrics.New()
	a.Jobs.Observe(a.Metrics.ObserveJob)
	metrics.Gauge(a.Metrics, "catseal_jobs_waiting", "Jobs that are ready to run, among all processes.", "lane", a.Jobs.Waiting)
	metrics.Gauge(a.Metrics, "catseal_submissions", "Stored submissions.", "status", a.Catalogs.CountByStatus)
}
