// Package app builds the services and connects them, for every command and
// for tests alike.
package app

import (
	"cmp"
	"context"
	"errors"
	"log/slog"
	"path/filepath"

	"catseal/internal/accounts"
	"catseal/internal/catalogs"
	"catseal/internal/certify/input"
	"catseal/internal/clock"
	"catseal/internal/jobs"
	"catseal/internal/mail"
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
	// PasswordCost is for tests. The zero value is a safe cost.
	PasswordCost accounts.PasswordCost

	Clock clock.Clock
	Log   *slog.Logger
}

// App is the portal without its HTTP side.
type App struct {
	Config

	DB    *store.DB
	Files store.Files
	Jobs  *jobs.Queue

	Accounts *accounts.Service
	Catalogs *catalogs.Service
	RuleSets *rulesets.Service
}

// Open prepares the storage and the services. No job runs until Jobs.Run is called.
func Open(ctx context.Context, config Config) (*App, error) {
	files, err := store.OpenFolder(cmp.Or(config.Storage, filepath.Join(config.DataDir, "files")))
	if err != nil {
		return nil, err
	}
	db, err := store.Open(ctx, cmp.Or(config.Database, filepath.Join(config.DataDir, "portal.db")))
	if err != nil {
		return nil, err
	}
	a := &App{Config: config, DB: db, Files: files}
	if err := a.buildServices(ctx); err != nil {
		return nil, errors.Join(err, db.Close())
	}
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
		RuleSets: a.RuleSets, Limits: a.Limits, VisitorFileBytes: a.VisitorFileBytes,
	})
	a.Accounts.Require(rulesets.Onboarding{RuleSets: a.RuleSets, Catalogs: a.Catalogs})
	return nil
}

// Ping reports whether the database and the file storage answer.
func (a *App) Ping(ctx context.Context) error { return errors.Join(a.DB.Ping(ctx), a.Files.Ping(ctx)) }

// Close closes the database.
func (a *App) Close() error { return a.DB.Close() }
