package publishing

import (
	"context"
	"errors"
	"fmt"

	"github.com/riverqueue/river"
	"gorm.io/gorm"

	"catseal/internal/jobs"
	"catseal/internal/publishing/shelf"
	"catseal/internal/store"
)

// smallFile is as much as is indexed in a moment, even if it is packed.
const smallFile = 1 << 20

type indexArgs struct {
	Revision int64 `json:"revision"`
	Small    bool  `json:"small"`
}

func (indexArgs) Kind() string { return "publishing.index" }

// InsertOpts keeps indexing out of the lanes in which verdicts wait.
func (a indexArgs) InsertOpts() river.InsertOpts {
	if a.Small {
		return river.InsertOpts{Queue: jobs.Default}
	}
	return river.InsertOpts{Queue: jobs.Bulk}
}

// indexNext queues a catalog's first pending revision, unless that is older than
// from and so has its job already. Each that goes live queues the next.
func (s *Service) indexNext(ctx context.Context, id ID, from int64) error {
	next, err := firstRevision(s.revisions(ctx).Where("publication_id = ? AND stage = ?", id, Pending).Order("revisions.id"))
	if next == nil || next.ID < from {
		return err
	}
	return s.jobs.Enqueue(ctx, indexArgs{Revision: next.ID, Small: next.Size <= smallFile})
}

// errNotOurs ends a run whose revision is done, overtaken, deleted or taken over by another run.
var errNotOurs = errors.New("the revision is no longer this run's")

// index may be killed at any point, or run twice at once. The latest run takes
// the revision over, clears what others have written, and alone may write on.
func (s *Service) index(ctx context.Context, job *river.Job[indexArgs]) error {
	err := (&indexing{Service: s, revision: Revision{ID: job.Args.Revision}, runID: store.NewID()}).run(ctx)
	switch {
	case err == nil, errors.Is(err, errNotOurs):
		return nil
	case errors.Is(ctx.Err(), context.Canceled):
		return river.JobSnooze(0) // The process is stopping, which is no failure.
	default:
		return fmt.Errorf("index revision %d: %w", job.Args.Revision, err)
	}
}

// indexing is one attempt at applying a revision.
type indexing struct {
	*Service
	revision Revision
	runID    string
}

func (x *indexing) run(ctx context.Context) error {
	if err := ours(x.row(ctx).Update("run_id", x.runID)); err != nil {
		return err
	}
	if err := x.db.Conn(ctx).Take(&x.revision).Error; err != nil {
		return err
	}
	if err := x.shelves.Undo(ctx, x.revision.view(), x.write); err != nil {
		return err
	}
	outcome, err := x.apply(ctx)
	if err != nil {
		return err
	}
	return x.db.Tx(ctx, func(ctx context.Context) error { return x.goLive(ctx, outcome) })
}

func (x *indexing) row(ctx context.Context) *gorm.DB {
	return x.db.Conn(ctx).Model(&Revision{}).Where("id = ? AND stage = ?", x.revision.ID, Pending)
}

func ours(updated *gorm.DB) error {
	if updated.Error == nil && updated.RowsAffected == 0 {
		return errNotOurs
	}
	return updated.Error
}

// hold keeps others from taking the revision over until the transaction ends.
func (x *indexing) hold(ctx context.Context) error {
	return ours(x.row(ctx).Where("run_id = ?", x.runID).Update("run_id", x.runID))
}

func (x *indexing) write(ctx context.Context, work func(context.Context) error) error {
	return x.db.Tx(ctx, func(ctx context.Context) error {
		if err := x.hold(ctx); err != nil {
			return err
		}
		return work(ctx)
	})
}

func (x *indexing) apply(ctx context.Context) (shelf.Outcome, error) {
	earlier, err := firstRevision(x.db.Conn(ctx).Where("publication_id = ? AND stage = ?", x.revision.PublicationID, Applied).Order("id DESC"))
	if err != nil {
		return shelf.Outcome{}, err
	}
	sources, err := x.catalogs.OpenSources(ctx, x.revision.SubmissionID)
	if err != nil {
		return shelf.Outcome{}, err
	}
	defer sources.Close()
	transaction := shelf.Transaction{Effect: x.revision.Effect, Source: sources.Files[0], Limits: x.limits, After: x.revision.view(), Write: x.write}
	if earlier != nil {
		transaction.Before, transaction.Earlier = earlier.view(), *earlier.Outcome
	}
	return x.shelves.Apply(ctx, transaction)
}
