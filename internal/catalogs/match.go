package catalogs

import (
	"context"

	"catseal/internal/accounts"
	"catseal/internal/apperr"
	"catseal/internal/certify/model"
)

// CatalogsToMatch lists what [Upload.Catalog] may name for the actor.
func (s *Service) CatalogsToMatch(ctx context.Context, actor accounts.Actor) ([]model.Identity, error) {
	if s.published == nil || !actor.IsSupplier() {
		return nil, nil
	}
	return s.published.Matchable(ctx, actor.CompanyID)
}

// catalogToMatch pins the published files that a business document will be
// compared with, so that what is published while it waits changes nothing.
func (s *Service) catalogToMatch(ctx context.Context, actor accounts.Actor, catalogID string) ([]SubmissionID, error) {
	if catalogID == "" {
		return nil, nil
	}
	if s.published != nil && actor.IsSupplier() {
		standing, err := s.published.Standing(ctx, actor.CompanyID, model.Identity{ID: catalogID})
		if err != nil || len(standing.Submissions) > 0 {
			return standing.Submissions, err
		}
	}
	return nil, apperr.Field("catalog", "Your company has not published a catalog {0}.", catalogID)
}

// areQuick keeps a small invoice that needs a huge catalog read out of the quick lane.
func (s *Service) areQuick(ctx context.Context, ids []SubmissionID) bool {
	var size int64
	for _, id := range ids {
		submission, err := s.load(ctx, id)
		if size += submission.Size; err != nil || size > quickBytes || !s.isQuick(ctx, submission) {
			return false
		}
	}
	return true
}
