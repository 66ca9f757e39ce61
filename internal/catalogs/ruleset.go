package catalogs

import (
	"context"

	"catseal/internal/accounts"
	"catseal/internal/apperr"
	"catseal/internal/certify/classification"
	"catseal/internal/certify/ruleset"
)

// RuleSets says what submissions are judged by.
type RuleSets interface {
	// Choose returns the id of the version that applies to a new submission.
	// The actor may ask for a set, or leave that empty.
	Choose(ctx context.Context, actor accounts.Actor, requested string) (versionID string, err error)
	// Load returns a version that Choose named. It must never change.
	Load(ctx context.Context, versionID string) (RuleSetVersion, error)
}

// RuleSetVersion is one published state of a rule set.
type RuleSetVersion struct {
	Set             *ruleset.Set
	Number          int
	Classifications []*classification.System
}

// StandardOnly is the [RuleSets] that judges everything by the standards alone.
type StandardOnly struct{}

const standardID = "standard"

// Choose implements [RuleSets].
func (StandardOnly) Choose(_ context.Context, _ accounts.Actor, requested string) (string, error) {
	if requested != "" && requested != standardID {
		return "", apperr.Field("rule_set", "There is no rule set {0}.", requested)
	}
	return standardID, nil
}

// Load implements [RuleSets].
func (StandardOnly) Load(context.Context, string) (RuleSetVersion, error) {
	return RuleSetVersion{Set: ruleset.Standard(), Number: 1}, nil
}
