package store_test

import (
	"errors"
	"io"
	"io/fs"
	"slices"
	"strings"
	"testing"
	"testing/iotest"
	"time"

	"catseal/internal/store"
	"catseal/internal/store/storetest"
)

// onEachStorage runs a test on a folder and on a bucket, which must behave alike.
func onEachStorage(t *testing.T, test func(t *testing.T, files store.Files, keys func() []string)) {
	for name, open := range map[string]func(*testing.T) storetest.Storage{
		"folder": func(t *testing.T) storetest.Storage { return storetest.Folder(t, t.TempDir()) },
		"bucket": func(t *testing.T) storetest.Storage { return storetest.Bucket(t) },
	} {
		t.Run(name, func(t *testing.T) {
			storage := open(t)
			test(t, storage.Open(), storage.Keys)
		})
	}
}

func save(t *testing.T, files store.Files, key, content string) store.Saved {
	t.Helper()
	saved, err := store.Save(t.Context(), files, key, strings.NewReader(content))
	must(t, err)
	return saved
}

func TestFilesAreSavedAndRead(t *testing.T) {
	onEachStorage(t, func(t *testing.T, files store.Files, _ func() []string) {
		if saved := save(t, files, "a/b", "abc"); saved != (store.Saved{Size: 3, SHA256: "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad"}) {
			t.Errorf("saved %+v", saved)
		}
		for _, content := range []string{"", "replaced"} {
			save(t, files, "a/b", content)
			file, err := files.Open(t.Context(), "a/b")
			must(t, err)
			must(t, errors.Join(iotest.TestReader(store.Reader(file), []byte(content)), file.Close()))
		}
		if _, err := files.Open(t.Context(), "a/c"); !errors.Is(err, fs.ErrNotExist) {
			t.Errorf("an unknown key gives %v", err)
		}
	})
}

func TestFilesAreListedAndDeletedByWholeNames(t *testing.T) {
	onEachStorage(t, func(t *testing.T, files store.Files, keys func() []string) {
		for _, key := range []string{"a/b/1", "a/b/2/3", "a/bb/1", "a/c", "ab/d"} {
			save(t, files, key, "x")
		}
		for age, want := range map[time.Duration][]string{time.Hour: nil, -time.Hour: {"b", "bb", "c"}} {
			if stale, err := files.Stale(t.Context(), "a", time.Now().Add(-age)); err != nil || !slices.Equal(stale, want) {
				t.Errorf("stale for %v: %v, %v", age, stale, err)
			}
		}
		for _, key := range []string{"a/b", "a/c", "unknown"} {
			must(t, files.Delete(t.Context(), key))
		}
		if left := keys(); !slices.Equal(left, []string{"a/bb/1", "ab/d"}) {
			t.Errorf("left: %v", left)
		}
	})
}

func TestBrokenStreamLeavesNoFile(t *testing.T) {
	onEachStorage(t, func(t *testing.T, files store.Files, keys func() []string) {
		broken := io.MultiReader(strings.NewReader("abc"), iotest.ErrReader(io.ErrUnexpectedEOF))
		if _, err := store.Save(t.Context(), files, "upload", broken); !errors.Is(err, io.ErrUnexpectedEOF) || len(keys()) > 0 {
			t.Errorf("got %v, and the files %v", err, keys())
		}
	})
}

func TestOnlyOldDraftsAreDropped(t *testing.T) {
	onEachStorage(t, func(t *testing.T, files store.Files, keys func() []string) {
		must(t, files.DropDrafts(t.Context(), time.Now()))
		for key, age := range map[string]time.Duration{"kept": time.Hour, "dropped": -time.Hour} {
			draft, err := files.Create(t.Context(), key)
			must(t, err)
			_, err = draft.Write(make([]byte, 9<<20))
			must(t, errors.Join(err, files.DropDrafts(t.Context(), time.Now().Add(-age))))
			if err := draft.Commit(); (err == nil) != (key == "kept") {
				t.Errorf("committing %s gives %v", key, err)
			}
		}
		if left := keys(); !slices.Equal(left, []string{"kept"}) {
			t.Errorf("left: %v", left)
		}
	})
}

func TestKeysStayWithinTheStorage(t *testing.T) {
	onEachStorage(t, func(t *testing.T, files store.Files, _ func() []string) {
		for _, key := range []string{"", ".", "../x", "a/../../x"} {
			if _, err := files.Create(t.Context(), key); err == nil {
				t.Errorf("key %q was accepted", key)
			}
		}
	})
}

func TestStorageIsRefusedToAnotherDatabase(t *testing.T) {
	onEachStorage(t, func(t *testing.T, files store.Files, _ func() []string) {
		own := storetest.DB(t)
		must(t, errors.Join(store.Pair(t.Context(), own, files), store.Pair(t.Context(), own, files)))
		if err := store.Pair(t.Context(), storetest.DB(t), files); err == nil || !strings.Contains(err.Error(), "another database") {
			t.Errorf("got %v", err)
		}
	})
}
