// Package store opens the database and the file storage. It knows no tables:
// each service keeps its own queries.
package store

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"strings"

	"gorm.io/gorm"
	"gorm.io/gorm/logger"

	"catseal/internal/clock"
)

// Dialect names a kind of database.
type Dialect string

// The dialects.
const (
	SQLite   Dialect = "sqlite"
	Postgres Dialect = "postgres"
)

// DB is an open, migrated database.
type DB struct {
	dialect Dialect
	orm     *gorm.DB
	// On PostgreSQL both are the same pool.
	writer, readers *sql.DB
}

// Open connects to a postgres:// URL, or else to the SQLite file at that path
// (sqlite:// may precede it), and brings the schema up to date.
func Open(ctx context.Context, location string) (*DB, error) {
	db, dialector, err := connect(location)
	if err != nil {
		return nil, fmt.Errorf("open database: %w", err)
	}
	db.orm, err = gorm.Open(dialector, &gorm.Config{
		// Callers get every error, and statements may hold secrets.
		Logger:         logger.Discard,
		TranslateError: true,
		NowFunc:        clock.System{}.Now,
	})
	if err == nil {
		err = db.migrate(ctx)
	}
	if err != nil {
		return nil, errors.Join(fmt.Errorf("open database: %w", err), db.Close())
	}
	return db, nil
}

func connect(location string) (*DB, gorm.Dialector, error) {
	if path, ok := SQLitePath(location); ok {
		return connectSQLite(path)
	}
	if strings.HasPrefix(location, "postgres://") || strings.HasPrefix(location, "postgresql://") {
		return connectPostgres(location)
	}
	return nil, nil, errors.New("give a postgres:// URL or the path of a SQLite file")
}

// SQLitePath returns the file that a location for [Open] names, if it names one.
func SQLitePath(location string) (path string, ok bool) {
	path = strings.TrimPrefix(location, "sqlite://")
	// A mistyped URL or PostgreSQL's other notation must not become a file with the password in its name.
	return path, !strings.Contains(path, "://") && !strings.HasPrefix(path, "postgres:") && !strings.Contains(path, "host=") && !strings.Contains(path, "dbname=")
}

// Dialect says which kind of database this is.
func (db *DB) Dialect() Dialect { return db.dialect }

// Ping reports whether the database answers.
func (db *DB) Ping(ctx context.Context) error { return db.readers.PingContext(ctx) }

// Close closes all connections.
func (db *DB) Close() error { return errors.Join(db.readers.Close(), db.writer.Close()) }
