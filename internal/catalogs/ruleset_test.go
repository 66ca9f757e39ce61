package catalogs_test

import (
	"context"

	"catseal/internal/accounts"
	"catseal/internal/apperr"
	"catseal/internal/catalogs"
	"catseal/internal/certify/ruleset"
)

// standardOnly is the [catalogs.RuleSets] that judges everything by the standards alone.
type standardOnly struct{}

const standardID = "standard"

func (standardOnly) Choose(_ context.Context, _ accounts.Actor, requested string) (string, error) {
	if requested != "" && requested != standardID {
		return "", apperr.Field("rule_set", "There is no rule set {0}.", requested)
	}
	return standardID, nil
}

func (standardOnly) Renew(context.Context, accounts.Actor, string) (string, error) {
	return standardID, nil
}

func (standardOnly) Load(context.Context, string) (catalogs.RuleSetVersion, error) {
	return catalogs.RuleSetVersion{Set: ruleset.Standard(), Number: 1}, nil
}

func (standardOnly) Choices(context.Context, accounts.Actor) ([]catalogs.RuleSetChoice, error) {
	return []catalogs.RuleSetChoice{{ID: standardID, Name: ruleset.Standard().Name}}, nil
}

func (standardOnly) Admits(context.Context, accounts.CompanyID, string) error { return nil }

func (standardOnly) Continues(context.Context, accounts.CompanyID, string, string) error { return nil }
