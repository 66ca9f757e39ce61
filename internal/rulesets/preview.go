package rulesets

import (
	"context"
	"fmt"
	"time"

	"gorm.io/gorm"

	"catseal/internal/accounts"
	"catseal/internal/apperr"
	"catseal/internal/catalogs"
	"catseal/internal/certify/rule"
	"catseal/internal/jobs"
	"catseal/internal/store"
)

// Previews runs drafts on the published catalogs. It stands apart from the
// [Service], which those catalogs were themselves checked by.
type Previews struct {
	sets      *Service
	catalogs  *catalogs.Service
	published CatalogLister
}

// NewPreviews registers the preview's job.
func NewPreviews(sets *Service, submissions *catalogs.Service, published CatalogLister) *Previews {
	p := &Previews{sets: sets, catalogs: submissions, published: published}
	jobs.Handle(sets.jobs, p.checkNext)
	return p
}

// Preview is the latest run of a set's draft.
type Preview struct {
	ID        string
	RuleSetID ID
	// Revision is that of the draft which is run. Once the draft changes, the preview stops.
	Revision  int
	CreatedAt time.Time

	// Counts holds the number of catalogs with each status.
	Counts  map[catalogs.Status]int `gorm:"-"`
	Total   int                     `gorm:"-"`
	Percent int                     `gorm:"-"`
	// Outdated is set if the draft has changed since.
	Outdated bool `gorm:"-"`
}

// TableName is for gorm.
func (Preview) TableName() string { return "rule_set_previews" }

// Checked counts the catalogs whose turn is over.
func (p Preview) Checked() int { return p.Total - p.Counts[catalogs.Queued] }

// IsRunning reports whether more results will come.
func (p Preview) IsRunning() bool { return !p.Outdated && p.Checked() < p.Total }

// Verdict is how one catalog fares in a preview. It is queued until its check has ended.
type Verdict struct {
	ID        int64
	PreviewID string
	PublishedCatalog

	Status   catalogs.Status
	Progress int
	Reasons  []Reason `gorm:"serializer:json"`
}

// TableName is for gorm.
func (Verdict) TableName() string { return "rule_set_preview_catalogs" }

// Reason is a rule that gave errors.
type Reason struct {
	// Count is the number of its findings in all of the catalog's files.
	Count int `json:"count"`
	// Example is the first of them, and FileName where it is.
	Example  rule.Finding `json:"example"`
	FileName string       `json:"file_name"`
}

// Start begins a preview of a set's draft, in place of any earlier one.
func (p *Previews) Start(ctx context.Context, actor accounts.Actor, id ID) error {
	if err := actor.RequireAdmin(); err != nil {
		return err
	}
	published, err := p.published(ctx)
	if err != nil {
		return fmt.Errorf("list published catalogs: %w", err)
	}
	return p.sets.changeSet(ctx, actor, id, func(ctx context.Context, set *Set) error {
		preview := Preview{ID: store.NewID(), RuleSetID: id, Revision: set.Revision, CreatedAt: p.sets.clock.Now()}
		if err := p.store(ctx, preview, published); err != nil {
			return fmt.Errorf("store preview: %w", err)
		}
		return p.sets.jobs.Enqueue(ctx, previewArgs{Preview: preview.ID})
	})
}

func (p *Previews) store(ctx context.Context, preview Preview, published []PublishedCatalog) error {
	const batchSize = 100
	db := p.sets.db.Conn(ctx)
	if err := db.Delete(&Preview{}, "rule_set_id = ?", preview.RuleSetID).Error; err != nil {
		return err
	}
	if err := db.Create(&preview).Error; err != nil || len(published) == 0 {
		return err
	}
	verdicts := make([]Verdict, len(published))
	for i, catalog := range published {
		verdicts[i] = Verdict{PreviewID: preview.ID, PublishedCatalog: catalog, Status: catalogs.Queued}
	}
	return db.CreateInBatches(verdicts, batchSize).Error
}

// Latest returns a set's preview to an administrator, or nil if none was started.
func (p *Previews) Latest(ctx context.Context, actor accounts.Actor, id ID) (*Preview, error) {
	if err := actor.RequireAdmin(); err != nil {
		return nil, err
	}
	preview, err := p.load(ctx, "rule_set_id = ?", string(id))
	if apperr.Is(err, apperr.NotFound) {
		return nil, nil
	}
	if err != nil {
		return nil, err
	}
	var tallies []struct {
		Status             catalogs.Status
		Catalogs, Progress int
	}
	err = p.verdicts(ctx, preview.ID).Select("status, COUNT(*) AS catalogs, SUM(progress) AS progress").Group("status").Scan(&tallies).Error
	if err != nil {
		return nil, fmt.Errorf("count previewed catalogs: %w", err)
	}
	preview.Counts = map[catalogs.Status]int{}
	progress := 0
	for _, tally := range tallies {
		preview.Counts[tally.Status] = tally.Catalogs
		preview.Total, progress = preview.Total+tally.Catalogs, progress+tally.Progress
	}
	preview.Percent = progress / max(preview.Total, 1)
	return &preview, nil
}

// Verdicts lists a preview's catalogs for an administrator, those that would fail first.
func (p *Previews) Verdicts(ctx context.Context, actor accounts.Actor, preview Preview, page int) (accounts.Listing[Verdict], error) {
	if err := actor.RequireAdmin(); err != nil {
		return accounts.Listing[Verdict]{}, err
	}
	return accounts.List[Verdict](p.verdicts(ctx, preview.ID), accounts.Query{Page: page}, "status <> 'failed', status = 'passed', id")
}

func (p *Previews) verdicts(ctx context.Context, previewID string) *gorm.DB {
	return p.sets.db.Conn(ctx).Model(&Verdict{}).Where("preview_id = ?", previewID)
}

func (p *Previews) load(ctx context.Context, condition, value string) (preview Preview, err error) {
	err = p.sets.db.Conn(ctx).Take(&preview, condition, value).Error
	if store.IsNotFound(err) {
		return preview, apperr.Missing()
	}
	if err != nil {
		return preview, fmt.Errorf("load preview: %w", err)
	}
	set, err := p.sets.loadSet(ctx, preview.RuleSetID)
	if err != nil {
		return preview, err
	}
	preview.Outdated = set.Revision != preview.Revision
	return preview, nil
}
