package store

import (
	"cmp"
	"context"
	"errors"
	"net/url"
	"strings"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/stdlib"
	"gorm.io/driver/postgres"
	"gorm.io/gorm"
)

const (
	postgresConnections = 20
	connectTimeout      = 10 * time.Second
	connectionIdleTime  = 5 * time.Minute
)

// The library's own complaint might quote the password.
var errPostgresURL = errors.New("the URL must look like postgres://user:password@host:5432/name?sslmode=require, " +
	"with special characters in the password percent-encoded, and any certificate files that it names must be readable")

func connectPostgres(location string) (*DB, gorm.Dialector, error) {
	if _, err := parseWithSecret(location); err != nil {
		return nil, nil, errPostgresURL
	}
	config, err := pgx.ParseConfig(location)
	if err != nil {
		return nil, nil, errPostgresURL
	}
	config.ConnectTimeout = cmp.Or(config.ConnectTimeout, connectTimeout)
	pool := stdlib.OpenDB(*config, stdlib.OptionAfterConnect(func(ctx context.Context, conn *pgx.Conn) error {
		// Requests that waited for good on a locked table would use up the pool.
		_, err := conn.Exec(ctx, "SET lock_timeout = '15s'")
		return err
	}))
	pool.SetMaxOpenConns(postgresConnections)
	pool.SetMaxIdleConns(postgresConnections)
	pool.SetConnMaxIdleTime(connectionIdleTime)
	return &DB{dialect: Postgres, writer: pool, readers: pool}, postgres.New(postgres.Config{Conn: pool}), nil
}

// parseWithSecret refuses a URL in which a / ? or # has cut the password short.
// Its pieces would be taken for a host and a path, and be repeated in errors.
func parseWithSecret(location string) (*url.URL, error) {
	address, err := url.Parse(location)
	if err != nil {
		return nil, errors.New("not a URL")
	}
	cutShort := strings.Contains(address.EscapedPath()+address.Fragment, "@")
	for option := range strings.SplitSeq(address.RawQuery, "&") {
		name, _, _ := strings.Cut(option, "=")
		cutShort = cutShort || strings.Contains(name, "@")
	}
	if cutShort {
		return nil, errors.New("an @ follows the host")
	}
	return address, nil
}
