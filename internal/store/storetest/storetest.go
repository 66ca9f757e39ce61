// Package storetest gives each test a real database and file storage of its own.
package storetest

import (
	"context"
	"database/sql"
	"net/url"
	"os"
	"path/filepath"
	"sync"
	"testing"

	"catseal/internal/store"
)

// PostgresVariable names the environment variable that holds the URL of a
// PostgreSQL server. If it is set, tests run there and on an S3 server,
// instead of on SQLite and a folder.
const PostgresVariable = "CATSEAL_TEST_POSTGRES"

// DB returns an empty, migrated database that goes away with the test.
func DB(t testing.TB) *store.DB {
	t.Helper()
	db, err := store.Open(t.Context(), Location(t))
	must(t, err)
	t.Cleanup(func() { must(t, db.Close()) })
	return db
}

// Location returns what [store.Open] takes to open a fresh database.
func Location(t testing.TB) string {
	t.Helper()
	if server := os.Getenv(PostgresVariable); server != "" {
		return createPostgres(t, server)
	}
	content, err := migratedSQLite()
	must(t, err)
	path := filepath.Join(t.TempDir(), "test.db")
	must(t, os.WriteFile(path, content, 0o600))
	return path
}

// migratedSQLite migrates once, so that each test only copies a file.
var migratedSQLite = sync.OnceValues(func() ([]byte, error) {
	dir, err := os.MkdirTemp("", "catseal-test-")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(dir)
	path := filepath.Join(dir, "template.db")
	db, err := store.Open(context.Background(), path)
	if err != nil {
		return nil, err
	}
	if err := db.Close(); err != nil {
		return nil, err
	}
	return os.ReadFile(path)
})

func createPostgres(t testing.TB, server string) string {
	t.Helper()
	location, err := url.Parse(server)
	must(t, err)
	admin, err := sql.Open("pgx", server)
	must(t, err)
	name := "test_" + store.NewID()
	_, err = admin.ExecContext(t.Context(), "CREATE DATABASE "+name)
	must(t, err)
	t.Cleanup(func() {
		defer admin.Close()
		_, err := admin.Exec("DROP DATABASE " + name + " WITH (FORCE)")
		must(t, err)
	})
	location.Path = "/" + name
	return location.String()
}

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
