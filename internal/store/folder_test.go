package store_test

import (
	"errors"
	"io"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/iotest"
	"time"

	"catseal/internal/store"
	"catseal/internal/store/storetest"
)

func TestFilesAreSavedReadAndDeleted(t *testing.T) {
	ctx, files := t.Context(), storetest.Files(t)
	saved, err := store.Save(ctx, files, "a/b/c", strings.NewReader("abc"))
	must(t, err)
	if want := (store.Saved{Size: 3, SHA256: "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad"}); saved != want {
		t.Errorf("saved %+v", saved)
	}
	file, err := files.Open(ctx, "a/b/c")
	must(t, err)
	must(t, errors.Join(iotest.TestReader(store.Reader(file), []byte("abc")), file.Close()))

	for age, want := range map[time.Duration][]string{time.Hour: nil, -time.Hour: {"b"}} {
		if stale, err := files.Stale(ctx, "a", time.Now().Add(-age)); err != nil || !slices.Equal(stale, want) {
			t.Errorf("stale for %v: %v, %v", age, stale, err)
		}
	}

	must(t, files.Delete(ctx, "a/b"))
	if _, err := files.Open(ctx, "a/b/c"); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("after delete: %v", err)
	}
}

func TestBrokenStreamLeavesNoFile(t *testing.T) {
	root := t.TempDir()
	folder, err := store.OpenFolder(root)
	must(t, err)
	broken := io.MultiReader(strings.NewReader("abc"), iotest.ErrReader(io.ErrUnexpectedEOF))
	if _, err := store.Save(t.Context(), folder, "upload", broken); !errors.Is(err, io.ErrUnexpectedEOF) {
		t.Errorf("got %v", err)
	}
	if left, _ := filepath.Glob(filepath.Join(root, "*")); len(left) > 0 {
		t.Errorf("left behind: %v", left)
	}
}

func TestKeysStayWithinTheFolder(t *testing.T) {
	folder, err := store.OpenFolder(filepath.Join(t.TempDir(), "files"))
	must(t, err)
	for _, key := range []string{"", ".", "../x", "a/../../x"} {
		if _, err := folder.Create(t.Context(), key); err == nil {
			t.Errorf("key %q was accepted", key)
		}
	}
}
