// Package app builds the services and connects them, for every command and
// for tests alike.
package app

import (
	"cmp"
	"context"
	"errors"
	"io"
	"log/slog"
	"net/netip"
	"path/filepath"

	"catseal/internal/accounts"
	"catseal/internal/catalogs"
	"catseal/internal/certify/input"
	"catseal/internal/clock"
	"catseal/internal/jobs"
	"catseal/internal/mail"
	"catseal/internal/metrics"
	"catseal/internal/publishing"
	"catseal/internal/rulesets"
	"catseal/internal/store"
)

// Config says where the portal keeps its data and how it is reached.
type Config struct {
	// DataDir holds the SQLite database and the files, unless Database or Storage say otherwise.
	DataDir, Database, Storage string
	// BaseURL is the portal's address as its users see it, without a closing slash.
	BaseURL string
	// Workers is the number of small files, and of large ones, checked at once.
	Workers int
	// SMTP is the mail server's URL, or empty for none.
	SMTP   string
	Limits input.Limits
	// VisitorFileBytes limits a file sent without an account. Zero means the default.
	VisitorFileBytes int64
	Budget           catalogs.Budget
	// TrustedProxies are believed when they say whom they forward for.
	TrustedProxies []netip.Prefix
	// PasswordCost is for tests. The zero value is a safe cost.
	PasswordCost accounts.PasswordCost

	Clock clock.Clock
	Log   *slog.Logger
}

// Locations says where the database and the files are.
func (c Config) Locations() (database, storage string) {
	return cmp.Or(c.Database, filepath.Join(c.DataDir, "portal.db")), cmp.Or(c.Storage, filepath.Join(c.DataDir, "files"))
}

// App is the portal without its HTTP side.
type App struct {
	Config

	DB      *store.DB
	Files   store.Files
	Jobs    *jobs.Queue
	Metrics *metrics.Metrics
	// membership is set by [App.Join].
	membership io.Closer

	Accounts   *accounts.Service
	Catalogs   *catalogs.Service
	Publishing *publishing.Service
	RuleSets   *rulesets.Service
	Previews   *rulesets.Previews
}

// Open prepares the storage and the services. No job runs until Jobs.Run is called.
func Open(ctx context.Context, config Config) (*App, error) {
	database, storage := config.Locations()
	files, err := store.OpenFiles(ctx, storage)
	if err != nil {
		return nil, err
	}
	db, err := store.Open(ctx, database)
	if err != nil {
		return nil, err
	}
	if err := store.Pair(ctx, db, files); err != nil {
		return nil, errors.Join(err, db.Close())
	}
	a := &App{Config: config, DB: db, Files: files}
	if err := a.buildServices(ctx); err != nil {
		return nil, errors.Join(err, db.Close())
	}
	a.addHousekeeping()
	return a, nil
}

func (a *App) buildServices(ctx context.Context) (err error) {
	if a.Jobs, err = jobs.New(a.DB, a.Workers, a.Log); err != nil {
		return err
	}
	var sender *mail.Sender
	if a.SMTP != "" {
		if sender, err = mail.NewSender(a.SMTP, a.BaseURL); err != nil {
			return err
		}
	}
	a.Accounts = accounts.New(accounts.Config{
		DB: a.DB, Jobs: a.Jobs, Clock: a.Clock, BaseURL: a.BaseURL, Mail: sender, PasswordCost: a.PasswordCost,
	})
	a.RuleSets, err = rulesets.Open(ctx, rulesets.Config{
		DB: a.DB, Files: a.Files, Jobs: a.Jobs, Clock: a.Clock, Log: a.Log, Accounts: a.Accounts, Limits: a.Limits,
	})
	if err != nil {
		return err
	}
	a.Catalogs = catalogs.New(catalogs.Config{
		DB: a.DB, Files: a.Files, Jobs: a.Jobs, Clock: a.Clock, Log: a.Log, Accounts: a.Accounts,
		RuleSets: a.RuleSets, Limits: a.Limits, VisitorFileBytes: a.VisitorFileBytes, Budget: a.Budget,
	})
	a.Publishing = publishing.New(publishing.Config{
		DB: a.DB, Jobs: a.Jobs, Clock: a.Clock, Accounts: a.Accounts, Catalogs: a.Catalogs, Limits: a.Limits,
	})
	a.Previews = rulesets.NewPreviews(a.RuleSets, a.Catalogs, rulesets.ListedIn(a.Publishing))
	a.Accounts.Require(rulesets.Onboarding{RuleSets: a.RuleSets, Catalogs: a.Catalogs})
	return nil
}

// Ping reports whether the database and the file storage answer.
func (a *App) Ping(ctx context.Context) error { return errors.Join(a.DB.Ping(ctx), a.Files.Ping(ctx)) }

// Close closes the database.
func (a *App) Close() error {
	if a.membership != nil {
		defer a.membership.Close()
	}
	return a.DB.Close()
}
