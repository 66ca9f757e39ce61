package catalogs

import (
	"context"
	"fmt"
	"slices"

	"catseal/internal/certify/rule"
	"catseal/internal/certify/ruleset"
	"catseal/internal/i18n"
)

// ConcealEarlierPrices takes the details out of the findings that tell of the prices
// published before. The findings stay, so that the counts agree with the certificate.
func (s *Service) ConcealEarlierPrices(ctx context.Context, export *Export) error {
	ruleSet, err := s.ruleSets.Load(ctx, export.Submission.RuleSetID)
	if err != nil {
		return fmt.Errorf("load rule set: %w", err)
	}
	for _, policy := range ruleSet.Set.Policies {
		if policy.Field == ruleset.PriceRise || policy.When != nil && policy.When.Field == ruleset.PriceRise {
			export.concealed = append(export.concealed, policy.RuleID())
		}
	}
	for i, finding := range export.Result.Findings {
		export.Result.Findings[i] = export.shown(finding)
	}
	return nil
}

func (e *Export) shown(finding rule.Finding) rule.Finding {
	if !slices.Contains(e.concealed, finding.Rule) {
		return finding
	}
	return rule.Finding{
		Rule: finding.Rule, Severity: finding.Severity,
		Message: i18n.M("This finding compares with an earlier version that you cannot see, so its details are left out."),
	}
}
