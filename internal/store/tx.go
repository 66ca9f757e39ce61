package store

import (
	"context"
	"database/sql"

	"gorm.io/gorm"
)

type txKey struct{ db *DB }

// Conn starts a query: within the context's transaction, if it has one.
func (db *DB) Conn(ctx context.Context) *gorm.DB {
	if tx, ok := ctx.Value(txKey{db}).(*gorm.DB); ok {
		return tx.WithContext(ctx)
	}
	return db.orm.WithContext(ctx)
}

// Tx runs work in a write transaction, and commits unless work fails or
// panics. The transaction travels in the context that work is given, so every
// query, queued job and nested Tx joins it rather than waiting for it.
// SQLite has one writer at a time: do nothing slow in work.
func (db *DB) Tx(ctx context.Context, work func(ctx context.Context) error) error {
	if _, joined := db.SQLTx(ctx); joined {
		return work(ctx)
	}
	return db.orm.WithContext(ctx).Transaction(func(tx *gorm.DB) error {
		return work(context.WithValue(ctx, txKey{db}, tx))
	})
}

// SQLTx returns the context's transaction, for libraries that do not speak gorm.
func (db *DB) SQLTx(ctx context.Context) (*sql.Tx, bool) {
	tx, ok := ctx.Value(txKey{db}).(*gorm.DB)
	if !ok {
		return nil, false
	}
	sqlTx, ok := tx.Statement.ConnPool.(*sql.Tx)
	return sqlTx, ok
}
