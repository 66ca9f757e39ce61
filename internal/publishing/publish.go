package publishing

import (
	"context"
	"fmt"
	"time"

	"gorm.io/gorm/clause"

	"catseal/internal/accounts"
	"catseal/internal/apperr"
	"catseal/internal/catalogs"
	"catseal/internal/i18n"
	"catseal/internal/publishing/product"
	"catseal/internal/publishing/shelf"
	"catseal/internal/store"
)

// Publish makes a certified file the next revision of its catalog. Later files
// are judged against it from now on; buyers see it once it is indexed.
//
// A nil audience keeps the catalog's, or means all buyers for a new one.
// Publishing a file once more only offers its catalog again.
func (s *Service) Publish(ctx context.Context, actor accounts.Actor, id catalogs.SubmissionID, audience *Audience) (Catalog, error) {
	p, err := s.open(ctx, actor, id)
	if err != nil {
		return Catalog{}, err
	}
	if audience != nil {
		if err := s.validate(ctx, audience); err != nil {
			return Catalog{}, err
		}
	}
	err = s.db.Tx(ctx, func(ctx context.Context) error {
		if err := s.lockOrCreate(ctx, &p); err != nil {
			return err
		}
		if err := s.assess(ctx, &p); err != nil {
			return err
		}
		if audience != nil && !audience.equals(p.Audience) {
			p.Audience = *audience
		} else if p.Published && p.Obstacle.IsZero() && p.Catalog.WithdrawnAt == nil {
			return nil // The request has been sent twice.
		}
		if err := s.accept(ctx, actor, &p); err != nil {
			return err
		}
		return s.save(ctx, &p.Catalog)
	})
	if err != nil {
		return Catalog{}, err
	}
	return s.Catalog(ctx, actor, p.Catalog.ID)
}

func (s *Service) lockOrCreate(ctx context.Context, p *Proposal) error {
	fresh := Catalog{ID: ID(store.NewID()), CompanyID: *p.Submission.CompanyID, CatalogID: p.Summary.Catalog.ID}
	err := s.db.Conn(ctx).Clauses(clause.OnConflict{DoNothing: true}).Create(&fresh).Error
	if err == nil {
		err = s.locked(ctx).Scopes(p.catalog).Take(&p.Catalog).Error
	}
	if err != nil {
		return fmt.Errorf("lock catalog: %w", err)
	}
	return nil
}

func (s *Service) accept(ctx context.Context, actor accounts.Actor, p *Proposal) error {
	if !p.Obstacle.IsZero() {
		return &apperr.Error{Code: apperr.Conflict, Message: p.Obstacle}
	}
	if p.Published {
		return s.offer(ctx, actor, &p.Catalog, p.Audience)
	}
	revision, catalog := p.revision(s.clock.Now()), &p.Catalog
	if p.Effect == shelf.NewVersion && catalog.HeadID != 0 {
		var prior Audience
		if catalog.showsAVersion() {
			var err error
			if prior, err = s.presentAudience(ctx, *catalog); err != nil {
				return err
			}
		}
		revision.PriorAudience = &prior
	}
	if err := s.addRevision(ctx, &revision); err != nil {
		return fmt.Errorf("store revision: %w", err)
	}
	if !catalog.showsAVersion() {
		// What was withdrawn must not come back while its successor is indexed.
		catalog.LiveID, catalog.Shelf, catalog.WithdrawnAt = 0, 0, nil
		if p.Effect == shelf.NewVersion {
			catalog.describe(revision, p.Summary, p.certificate.Record.RuleSet)
		}
	}
	catalog.HeadID = revision.ID
	if err := s.indexNext(ctx, catalog.ID, revision.ID); err != nil {
		return err
	}
	return s.accounts.Audit(ctx, actor, catalog.CompanyID,
		i18n.M("Published {0} for version {1} of the catalog {2}.", p.Submission.FileName, revision.Version, catalog.CatalogID), p.Audience.event(catalog.CatalogID))
}

func (p *Proposal) revision(now time.Time) Revision {
	identity := p.Summary.Catalog
	r := Revision{
		PublicationID: p.Catalog.ID, SubmissionID: p.Submission.ID, Effect: p.Effect, Version: identity.Version,
		Languages: product.Union([]string{}, identity.Languages), ValidUntil: p.certificate.ExpiresAt.UTC(),
		Stage: Pending, Audience: &p.Audience, PublishedAt: now,
	}
	if p.Effect == shelf.NewVersion {
		return r
	}
	r.Shelf, r.Languages = p.head.Shelf, p.head.Languages
	if p.Effect != shelf.PriceUpdate {
		r.Languages = product.Union(r.Languages, identity.Languages)
	}
	if p.head.ValidUntil.Before(r.ValidUntil) {
		r.ValidUntil = p.head.ValidUntil.UTC()
	}
	if p.Effect != shelf.AddedLanguage {
		r.NextUpdate = p.head.NextUpdate + 1
	}
	return r
}

// addRevision stores a revision. A new version gets a shelf of its own, and ends the work on all before it.
func (s *Service) addRevision(ctx context.Context, revision *Revision) error {
	if revision.Effect != shelf.NewVersion {
		return s.db.Conn(ctx).Create(revision).Error
	}
	if err := s.pending(ctx, revision.PublicationID).Update("stage", Overtaken).Error; err != nil {
		return err
	}
	if err := s.db.Conn(ctx).Create(revision).Error; err != nil {
		return err
	}
	return s.db.Conn(ctx).Model(revision).Update("shelf", revision.ID).Error
}
