//go:build unix

package store_test

import (
	"io"
	"testing"

	"catseal/internal/store"
)

func TestOnlyTheFirstToJoinIsAlone(t *testing.T) {
	folder, err := store.OpenFolder(t.TempDir())
	must(t, err)
	join := func(wantAlone bool) io.Closer {
		t.Helper()
		alone := false
		membership, err := folder.Join(func() error { alone = true; return nil })
		if must(t, err); alone != wantAlone {
			t.Errorf("alone is %v", alone)
		}
		return membership
	}
	first, second := join(true), join(false)
	must(t, first.Close())
	must(t, join(false).Close())
	must(t, second.Close())
	must(t, join(true).Close())
}

func TestNothingIsDeletedDuringAHold(t *testing.T) {
	folder, err := store.OpenFolder(t.TempDir())
	must(t, err)
	hold, err := folder.HoldDeletions()
	must(t, err)
	save(t, folder, "a", "x")
	if err := folder.Delete(t.Context(), "a"); !store.IsUnavailable(err) {
		t.Errorf("got %v", err)
	}
	must(t, hold.Close())
	must(t, folder.Delete(t.Context(), "a"))
}
