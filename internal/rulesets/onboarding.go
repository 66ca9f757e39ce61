package rulesets

import (
	"context"
	"slices"

	"catseal/internal/accounts"
	"catseal/internal/catalogs"
	"catseal/internal/certify/model"
	"catseal/internal/certify/ruleset"
	"catseal/internal/i18n"
)

// Onboarding is the [accounts.Requirement] of a supplier's rule set: the one
// assigned to it, or else the default.
type Onboarding struct {
	RuleSets *Service
	Catalogs *catalogs.Service
}

// OnboardingSteps has a step for each type of document that the set demands.
func (o Onboarding) OnboardingSteps(ctx context.Context, supplier accounts.CompanyID) (steps []accounts.Step, err error) {
	offer, err := o.RuleSets.offer(ctx, supplier, Default)
	if err != nil {
		return nil, err
	}
	set := offer.Sets[0]
	version, err := o.RuleSets.loadVersion(ctx, set.ID, set.Latest)
	if err != nil || len(version.Rules.OnboardingDocuments) == 0 {
		return nil, err
	}
	passed, err := o.Catalogs.PassedFormats(ctx, supplier)
	if err != nil {
		return nil, err
	}
	for _, document := range ruleset.DocumentTypes() {
		if !slices.Contains(version.Rules.OnboardingDocuments, document.Value) {
			continue
		}
		steps = append(steps, accounts.Step{
			Title:  i18n.M("Send a document that passes: {0}", document.Label.String()),
			Help:   i18n.M("The rule set “{0}” asks for this type of document. Check one that your own system has written.", set.Name),
			Done:   slices.ContainsFunc(passed, func(format model.Format) bool { return ruleset.DocumentType(format) == document.Value }),
			Action: "Check a file", Path: "/",
		})
	}
	return steps, nil
}
