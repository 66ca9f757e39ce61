// Package catalogs takes in suppliers' files, has them checked, and keeps
// their reports and certificates.
//
// Every operation takes the [accounts.Actor] who asks for it and decides
// itself whether that is allowed.
package catalogs

import (
	"log/slog"

	"catseal/internal/accounts"
	"catseal/internal/certify/input"
	"catseal/internal/clock"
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
	RuleSets RuleSets
	Limits   input.Limits
	// VisitorFileBytes limits a file sent without an account. Zero means [DefaultVisitorFileBytes].
	VisitorFileBytes int64
	Budget           Budget
}

// Service is the way to everything in this package.
type Service struct {
	db       *store.DB
	files    store.Files
	jobs     *jobs.Queue
	clock    clock.Clock
	log      *slog.Logger
	accounts *accounts.Service
	ruleSets RuleSets
	// published is nil until [Service.JudgeAgainst] is called.
	published Published

	userLimits, visitorLimits input.Limits
	budget                    Budget
}

// New returns the service, and registers its jobs and its step of onboarding.
func New(config Config) *Service {
	s := &Service{
		db: config.DB, files: config.Files, jobs: config.Jobs, clock: config.Clock, log: config.Log,
		accounts: config.Accounts, ruleSets: config.RuleSets, userLimits: config.Limits.OrDefaults(), budget: config.Budget.OrDefaults(),
	}
	s.visitorLimits = limitsForVisitors(s.userLimits, config.VisitorFileBytes)
	jobs.Handle(s.jobs, s.check)
	jobs.Handle(s.jobs, s.copyTextLater)
	jobs.Handle(s.jobs, s.compareLater)
	jobs.Handle(s.jobs, s.sweep)
	jobs.Handle(s.jobs, s.deleteFiles)
	jobs.Handle(s.jobs, s.mend)
	jobs.Handle(s.jobs, s.copyMended)
	s.jobs.Every(sweepInterval, sweepArgs{})
	s.accounts.Require(s)
	return s
}
