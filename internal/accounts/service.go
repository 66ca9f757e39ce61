package accounts

import (
	"cmp"
	"context"
	"fmt"
	"strings"

	"catseal/internal/apperr"
	"catseal/internal/clock"
	"catseal/internal/jobs"
	"catseal/internal/mail"
	"catseal/internal/store"
)

// Config is what a [Service] is made of.
type Config struct {
	DB    *store.DB
	Jobs  *jobs.Queue
	Clock clock.Clock
	// BaseURL begins every link. If it is empty, the one that the portal was
	// last started with is used.
	BaseURL string
	// Mail is nil without a mail server. Administrators then copy the links.
	Mail *mail.Sender
	// PasswordCost is for tests. The zero value is a safe cost.
	PasswordCost PasswordCost
}

// Service is the way to everything in this package.
type Service struct {
	db      *store.DB
	jobs    *jobs.Queue
	clock   clock.Clock
	baseURL string
	sender  *mail.Sender
	hasher  hasher

	requirements []Requirement
}

// New returns the service and registers its jobs.
func New(config Config) *Service {
	s := &Service{
		db:      config.DB,
		jobs:    config.Jobs,
		clock:   config.Clock,
		baseURL: strings.TrimSuffix(config.BaseURL, "/"),
		sender:  config.Mail,
		hasher:  newHasher(cmp.Or(config.PasswordCost, defaultPasswordCost)),
	}
	jobs.Handle(s.jobs, s.deliver)
	jobs.Handle(s.jobs, s.sweep)
	s.jobs.Every(sweepInterval, sweepArgs{})
	return s
}

// byID loads a row. One that does not exist is [apperr.Missing].
func byID[Row any, ID ~string](ctx context.Context, db *store.DB, id ID) (row Row, err error) {
	if !store.IsID(string(id)) {
		return row, apperr.Missing()
	}
	err = db.Conn(ctx).Take(&row, "id = ?", string(id)).Error
	if store.IsNotFound(err) {
		return row, apperr.Missing()
	}
	if err != nil {
		return row, fmt.Errorf("load %T: %w", row, err)
	}
	return row, nil
}

func newID[ID ~string]() ID { return ID(store.NewID()) }
