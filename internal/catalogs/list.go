package catalogs

import (
	"context"
	"slices"

	"catseal/internal/accounts"
	"catseal/internal/apperr"
	"catseal/internal/certify/model"
	"catseal/internal/i18n"
)

// SubmissionFilter narrows a list of submissions. Zero fields let everything through.
type SubmissionFilter struct {
	accounts.Query
	Status  Status
	Company accounts.CompanyID
}

// Submissions lists, newest first, a supplier's own submissions, or every
// supplier's for an administrator. Trials are in no list.
func (s *Service) Submissions(ctx context.Context, actor accounts.Actor, filter SubmissionFilter) (none accounts.Listing[Submission], err error) {
	if err := actor.RequireUser(); err != nil {
		return none, err
	}
	rows := s.submissions(ctx).Where("submissions.company_id IS NOT NULL")
	searched := "submissions.search_text"
	switch {
	case actor.IsSupplier():
		rows = rows.Where("submissions.company_id = ?", actor.CompanyID)
	case actor.IsAdmin():
		searched = "(submissions.search_text || ' ' || companies.search_text)"
	default:
		return none, apperr.New(apperr.Forbidden, "Only suppliers have submissions.")
	}
	if filter.Company != "" {
		rows = rows.Where("submissions.company_id = ?", filter.Company)
	}
	if filter.Status != "" {
		rows = rows.Where("submissions.status = ?", filter.Status)
	}
	return accounts.List[Submission](filter.Words(rows, searched), filter.Query, "submissions.created_at DESC, submissions.id")
}

// OnboardingSteps implements [accounts.Requirement]: a supplier needs a certified catalog.
func (s *Service) OnboardingSteps(ctx context.Context, supplier accounts.CompanyID) ([]accounts.Step, error) {
	passed, err := s.PassedFormats(ctx, supplier)
	if err != nil {
		return nil, err
	}
	return []accounts.Step{{
		Title: i18n.M("Send a catalog that passes"),
		Help:  i18n.M("Check your BMEcat catalog as often as you like, until the report shows no error."),
		Done:  slices.ContainsFunc(passed, model.Format.IsCatalog), Action: "Check a file", Path: "/",
	}}, nil
}
