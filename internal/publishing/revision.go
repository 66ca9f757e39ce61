package publishing

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"gorm.io/gorm"

	"catseal/internal/accounts"
	"catseal/internal/apperr"
	"catseal/internal/catalogs"
	"catseal/internal/publishing/shelf"
	"catseal/internal/store"
)

// Stage is how far a revision has come.
type Stage string

// The stages. An Overtaken revision was replaced by a new version before it was ready.
const (
	Pending   Stage = "pending"
	Applied   Stage = "applied"
	Overtaken Stage = "overtaken"
)

// Revision is one published file: a version of a catalog, or an update of one.
type Revision struct {
	ID            int64
	PublicationID ID
	SubmissionID  catalogs.SubmissionID
	// Shelf is the revision that began the version.
	Shelf   int64
	Effect  shelf.Effect
	Version string

	// Languages, NextUpdate (the prev_version that is due) and ValidUntil are
	// those of the version after this file.
	Languages  []string `gorm:"serializer:json"`
	NextUpdate int
	ValidUntil time.Time

	Stage Stage
	RunID string
	// Audience takes effect with the revision. PriorAudience could see the catalog before it.
	Audience      *Audience `gorm:"serializer:json"`
	PriorAudience *Audience `gorm:"serializer:json"`
	// Outcome is nil until the revision is applied, and for a buyer who must not know of the state before it.
	Outcome     *shelf.Outcome `gorm:"serializer:json"`
	PublishedAt time.Time

	FileName      string                 `gorm:"->"`
	Size          int64                  `gorm:"->"`
	CertificateID catalogs.CertificateID `gorm:"->"`
}

func (r Revision) view() shelf.View { return shelf.View{Shelf: r.Shelf, Revision: r.ID} }

func (s *Service) pending(ctx context.Context, id ID) *gorm.DB {
	return s.db.Conn(ctx).Model(&Revision{}).Where("publication_id = ? AND stage = ?", id, Pending)
}

func (s *Service) revisions(ctx context.Context) *gorm.DB {
	return s.db.Conn(ctx).Model(&Revision{}).
		Select("revisions.*, submissions.file_name, submissions.size, certificates.id AS certificate_id").
		Joins("JOIN submissions ON submissions.id = revisions.submission_id").
		Joins("JOIN certificates ON certificates.submission_id = revisions.submission_id")
}

// firstRevision returns nil if there is none.
func firstRevision(rows *gorm.DB) (*Revision, error) {
	var found []*Revision
	if err := rows.Limit(1).Find(&found).Error; err != nil {
		return nil, fmt.Errorf("load revision: %w", err)
	}
	return append(found, nil)[0], nil
}

// visibleRevisions gives a buyer the files of the version that it sees, and others the whole history.
func (s *Service) visibleRevisions(ctx context.Context, actor accounts.Actor, catalog Catalog) *gorm.DB {
	rows := s.revisions(ctx).Where("publication_id = ?", catalog.ID)
	if actor.IsBuyer() {
		return rows.Where("shelf = ? AND revisions.id <= ?", catalog.Shelf, catalog.LiveID)
	}
	return rows
}

// hideFrom keeps from a buyer the other buyers, and the prices of an earlier version that was not meant for it.
func (r *Revision) hideFrom(actor accounts.Actor) {
	if !actor.IsBuyer() {
		return
	}
	if r.PriorAudience != nil && !r.PriorAudience.Includes(actor.CompanyID) {
		r.Outcome = nil
	}
	r.Audience, r.PriorAudience = nil, nil
}

// Revisions lists a catalog's files, the newest first.
func (s *Service) Revisions(ctx context.Context, actor accounts.Actor, id ID, page int) (Catalog, accounts.Listing[Revision], error) {
	catalog, err := s.Catalog(ctx, actor, id)
	if err != nil {
		return catalog, accounts.Listing[Revision]{}, err
	}
	listing, err := accounts.List[Revision](s.visibleRevisions(ctx, actor, catalog), accounts.Query{Page: page}, "revisions.id DESC")
	for i := range listing.Rows {
		listing.Rows[i].hideFrom(actor)
	}
	return catalog, listing, err
}

// Revision returns one file of a catalog.
func (s *Service) Revision(ctx context.Context, actor accounts.Actor, id ID, number int64) (Catalog, Revision, error) {
	catalog, err := s.Catalog(ctx, actor, id)
	if err != nil {
		return catalog, Revision{}, err
	}
	revision, err := firstRevision(s.visibleRevisions(ctx, actor, catalog).Where("revisions.id = ?", number))
	if err != nil {
		return catalog, Revision{}, err
	}
	if revision == nil {
		return catalog, Revision{}, apperr.Missing()
	}
	revision.hideFrom(actor)
	return catalog, *revision, nil
}

// Changes lists the products that a revision added, removed or altered.
func (s *Service) Changes(ctx context.Context, actor accounts.Actor, id ID, number int64, kind shelf.ChangeKind, page int) (none accounts.Listing[shelf.Change], err error) {
	_, revision, err := s.Revision(ctx, actor, id, number)
	if err != nil || revision.Outcome == nil || !slices.Contains([]shelf.ChangeKind{shelf.Added, shelf.Removed, shelf.Altered}, kind) {
		return none, err
	}
	return s.shelves.Changes(ctx, revision.ID, kind, page)
}

// Original opens a revision's file as it was certified.
func (s *Service) Original(ctx context.Context, actor accounts.Actor, id ID, number int64) (Revision, store.File, error) {
	_, revision, err := s.Revision(ctx, actor, id, number)
	if err != nil {
		return revision, nil, err
	}
	file, err := s.catalogs.OpenOriginal(ctx, revision.SubmissionID)
	return revision, file, err
}

// Report opens the result of a revision's check. It tells a buyer no prices of an earlier version that was not meant for it.
func (s *Service) Report(ctx context.Context, actor accounts.Actor, id ID, number int64) (*catalogs.Export, error) {
	_, revision, err := s.Revision(ctx, actor, id, number)
	if err != nil {
		return nil, err
	}
	export, err := s.catalogs.OpenExport(ctx, revision.SubmissionID)
	// An update is compared with files of its own version, which the buyer can download.
	if err != nil || !actor.IsBuyer() || revision.Effect != shelf.NewVersion {
		return export, err
	}
	// The check may have compared with a revision that was overtaken, and that no buyer ever saw.
	compared, err := firstRevision(s.db.Conn(ctx).Where("id = ? AND stage = ?", export.Submission.JudgedAgainst, Applied))
	if err == nil && (compared == nil || revision.Outcome == nil) {
		err = s.catalogs.ConcealEarlierPrices(ctx, export)
	}
	if err != nil {
		return nil, errors.Join(err, export.Close())
	}
	return export, nil
}

// Files names the submissions that make up what buyers see of a catalog: the
// catalog, then its updates. [catalogs.Service.OpenSources] opens them.
func (s *Service) Files(ctx context.Context, catalog Catalog) ([]catalogs.SubmissionID, error) {
	return s.filesOf(ctx, catalog.view())
}

func (s *Service) filesOf(ctx context.Context, view shelf.View) (ids []catalogs.SubmissionID, err error) {
	err = s.db.Conn(ctx).Model(&Revision{}).Where("shelf = ? AND id <= ?", view.Shelf, view.Revision).Order("id").Pluck("submission_id", &ids).Error
	if err != nil {
		return nil, fmt.Errorf("list published files: %w", err)
	}
	return ids, nil
}
