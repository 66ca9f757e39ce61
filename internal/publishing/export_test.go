package publishing

import (
	"context"

	"github.com/riverqueue/river"
)

// RunIndex does what a worker does with the job for a revision.
func (s *Service) RunIndex(ctx context.Context, revision int64) error {
	return s.index(ctx, &river.Job[indexArgs]{Args: indexArgs{Revision: revision}})
}

// RunPrune does what a worker does a while after the live revision has gone live.
func (s *Service) RunPrune(ctx context.Context, catalog Catalog) error {
	return s.prune(ctx, &river.Job[pruneArgs]{Args: pruneArgs{Catalog: catalog.ID, Shelf: catalog.Shelf, Revision: catalog.LiveID}})
}
