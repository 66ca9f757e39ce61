package catalogs

import (
	"context"

	"catseal/internal/accounts"
	"catseal/internal/certify/classification"
	"catseal/internal/certify/ruleset"
)

// RuleSets says what submissions are judged by.
type RuleSets interface {
	// Choose returns the id of the version that applies to a new submission.
	// The actor may ask for a set, or leave that empty.
	Choose(ctx context.Context, actor accounts.Actor, requested string) (versionID string, err error)
	// Renew is Choose for a file that was judged before: it returns the latest
	// version of the same set or, if the actor may no longer use that, of the one that applies.
	Renew(ctx context.Context, actor accounts.Actor, earlierVersionID string) (versionID string, err error)
	// Load returns a version that Choose named. It must never change.
	Load(ctx context.Context, versionID string) (RuleSetVersion, error)
	// Choices lists what the actor may ask for, first the set that applies unasked.
	Choices(ctx context.Context, actor accounts.Actor) ([]RuleSetChoice, error)
	// Admits refuses, as a conflict, a version whose verdicts do not count for
	// the supplier, because another set has been assigned to it since.
	Admits(ctx context.Context, supplier accounts.CompanyID, versionID string) error
	// Continues refuses, as a conflict, a file for a published catalog whose first
	// file was judged by another set. Any version of the same set will do.
	Continues(ctx context.Context, supplier accounts.CompanyID, firstVersionID, versionID string) error
}

// RuleSetChoice is a set that a submission may ask for, by either of its fields.
type RuleSetChoice struct{ ID, Name string }

// RuleSetChoices lists the sets that the actor may ask for, first the one that applies unasked.
func (s *Service) RuleSetChoices(ctx context.Context, actor accounts.Actor) ([]RuleSetChoice, error) {
	return s.ruleSets.Choices(ctx, actor)
}

// RequireAdmittedRules refuses, as a conflict, a supplier's submission that
// was judged by another set than the one assigned to it now.
func (s *Service) RequireAdmittedRules(ctx context.Context, submission Submission) error {
	return s.ruleSets.Admits(ctx, *submission.CompanyID, submission.RuleSetID)
}

// RequireSameRules refuses, as a conflict, a supplier's submission that was
// judged by another set than the catalog that it is to be added to.
func (s *Service) RequireSameRules(ctx context.Context, submission Submission, catalog SubmissionID) error {
	first, err := s.load(ctx, catalog)
	if err != nil {
		return err
	}
	return s.ruleSets.Continues(ctx, *submission.CompanyID, first.RuleSetID, submission.RuleSetID)
}

// RuleSetVersion is one published state of a rule set.
type RuleSetVersion struct {
	Set             *ruleset.Set
	Number          int
	Classifications []*classification.System
}
