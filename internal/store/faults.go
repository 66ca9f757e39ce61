package store

import (
	"database/sql/driver"
	"errors"
	"slices"
	"strings"
	"syscall"

	"github.com/jackc/pgx/v5/pgconn"
	"github.com/mattn/go-sqlite3"
	"gorm.io/gorm"
)

var (
	errFull        = errors.New("the storage is full")
	errUnavailable = errors.New("busy or out of reach")
)

// IsNotFound reports whether a query for one row found none.
func IsNotFound(err error) bool { return errors.Is(err, gorm.ErrRecordNotFound) }

// IsDuplicate reports whether a write broke a unique constraint. On
// PostgreSQL that also ends the transaction.
func IsDuplicate(err error) bool { return errors.Is(err, gorm.ErrDuplicatedKey) }

// IsFull reports whether the database or the file storage has no room left.
func IsFull(err error) bool {
	const diskFull = "53100"
	noRoom := []error{errFull, syscall.ENOSPC, syscall.EDQUOT, syscall.EFBIG}
	if lite, ok := errors.AsType[sqlite3.Error](err); ok {
		return lite.Code == sqlite3.ErrFull || slices.Contains(noRoom, error(lite.SystemErrno))
	}
	return hasSQLState(err, diskFull) || isAny(err, noRoom...)
}

// IsUnavailable reports whether the database or the file storage is locked or
// out of reach, so that the same work may well succeed later.
func IsUnavailable(err error) bool {
	const connectionFault, deadlock, tooManyConnections, lockTimeout, shuttingDown = "08", "40P01", "53300", "55P03", "57P"
	if lite, ok := errors.AsType[sqlite3.Error](err); ok {
		return lite.Code == sqlite3.ErrBusy || lite.Code == sqlite3.ErrLocked
	}
	return isAny(err, errUnavailable, driver.ErrBadConn) || errors.As(err, new(*pgconn.ConnectError)) ||
		hasSQLState(err, connectionFault, deadlock, tooManyConnections, lockTimeout, shuttingDown)
}

func isAny(err error, targets ...error) bool {
	return slices.ContainsFunc(targets, func(target error) bool { return errors.Is(err, target) })
}

func hasSQLState(err error, prefixes ...string) bool {
	answer, ok := errors.AsType[*pgconn.PgError](err)
	return ok && slices.ContainsFunc(prefixes, func(prefix string) bool { return strings.HasPrefix(answer.Code, prefix) })
}
