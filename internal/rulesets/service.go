// Package rulesets keeps the rule sets that administrators write: their drafts
// and published versions, the classification systems that go with them, and
// who is judged by which. Package ruleset says what a set holds, and applies it.
//
// Every operation that takes an [accounts.Actor] decides itself whether it is allowed.
package rulesets

import (
	"context"
	"fmt"
	"log/slog"

	"gorm.io/gorm/clause"

	"catseal/internal/accounts"
	"catseal/internal/certify/input"
	"catseal/internal/certify/ruleset"
	"catseal/internal/clock"
	"catseal/internal/i18n"
	"catseal/internal/jobs"
	"catseal/internal/store"
)

// Config is what a [Service] is made of.
type Config struct {
	DB       *store.DB
	Files    store.Files
	Jobs     *jobs.Queue
	Clock    clock.Clock
	Log      *slog.Logger
	Accounts *accounts.Service
	Limits   input.Limits
}

// Service is the way to the stored rule sets. It implements [catalogs.RuleSets].
type Service struct {
	db       *store.DB
	files    store.Files
	jobs     *jobs.Queue
	clock    clock.Clock
	log      *slog.Logger
	accounts *accounts.Service
	limits   input.Limits
	systems  *systemCache
}

// standardID is the first built-in set. Like every published set, it is never deleted.
const standardID ID = "standard"

// Open returns the service, and stores the built-in sets if they are not there yet.
func Open(ctx context.Context, config Config) (*Service, error) {
	s := &Service{
		db: config.DB, files: config.Files, jobs: config.Jobs, clock: config.Clock, log: config.Log,
		accounts: config.Accounts, limits: config.Limits.OrDefaults(), systems: newSystemCache(cachedDefinitions),
	}
	if err := s.db.Tx(ctx, s.storeBuiltIn); err != nil {
		return nil, fmt.Errorf("store the built-in rule sets: %w", err)
	}
	jobs.Handle(s.jobs, s.sweep)
	s.jobs.Every(sweepInterval, sweepArgs{})
	return s, nil
}

// storeBuiltIn gives the sets fixed ids, so that of several processes only the first adds them.
func (s *Service) storeBuiltIn(ctx context.Context) error {
	for _, rules := range ruleset.BuiltIn() {
		set := Set{ID: ID(nameKey(rules.Name)), Availability: Offered, Latest: 1}
		set.rename(rules.Name)
		if set.ID == standardID {
			set.Availability = Default
		}
		added := s.db.Conn(ctx).Clauses(clause.OnConflict{DoNothing: true}).Create(&set)
		if added.Error != nil {
			return added.Error
		}
		if added.RowsAffected == 0 {
			continue
		}
		for _, number := range []Number{Draft, set.Latest} {
			if err := s.storeVersion(ctx, accounts.Actor{}, set.ID, number, Content{Rules: rules}); err != nil {
				return err
			}
		}
	}
	return nil
}

// administer runs an administrator's change in a transaction, one at a time
// among all processes. Changes are rare, and most depend on other sets: on
// their names, on which is the default, on the files that they hold.
func (s *Service) administer(ctx context.Context, actor accounts.Actor, change func(context.Context) error) error {
	if err := actor.RequireAdmin(); err != nil {
		return err
	}
	return s.db.Tx(ctx, func(ctx context.Context) error {
		if err := s.db.Conn(ctx).Clauses(clause.Locking{Strength: "NO KEY UPDATE"}).Take(&Set{ID: standardID}).Error; err != nil {
			return fmt.Errorf("lock rule sets: %w", err)
		}
		return change(ctx)
	})
}

// changeSet is [Service.administer] for one set, which it stores afterwards.
func (s *Service) changeSet(ctx context.Context, actor accounts.Actor, id ID, change func(context.Context, *Set) error) error {
	return s.administer(ctx, actor, func(ctx context.Context) error {
		set, err := s.loadSet(ctx, id)
		if err != nil {
			return err
		}
		if err := change(ctx, &set); err != nil {
			return err
		}
		return s.db.Conn(ctx).Save(&set).Error
	})
}

func (s *Service) audit(ctx context.Context, actor accounts.Actor, event i18n.Text, args ...string) error {
	return s.accounts.Audit(ctx, actor, "", i18n.M(event, args...))
}
