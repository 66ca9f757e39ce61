package store

import (
	"context"
	"database/sql"
	"errors"
	"net/url"
	"os"
	"path/filepath"

	"gorm.io/driver/sqlite"
	"gorm.io/gorm"
)

// Transactions take the write lock as they begin: one that asked for it only
// after reading would fail at once, without waiting, if another had written.
const sqliteOptions = "_journal_mode=WAL&_foreign_keys=on&_busy_timeout=10000&_synchronous=FULL&_txlock=immediate"

const sqliteReaders = 16

func connectSQLite(path string) (*DB, gorm.Dialector, error) {
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		return nil, nil, err
	}
	dsn := "file:" + (&url.URL{Path: filepath.ToSlash(path)}).EscapedPath() + "?" + sqliteOptions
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

func (p splitPool) ExecContext(ctx context.Context, query string, args ...any) (sql.Result, error) {
	return p.writer.ExecContext(ctx, query, args...)
}

func (p splitPool) BeginTx(ctx context.Context, options *sql.TxOptions) (*sql.Tx, error) {
	return p.writer.BeginTx(ctx, options)
}
