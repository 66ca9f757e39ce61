// Package store opens the database and the file storage. It knows no tables:
// each service keeps its own queries.
package store

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"strings"

	"gorm.io/driver/postgres"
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

const postgresConnections = 20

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
	scheme, path, hasScheme := strings.Cut(location, "://")
	switch {
	case !hasScheme:
		return connectSQLite(location)
	case scheme == "sqlite":
		return connectSQLite(path)
	case scheme == "postgres" || scheme == "postgresql":
		pool, err := sql.Open("pgx", location)
		if err != nil {
			return nil, nil, err
		}
		pool.SetMaxOpenConns(postgresConnections)
		pool.SetMaxIdleConns(postgresConnections)
		return &DB{dialect: Postgres, writer: pool, readers: pool}, postgres.New(postgres.Config{Conn: pool}), nil
	default:
		return nil, nil, fmt.Errorf("unknown kind %q: give a postgres:// URL or the path of a SQLite file", scheme)
	}
}

// Dialect says which kind of database this is.
func (db *DB) Dialect() Dialect { return db.dialect }

// Ping reports whether the database answers.
func (db *DB) Ping(ctx context.Context) error { return db.readers.PingContext(ctx) }

// Close closes all connections.
func (db *DB) Close() error { return errors.Join(db.readers.Close(), db.writer.Close()) }

// IsNotFound reports whether a query for one row found none.
func IsNotFound(err error) bool { return errors.Is(err, gorm.ErrRecordNotFound) }

// IsDuplicate reports whether a write broke a unique constraint. On
// PostgreSQL that also ends the transaction.
func IsDuplicate(err error) bool { return errors.Is(err, gorm.ErrDuplicatedKey) }
