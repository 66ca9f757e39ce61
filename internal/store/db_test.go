package store_test

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/sync/errgroup"

	"catseal/internal/store"
	"catseal/internal/store/storetest"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

type note struct{ ID string }

func withNotes(t *testing.T) *store.DB {
	db := storetest.DB(t)
	must(t, db.Conn(t.Context()).Exec("CREATE TABLE notes (id TEXT PRIMARY KEY)").Error)
	return db
}

func countNotes(ctx context.Context, db *store.DB) (count int64) {
	db.Conn(ctx).Model(&note{}).Count(&count)
	return count
}

func TestNestedTransactionsRollBackTogether(t *testing.T) {
	db := withNotes(t)
	refused := errors.New("refused")
	err := db.Tx(t.Context(), func(ctx context.Context) error {
		must(t, db.Tx(ctx, func(ctx context.Context) error { return db.Conn(ctx).Create(&note{"a"}).Error }))
		if inside, outside := countNotes(ctx, db), countNotes(t.Context(), db); inside != 1 || outside != 0 {
			t.Errorf("%d notes inside and %d outside the transaction", inside, outside)
		}
		return refused
	})
	if !errors.Is(err, refused) || countNotes(t.Context(), db) != 0 {
		t.Errorf("not rolled back: %v", err)
	}
}

func TestTransactionsThatReadFirstDoNotCollide(t *testing.T) {
	db := withNotes(t)
	var group errgroup.Group
	for range 40 {
		group.Go(func() error {
			return db.Tx(t.Context(), func(ctx context.Context) error {
				countNotes(ctx, db)
				return db.Conn(ctx).Create(&note{store.NewID()}).Error
			})
		})
	}
	must(t, group.Wait())
	if count := countNotes(t.Context(), db); count != 40 {
		t.Errorf("%d notes", count)
	}
}

func TestErrorsAreRecognised(t *testing.T) {
	conn := withNotes(t).Conn(t.Context())
	if err := conn.Take(&note{}).Error; !store.IsNotFound(err) {
		t.Errorf("empty table: %v", err)
	}
	must(t, conn.Create(&note{"a"}).Error)
	if err := conn.Create(&note{"a"}).Error; !store.IsDuplicate(err) {
		t.Errorf("second insert: %v", err)
	}
}

func TestNewerDatabaseIsRefused(t *testing.T) {
	location := storetest.Location(t)
	db, err := store.Open(t.Context(), location)
	must(t, err)
	must(t, db.Conn(t.Context()).Exec("INSERT INTO goose_db_version (version_id, is_applied) VALUES (99999, true)").Error)
	must(t, db.Close())
	if _, err := store.Open(t.Context(), location); err == nil || !strings.Contains(err.Error(), "newer CatSeal") {
		t.Errorf("got %v", err)
	}
}

func TestSQLiteIsDurableAtAnyPath(t *testing.T) {
	path := filepath.Join(t.TempDir(), "50% of #1?", "portal.db")
	db, err := store.Open(t.Context(), path)
	must(t, err)
	defer db.Close()
	_, err = os.Stat(path)
	must(t, err)
	for pragma, want := range map[string]string{"journal_mode": "wal", "synchronous": "2", "foreign_keys": "1"} {
		var got string
		must(t, db.Conn(t.Context()).Raw("PRAGMA "+pragma).Scan(&got).Error)
		if got != want {
			t.Errorf("%s is %s, want %s", pragma, got, want)
		}
	}
}

func TestMistypedLocationsAreRefusedWithoutThePassword(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, location := range []string{
		"mysql://user:hush@db.invalid/portal", "postgres:/user:hush@db.invalid/portal", "host=db.invalid password=hush",
		"postgres://user:hush%@db.invalid/portal", "postgres://user.invalid:12/hush@db.invalid/portal", "postgres://user:hush@db.invalid/portal?sslmode=maybe",
	} {
		if _, err := store.Open(t.Context(), location); err == nil || !strings.Contains(err.Error(), "postgres://") || strings.Contains(err.Error(), "hush") {
			t.Errorf("%s gives %v", location, err)
		}
	}
}

func TestFullDatabaseIsRecognised(t *testing.T) {
	db, err := store.Open(t.Context(), filepath.Join(t.TempDir(), "portal.db"))
	must(t, err)
	defer db.Close()
	conn := db.Conn(t.Context())
	must(t, conn.Exec("PRAGMA max_page_count = 1").Error)
	if err := conn.Exec("CREATE TABLE large AS SELECT zeroblob(10000000)").Error; !store.IsFull(err) || store.IsUnavailable(err) {
		t.Errorf("got %v", err)
	}
}
