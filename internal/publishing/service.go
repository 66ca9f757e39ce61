// Package publishing is a catalog's life after its certificate: a supplier
// publishes, updates and withdraws it, and buyers find and read it.
//
// Every operation takes the [accounts.Actor] who asks for it and decides
// itself whether that is allowed. Who sees which catalog is in access.go.
package publishing

import (
	"catseal/internal/accounts"
	"catseal/internal/catalogs"
	"catseal/internal/certify/input"
	"catseal/internal/clock"
	"catseal/internal/jobs"
	"catseal/internal/publishing/shelf"
	"catseal/internal/store"
)

// Config is what a [Service] is made of.
type Config struct {
	DB       *store.DB
	Jobs     *jobs.Queue
	Clock    clock.Clock
	Accounts *accounts.Service
	Catalogs *catalogs.Service
	Limits   input.Limits
}

// Service is the way to everything in this package.
type Service struct {
	db       *store.DB
	jobs     *jobs.Queue
	clock    clock.Clock
	accounts *accounts.Service
	catalogs *catalogs.Service
	limits   input.Limits
	shelves  *shelf.Store
}

// New returns the service, registers its jobs, and has checks judged against what is published.
func New(config Config) *Service {
	s := &Service{
		db: config.DB, jobs: config.Jobs, clock: config.Clock, accounts: config.Accounts, catalogs: config.Catalogs,
		limits: config.Limits, shelves: shelf.New(config.DB),
	}
	jobs.Handle(s.jobs, s.index)
	jobs.Handle(s.jobs, s.prune)
	s.catalogs.JudgeAgainst(s)
	return s
}
