package store

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"time"

	"gorm.io/driver/sqlite"
	"gorm.io/gorm"
)

// Transactions take the write lock as they begin: one that asked for it only
// after reading would fail at once, without waiting, if another had written.
const sqliteOptions = "_journal_mode=WAL&_foreign_keys=on&_busy_timeout=10000&_synchronous=FULL&_txlock=immediate"

const (
	sqliteReaders = 16
	// turnTimeout bounds the wait for the writing connection. While another
	// program holds the lock, each write ahead takes the whole busy timeout.
	turnTimeout = 15 * time.Second
)

func sqliteDSN(path, options string) string {
	return "file:" + (&url.URL{Path: filepath.ToSlash(path)}).EscapedPath() + "?" + options
}

func connectSQLite(path string) (*DB, gorm.Dialector, error) {
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		return nil, nil, err
	}
	dsn := sqliteDSN(path, sqliteOptions)
	writer, err := sql.Open(sqlite.DriverName, dsn)
	if err != nil {
		return nil, nil, err
	}
	readers, err := sql.Open(sqlite.DriverName, dsn)
	if err != nil {
		return nil, nil, errors.Join(err, writer.Close())
	}
	writer.SetMaxOpenConns(1)
	readers.SetMaxOpenConns(sqliteReaders)
	readers.SetMaxIdleConns(sqliteReaders)
	db := &DB{dialect: SQLite, writer: writer, readers: readers}
	return db, sqlite.New(sqlite.Config{Conn: splitPool{DB: readers, writer: writer}}), nil
}

// splitPool queues writes for one connection, so that they wait their turn
// instead of polling for SQLite's lock. Reads never wait for them.
type splitPool struct {
	*sql.DB
	writer *sql.DB
}

func (p splitPool) awaitTurn(ctx context.Context) (*sql.Conn, error) {
	waiting, cancel := context.WithTimeout(ctx, turnTimeout)
	defer cancel()
	conn, err := p.writer.Conn(waiting)
	if errors.Is(err, context.DeadlineExceeded) && ctx.Err() == nil {
		return nil, fmt.Errorf("the database is %w", errUnavailable)
	}
	return conn, err
}

func (p splitPool) ExecContext(ctx context.Context, query string, args ...any) (sql.Result, error) {
	conn, err := p.awaitTurn(ctx)
	if err != nil {
		return nil, err
	}
	defer conn.Close()
	return conn.ExecContext(ctx, query, args...)
}

func (p splitPool) BeginTx(ctx context.Context, options *sql.TxOptions) (*sql.Tx, error) {
	conn, err := p.awaitTurn(ctx)
	if err != nil {
		return nil, err
	}
	// Close waits for the transaction to end, and then hands the connection on.
	defer func() { go conn.Close() }()
	return conn.BeginTx(ctx, options)
}

// SnapshotSQLite copies a database as it stands at one instant, without
// migrating it or holding up those who write to it.
func SnapshotSQLite(ctx context.Context, path, target string) error {
	db, err := sql.Open(sqlite.DriverName, sqliteDSN(path, "mode=rw&_busy_timeout=10000"))
	if err != nil {
		return err
	}
	_, err = db.ExecContext(ctx, "VACUUM INTO ?", target)
	return errors.Join(err, db.Close())
}
