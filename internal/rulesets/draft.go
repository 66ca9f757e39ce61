package rulesets

import (
	"context"
	"net/url"
	"slices"

	"catseal/internal/accounts"
	"catseal/internal/apperr"
	"catseal/internal/certify/rule"
	"catseal/internal/certify/ruleset"
	"catseal/internal/i18n"
)

// editDraft lets edit change the draft, and stores it along with the event that edit returns.
func (s *Service) editDraft(ctx context.Context, actor accounts.Actor, id ID, edit func(context.Context, *Edition) (i18n.Message, error)) error {
	return s.changeSet(ctx, actor, id, func(ctx context.Context, set *Set) error {
		before, err := s.loadVersion(ctx, id, Draft)
		if err != nil {
			return err
		}
		draft := Edition{Set: *set, Version: before}
		draft.Rules = new(*before.Rules)
		draft.Rules.Policies = slices.Clone(before.Rules.Policies)
		event, err := edit(ctx, &draft)
		if err != nil || len(Diff(before.Content, draft.Content)) == 0 {
			return err
		}
		if draft.Rules.Name != before.Rules.Name {
			if err := s.requireFreeName(ctx, id, draft.Rules.Name); err != nil {
				return err
			}
		}
		pending, err := s.PendingChanges(ctx, actor, draft)
		if err != nil {
			return err
		}
		set.Revision, set.Unpublished = set.Revision+1, len(pending) > 0
		if !set.IsPublished() {
			set.rename(draft.Rules.Name)
		}
		if err := s.storeVersion(ctx, actor, id, Draft, draft.Content); err != nil {
			return err
		}
		return s.accounts.Audit(ctx, actor, "", event)
	})
}

// SaveSettings takes a filled-in [Content.SettingsForm].
func (s *Service) SaveSettings(ctx context.Context, actor accounts.Actor, id ID, form url.Values) error {
	return s.editDraft(ctx, actor, id, func(ctx context.Context, draft *Edition) (event i18n.Message, err error) {
		if err := draft.requireSeen(form, draft.SettingsForm()); err != nil {
			return event, err
		}
		faults := apperr.Fields{}
		readSettings(form, "", ruleset.SetSettings(), draft.Rules, faults)
		if draft.Classifications, err = s.chosenFiles(ctx, form[ClassificationsField], faults); err != nil {
			return event, err
		}
		return i18n.M("Changed the settings in the draft of {0}.", draft.Set.Name), refusal(ctx, faults, draft.Rules, 0)
	})
}

// SaveSeverities takes a filled-in [Content.SeveritiesForm].
func (s *Service) SaveSeverities(ctx context.Context, actor accounts.Actor, id ID, form url.Values) error {
	return s.editDraft(ctx, actor, id, func(ctx context.Context, draft *Edition) (event i18n.Message, err error) {
		if err := draft.requireSeen(form, draft.SeveritiesForm()); err != nil {
			return event, err
		}
		severities := map[string]rule.Severity{}
		for _, r := range rule.All() {
			severity := draft.Rules.SeverityOf(r)
			if form.Has(SeverityField(r)) {
				severity, _ = rule.ParseSeverity(form.Get(SeverityField(r))) // Validation refuses the zero value.
			}
			if severity != r.Severity {
				severities[r.ID] = severity
			}
		}
		draft.Rules.Severities = severities
		return i18n.M("Changed severities in the draft of {0}.", draft.Set.Name), refusal(ctx, apperr.Fields{}, draft.Rules, 0)
	})
}

// SavePolicy takes a filled-in [Content.PolicyForm]. It replaces the policy
// of that name or, if there is none, adds one.
func (s *Service) SavePolicy(ctx context.Context, actor accounts.Actor, id ID, name string, form url.Values) error {
	return s.editDraft(ctx, actor, id, func(ctx context.Context, draft *Edition) (event i18n.Message, err error) {
		if name != "" {
			if err := draft.requireSeenPolicy(form, name); err != nil {
				return event, err
			}
		}
		faults := apperr.Fields{}
		policy, at := readPolicy(form, faults), draft.policyIndex(name)
		// Validation blames the later of two namesakes, so the edited policy is judged as the last.
		judged := *draft.Rules
		judged.Policies = append(draft.policiesWithout(name), policy)
		if err := refusal(ctx, faults, &judged, len(judged.Policies)); err != nil {
			return event, err
		}
		if at < 0 {
			draft.Rules.Policies = judged.Policies
			return i18n.M("Added the policy {1} to the draft of {0}.", draft.Set.Name, policy.Name), nil
		}
		draft.Rules.Policies[at] = policy
		return i18n.M("Changed the policy {1} in the draft of {0}.", draft.Set.Name, policy.Name), nil
	})
}

// RemovePolicy takes a policy out of the draft. Of the form, only [SeenField] counts.
func (s *Service) RemovePolicy(ctx context.Context, actor accounts.Actor, id ID, name string, form url.Values) error {
	return s.editDraft(ctx, actor, id, func(_ context.Context, draft *Edition) (event i18n.Message, err error) {
		if form.Get(SeenField) != draft.PolicyForm(name).Get(SeenField) {
			return event, apperr.New(apperr.Conflict, "The policy {0} was changed, removed or renamed after you opened the page, so nothing was done.", name)
		}
		draft.Rules.Policies = draft.policiesWithout(name)
		return i18n.M("Removed the policy {1} from the draft of {0}.", draft.Set.Name, name), nil
	})
}

// Restore replaces the draft, as of a revision, with a published version.
func (s *Service) Restore(ctx context.Context, actor accounts.Actor, id ID, revision int, number Number) error {
	return s.editDraft(ctx, actor, id, func(ctx context.Context, draft *Edition) (event i18n.Message, err error) {
		if err := draft.Set.requireRevision(revision); err != nil {
			return event, err
		}
		version, err := s.loadVersion(ctx, id, number)
		draft.Content = version.Content
		return i18n.M("Reset the draft of {0} to version {1}.", draft.Set.Name, number.String()), err
	})
}

func (v Version) requireSeenPolicy(form url.Values, name string) error {
	err := v.requireSeen(form, v.PolicyForm(name))
	if err != nil && !v.HasPolicy(name) {
		return apperr.New(apperr.Conflict, "The policy {0} was removed or renamed after you opened it. Save again to add your entries as a new policy.", name)
	}
	return err
}

// HasPolicy reports whether there is a policy of that name.
func (c Content) HasPolicy(name string) bool { return c.policyIndex(name) >= 0 }

func (c Content) policyIndex(name string) int {
	return slices.IndexFunc(c.Rules.Policies, func(p ruleset.Policy) bool { return p.Name == name })
}

func (c Content) policiesWithout(name string) []ruleset.Policy {
	return slices.DeleteFunc(slices.Clone(c.Rules.Policies), func(p ruleset.Policy) bool { return p.Name == name })
}
