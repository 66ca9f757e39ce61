package rulesets

import (
	"context"
	"fmt"
	"strings"

	"catseal/internal/accounts"
	"catseal/internal/apperr"
	"catseal/internal/certify/ruleset"
	"catseal/internal/store"
)

// ID identifies a rule set, whatever it is called later.
type ID string

// Set is a rule set's standing. What it demands is in its versions.
type Set struct {
	ID ID
	// Name is that of the latest version or, before there is one, of the draft.
	Name    string
	NameKey string

	Availability Availability
	// Latest is the version in force, and [Draft] while there is none.
	Latest Number
	// Revision counts the changes to the draft.
	Revision int
	// Unpublished is set while the draft differs from the version in force.
	Unpublished bool
}

// TableName is for gorm.
func (Set) TableName() string { return "rule_sets" }

// IsPublished reports whether the set has a version.
func (s Set) IsPublished() bool { return s.Latest != Draft }

// IsInUse reports whether files can be checked by the set.
func (s Set) IsInUse() bool { return s.IsPublished() && s.Availability != Retired }

func (s *Set) rename(name string) { s.Name, s.NameKey = name, nameKey(name) }

// nameKey is the same for "Strict XSD" and strict-xsd.
func nameKey(name string) string { return strings.Join(strings.Fields(strings.ToLower(name)), "-") }

func (s *Service) loadSet(ctx context.Context, id ID) (set Set, err error) {
	err = s.db.Conn(ctx).Take(&set, "id = ?", id).Error
	if store.IsNotFound(err) {
		return set, apperr.Missing()
	}
	if err != nil {
		return set, fmt.Errorf("load rule set: %w", err)
	}
	return set, nil
}

// Sets lists all sets for an administrator: the default first, the retired last.
func (s *Service) Sets(ctx context.Context, actor accounts.Actor) (sets []Set, err error) {
	if err := actor.RequireAdmin(); err != nil {
		return nil, err
	}
	return sets, s.db.Conn(ctx).Order(usualOrder).Find(&sets).Error
}

const usualOrder = "availability <> 'default', availability = 'retired', name_key"

// Create starts a set that adds nothing to the standards or, if an original
// is named, a copy of that set's draft.
func (s *Service) Create(ctx context.Context, actor accounts.Actor, name string, original ID) (id ID, err error) {
	err = s.administer(ctx, actor, func(ctx context.Context) error {
		content := Content{Rules: &ruleset.Set{ValidDays: ruleset.DefaultValidDays}}
		if original != "" {
			draft, err := s.loadVersion(ctx, original, Draft)
			if apperr.Is(err, apperr.NotFound) {
				return apperr.Field("original", "That rule set has been deleted.")
			}
			if err != nil {
				return err
			}
			content = draft.Content
		}
		content.Rules.Name = strings.TrimSpace(name)
		if id, err = s.create(ctx, actor, content); err != nil {
			return err
		}
		return s.audit(ctx, actor, "Created the rule set {0}.", content.Rules.Name)
	})
	return id, err
}

func (s *Service) create(ctx context.Context, actor accounts.Actor, content Content) (ID, error) {
	set := Set{ID: ID(store.NewID()), Availability: ByAssignment, Unpublished: true}
	set.rename(content.Rules.Name)
	if err := refusal(ctx, apperr.Fields{}, content.Rules, 0); err != nil {
		return "", err
	}
	if err := s.requireFreeName(ctx, set.ID, set.Name); err != nil {
		return "", err
	}
	if err := s.db.Conn(ctx).Create(&set).Error; err != nil {
		return "", fmt.Errorf("store rule set: %w", err)
	}
	return set.ID, s.storeVersion(ctx, actor, set.ID, Draft, content)
}

// requireFreeName keeps names apart from ids too, since a request may give either.
func (s *Service) requireFreeName(ctx context.Context, id ID, name string) error {
	var namesakes []Set
	if err := s.db.Conn(ctx).Find(&namesakes, "id <> ? AND ? IN (id, name_key)", id, nameKey(name)).Error; err != nil {
		return fmt.Errorf("look for the name: %w", err)
	}
	if len(namesakes) > 0 {
		return invalid("name", "The name {0} is taken by the rule set “{1}”. Choose another.", name, namesakes[0].Name)
	}
	return nil
}

// Delete removes a set that was never published. Others can only be retired,
// since certificates name their versions.
func (s *Service) Delete(ctx context.Context, actor accounts.Actor, id ID) error {
	return s.administer(ctx, actor, func(ctx context.Context) error {
		set, err := s.loadSet(ctx, id)
		if err != nil {
			return err
		}
		if set.IsPublished() {
			return apperr.New(apperr.Conflict, "A published rule set cannot be deleted. You can retire it.")
		}
		if err := s.db.Conn(ctx).Delete(&set).Error; err != nil {
			return fmt.Errorf("delete rule set: %w", err)
		}
		return s.audit(ctx, actor, "Deleted the rule set {0}.", set.Name)
	})
}
