package rulesets

import (
	"cmp"
	"context"
	"errors"
	"io"
	"strings"

	"catseal/internal/accounts"
	"catseal/internal/apperr"
	"catseal/internal/certify/ruleset"
	"catseal/internal/i18n"
)

// FileField names the field that a refused file is blamed on.
const FileField = "file"

// Import starts a set from a rule-set file. A name that is not blank replaces the file's.
func (s *Service) Import(ctx context.Context, actor accounts.Actor, name string, file io.Reader) (id ID, err error) {
	rules, err := readRules(ctx, actor, file)
	if err != nil {
		return "", err
	}
	rules.Name = cmp.Or(strings.TrimSpace(name), rules.Name)
	err = s.administer(ctx, actor, func(ctx context.Context) error {
		if id, err = s.create(ctx, actor, Content{Rules: rules}); err != nil {
			return err
		}
		return s.audit(ctx, actor, "Imported the rule set {0}.", rules.Name)
	})
	return id, err
}

// ImportDraft replaces a draft, as of a revision, with a rule-set file. The
// set keeps its name and its classification systems.
func (s *Service) ImportDraft(ctx context.Context, actor accounts.Actor, id ID, revision int, file io.Reader) error {
	rules, err := readRules(ctx, actor, file)
	if err != nil {
		return err
	}
	return s.editDraft(ctx, actor, id, func(_ context.Context, draft *Edition) (i18n.Message, error) {
		rules.Name, draft.Rules = draft.Rules.Name, rules
		return i18n.M("Replaced the draft of {0} with a file.", draft.Set.Name), draft.Set.requireRevision(revision)
	})
}

func readRules(ctx context.Context, actor accounts.Actor, file io.Reader) (*ruleset.Set, error) {
	if err := actor.RequireAdmin(); err != nil {
		return nil, err
	}
	data, err := io.ReadAll(io.LimitReader(file, ruleset.MaxFileBytes+1))
	if err != nil {
		return nil, err
	}
	rules, err := ruleset.Parse(data)
	if faults, ok := errors.AsType[*ruleset.FaultsError](err); ok {
		return nil, wrongFile(faults.In(i18n.From(ctx)))
	}
	return rules, err
}

func wrongFile(cause string) error {
	refused := apperr.New(apperr.Invalid, "The file cannot be used, and nothing was changed.")
	refused.Fields = apperr.Fields{FileField: verbatim(cause)}
	return refused
}
