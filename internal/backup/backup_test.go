package backup_test

import (
	"archive/tar"
	"bytes"
	"compress/gzip"
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/sync/errgroup"

	"catseal/internal/backup"
	"catseal/internal/store"
	"catseal/internal/store/storetest"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func ok(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func refused(t *testing.T, err error, want string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("got %v, want %q", err, want)
	}
}

// dataFolder is a default installation, or the place for one.
type dataFolder string

func newDataFolder(t *testing.T) dataFolder { return dataFolder(filepath.Join(t.TempDir(), "data")) }

func (d dataFolder) database() string { return filepath.Join(string(d), "portal.db") }
func (d dataFolder) files() string    { return filepath.Join(string(d), "files") }

func (d dataFolder) installation() backup.Installation {
	return must(backup.Locate(d.database(), d.files()))
}

func (d dataFolder) open(t *testing.T) (*store.DB, store.Files) {
	db := must(store.Open(t.Context(), d.database()))
	t.Cleanup(func() { ok(t, db.Close()) })
	return db, must(store.OpenFolder(d.files()))
}

// replaceNotes does as the services do: it stores a file before its row, and deletes it after.
func replaceNotes(ctx context.Context, db *store.DB, files store.Files) error {
	for n := 0; ctx.Err() == nil; n++ {
		key := fmt.Sprint("notes/", n)
		if _, err := store.Save(ctx, files, key, strings.NewReader(key)); err != nil {
			return err
		}
		if err := db.Conn(context.WithoutCancel(ctx)).Exec("UPDATE notes SET file = ?", key).Error; err != nil {
			return err
		}
		if err := files.Delete(ctx, fmt.Sprint("notes/", n-1)); err != nil && !store.IsUnavailable(err) {
			return err
		}
	}
	return nil
}

func withOneNote(t *testing.T) (dataFolder, *store.DB, store.Files) {
	source := newDataFolder(t)
	db, files := source.open(t)
	must(store.Save(t.Context(), files, "notes/first", strings.NewReader("notes/first")))
	ok(t, db.Conn(t.Context()).Exec("CREATE TABLE notes AS SELECT 'notes/first' AS file").Error)
	return source, db, files
}

func TestBackupOfABusyInstallationHasEveryFileThatItNames(t *testing.T) {
	t.Parallel()
	source, db, files := withOneNote(t)
	busy, stop := context.WithCancel(t.Context())
	var writer errgroup.Group
	writer.Go(func() error { return replaceNotes(busy, db, files) })
	defer func() { stop(); ok(t, writer.Wait()) }()

	archive := filepath.Join(t.TempDir(), "catseal.tar.gz")
	for range 5 {
		target := newDataFolder(t)
		written, restored := must(source.installation().Create(t.Context(), archive)), must(target.installation().Restore(t.Context(), archive))
		db, _ := target.open(t)
		var key string
		ok(t, db.Conn(t.Context()).Raw("SELECT file FROM notes").Scan(&key).Error)
		if content, err := os.ReadFile(filepath.Join(target.files(), key)); string(content) != key || written != restored {
			t.Errorf("%s holds %q (%v); wrote %+v, restored %+v", key, content, err, written, restored)
		}
	}
	if left := must(os.ReadDir(filepath.Dir(archive))); len(left) != 1 {
		t.Errorf("beside the archive: %v", left)
	}
}

func tarGzip(namesAndContents ...string) []byte {
	var out bytes.Buffer
	packed := gzip.NewWriter(&out)
	archive := tar.NewWriter(packed)
	for rest := namesAndContents; len(rest) > 0; rest = rest[2:] {
		must(archive, archive.WriteHeader(&tar.Header{Name: rest[0], Size: int64(len(rest[1]))}))
		must(archive.Write([]byte(rest[1])))
	}
	return must(&out, errors.Join(archive.Close(), packed.Close())).Bytes()
}

func TestBadArchiveRestoresNothing(t *testing.T) {
	t.Parallel()
	source, db, _ := withOneNote(t)
	archive := filepath.Join(t.TempDir(), "catseal.tar.gz")
	take := func() []byte {
		must(source.installation().Create(t.Context(), archive))
		return must(os.ReadFile(archive))
	}
	sound := take()
	// One changed bit may well unpack to the same zeros.
	garbled := func(at, length int) []byte {
		content := bytes.Clone(sound)
		for i := range length {
			content[at+i] ^= 0x55
		}
		return content
	}
	ok(t, db.Conn(t.Context()).Exec("INSERT INTO goose_db_version (version_id, is_applied) VALUES (99999, true)").Error)
	for _, test := range []struct {
		content []byte
		want    string
	}{
		{take(), "newer CatSeal"},
		{nil, "not a CatSeal backup"},
		{tarGzip("readme", "x"), "not a CatSeal backup"},
		{tarGzip("catseal-backup", "2\n"), "newer CatSeal"},
		{tarGzip("catseal-backup", "1\n", "files/a", "x"), "no database"},
		{tarGzip("catseal-backup", "1\n", "portal.db", ""), "no database"},
		{tarGzip("catseal-backup", "1\n", "files/../../a", "x"), "unknown entry"},
		{sound[:len(sound)*3/4], "damaged"},
		{sound[:len(sound)-1], "damaged"},
		{garbled(len(sound)*3/4, 200), "damaged"},
		{garbled(len(sound)-6, 1), "damaged"},
	} {
		target := newDataFolder(t)
		ok(t, os.WriteFile(archive, test.content, 0o600))
		_, err := target.installation().Restore(t.Context(), archive)
		refused(t, err, test.want)
		if left := storetest.Folder(t, filepath.Dir(string(target))).Keys(); len(left) > 0 {
			t.Errorf("after %v, these are left: %v", err, left)
		}
	}
}

func TestNothingIsOverwritten(t *testing.T) {
	t.Parallel()
	source, _, _ := withOneNote(t)
	archive := filepath.Join(t.TempDir(), "catseal.tar.gz")
	must(source.installation().Create(t.Context(), archive))
	other := newDataFolder(t)
	for _, target := range [][2]string{{source.database(), other.files()}, {other.database(), source.files()}} {
		_, err := must(backup.Locate(target[0], target[1])).Restore(t.Context(), archive)
		refused(t, err, "holds data already")
	}
	for path, want := range map[string]string{source.database(): "not a CatSeal backup", filepath.Join(source.files(), "b"): "within the files"} {
		_, err := source.installation().Create(t.Context(), path)
		refused(t, err, want)
	}
	_, err := other.installation().Create(t.Context(), archive)
	refused(t, err, "no installation")
	_, err = backup.Locate("postgres://db.invalid/portal", other.files())
	refused(t, err, "pg_dump")
}
