package publishing

import (
	"context"
	"strings"
	"time"

	"github.com/riverqueue/river"

	"catseal/internal/certify/model"
	"catseal/internal/jobs"
	"catseal/internal/publishing/shelf"
)

// goLive is the one step in which buyers switch to the revision.
func (x *indexing) goLive(ctx context.Context, outcome shelf.Outcome) error {
	var catalog Catalog
	if err := x.locked(ctx).Find(&catalog, "id = ?", x.revision.PublicationID).Error; err != nil {
		return err
	}
	if err := x.hold(ctx); err != nil {
		return err
	}
	// The supplier may have chosen another audience in the meantime.
	revision := Revision{ID: x.revision.ID}
	if err := x.db.Conn(ctx).Take(&revision).Error; err != nil {
		return err
	}
	if revision.Effect == shelf.NewVersion {
		if err := x.supersede(ctx, &catalog, &revision); err != nil {
			return err
		}
	}
	if revision.Audience != nil {
		if err := x.applyAudience(ctx, &catalog, *revision.Audience); err != nil {
			return err
		}
	}
	revision.Stage, revision.Outcome = Applied, &outcome
	if err := x.db.Conn(ctx).Save(&revision).Error; err != nil {
		return err
	}
	catalog.LiveID, catalog.Shelf = revision.ID, revision.Shelf
	catalog.describe(revision, outcome.Summary, catalog.RuleSet)
	if err := x.save(ctx, &catalog); err != nil {
		return err
	}
	if err := x.storeFacets(ctx, catalog); err != nil {
		return err
	}
	if err := x.jobs.Enqueue(ctx, pruneArgs{Catalog: catalog.ID, Shelf: revision.Shelf, Revision: revision.ID}); err != nil {
		return err
	}
	return x.indexNext(ctx, catalog.ID, revision.ID)
}

// supersede ends the versions before a new one.
func (s *Service) supersede(ctx context.Context, catalog *Catalog, revision *Revision) error {
	var certificate certificateRow
	if err := s.db.Conn(ctx).Take(&certificate, "submission_id = ?", revision.SubmissionID).Error; err != nil {
		return err
	}
	catalog.RuleSet = certificate.Record.RuleSet
	earlier := s.db.Conn(ctx).Model(&Revision{}).Select("submission_id").Where("publication_id = ? AND id < ?", catalog.ID, revision.ID)
	return s.db.Conn(ctx).Model(&certificateRow{}).Where("superseded_at IS NULL AND submission_id IN (?)", earlier).Update("superseded_at", s.clock.Now()).Error
}

func (c *Catalog) describe(revision Revision, summary model.Summary, ruleSet string) {
	identity := summary.Catalog
	c.Summary, c.RuleSet, c.ValidUntil, c.PublishedAt = summary, ruleSet, revision.ValidUntil.UTC(), revision.PublishedAt.UTC()
	c.SearchText = strings.ToLower(strings.Join([]string{identity.Name, identity.ID, identity.Supplier}, "\n"))
}

// pruneDelay lets requests finish that began with the revision before.
const pruneDelay = time.Minute

type pruneArgs struct {
	Catalog  ID    `json:"catalog"`
	Shelf    int64 `json:"shelf"`
	Revision int64 `json:"revision"`
}

func (pruneArgs) Kind() string { return "publishing.prune" }

func (pruneArgs) InsertOpts() river.InsertOpts {
	const afterIndexing = 2
	return river.InsertOpts{Queue: jobs.Bulk, Priority: afterIndexing, ScheduledAt: time.Now().Add(pruneDelay)}
}

// prune deletes the rows that nobody sees any more since a revision went live.
func (s *Service) prune(ctx context.Context, job *river.Job[pruneArgs]) error {
	args := job.Args
	if args.Revision != args.Shelf {
		return s.shelves.Prune(ctx, shelf.View{Shelf: args.Shelf, Revision: args.Revision})
	}
	var earlier []int64
	if err := s.db.Conn(ctx).Model(&Revision{}).Where("publication_id = ? AND id = shelf AND id < ?", args.Catalog, args.Shelf).Pluck("id", &earlier).Error; err != nil {
		return err
	}
	for _, old := range earlier {
		if err := s.shelves.Drop(ctx, old); err != nil {
			return err
		}
	}
	return nil
}
