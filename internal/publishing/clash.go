package publishing

import (
	"context"
	"fmt"
	"strconv"

	"catseal/internal/apperr"
	"catseal/internal/certify/model"
	"catseal/internal/i18n"
	"catseal/internal/publishing/product"
	"catseal/internal/publishing/shelf"
)

// clash says why a file whose check holds cannot follow what is published, if it cannot.
func (s *Service) clash(ctx context.Context, p *Proposal) (i18n.Message, error) {
	if obstacle, err := s.lostPrices(ctx, p); err != nil || !obstacle.IsZero() {
		return obstacle, err
	}
	if obstacle := p.misfit(); !obstacle.IsZero() || p.Effect == shelf.NewVersion {
		return obstacle, nil
	}
	return s.mixedRules(ctx, p)
}

// lostPrices keeps ETIM's product data from replacing a version that has prices. It may add a language to one.
func (s *Service) lostPrices(ctx context.Context, p *Proposal) (obstacle i18n.Message, err error) {
	if p.Summary.Format.Kind != model.NewProductData || p.head == nil || p.Effect == shelf.AddedLanguage && p.bringsLanguage() {
		return obstacle, nil
	}
	priced, err := firstRevision(s.revisions(ctx).
		Where("shelf = ? AND effect <> ? AND submissions.kind <> ?", p.head.Shelf, shelf.AddedLanguage, model.NewProductData))
	if priced == nil {
		return obstacle, err
	}
	return i18n.M("This file has product data without prices, so it cannot replace the catalog {0}, which has prices. Send a T_NEW_CATALOG or an update, give this file another CATALOG_ID, or withdraw the catalog first.",
		p.Summary.Catalog.ID), nil
}

func (p *Proposal) bringsLanguage() bool {
	return len(product.Union(p.head.Languages, p.Summary.Catalog.Languages)) > len(p.head.Languages)
}

// misfit repeats the table of transactions, because a rule set may have switched the update rules off.
func (p *Proposal) misfit() i18n.Message {
	head, identity := p.head, p.Summary.Catalog
	switch {
	case p.Effect == shelf.NewVersion:
	case head == nil || head.Version != identity.Version:
		return i18n.M("This is an update, but version {0} of the catalog {1} is not published.", identity.Version, identity.ID)
	case p.Effect == shelf.AddedLanguage:
		if !p.bringsLanguage() {
			return i18n.M("Version {0} of the catalog {1} is published in this language already. Raise CATALOG_VERSION.", identity.Version, identity.ID)
		}
	case identity.PreviousVersion == nil || *identity.PreviousVersion != head.NextUpdate:
		return i18n.M("The next update of this catalog must have prev_version=\"{0}\".", strconv.Itoa(head.NextUpdate))
	}
	return i18n.Message{}
}

// mixedRules keeps a version to one rule set, since buyers are told only the first file's.
func (s *Service) mixedRules(ctx context.Context, p *Proposal) (obstacle i18n.Message, err error) {
	first := Revision{ID: p.head.Shelf}
	if err := s.db.Conn(ctx).Take(&first).Error; err != nil {
		return obstacle, fmt.Errorf("load revision: %w", err)
	}
	if err = s.catalogs.RequireSameRules(ctx, p.Submission, first.SubmissionID); apperr.Is(err, apperr.Conflict) {
		return apperr.From(err).Message, nil
	}
	return obstacle, err
}
