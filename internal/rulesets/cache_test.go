package rulesets

import (
	"context"
	"errors"
	"strings"
	"sync"
	"testing"

	"catseal/internal/certify/classification"
)

// cacheUser notes which files were read. Each is named by one letter.
type cacheUser struct {
	cache *systemCache
	read  string
}

func (u *cacheUser) get(t *testing.T, id string, groups int, fault error) {
	file := ClassificationFile{ID: id, Systems: []System{{Size: classification.Size{Groups: groups}}}}
	_, err := u.cache.get(t.Context(), file, func(context.Context, ClassificationFile) ([]*classification.System, error) {
		u.read += id
		return nil, fault
	})
	if !errors.Is(err, fault) {
		t.Errorf("got %v, want %v", err, fault)
	}
}

func TestCacheDropsWhatWasUsedLongestAgo(t *testing.T) {
	user := cacheUser{cache: newSystemCache(10)}
	for id := range strings.SplitSeq("abacab", "") {
		user.get(t, id, 4, nil)
	}
	user.get(t, "X", 50, nil)
	user.get(t, "X", 50, nil)
	user.get(t, "b", 4, nil)
	if want := "abcbXb"; user.read != want || user.cache.weight != 4 {
		t.Errorf("read %s, want %s; the cache holds %d", user.read, want, user.cache.weight)
	}
}

func TestCacheSharesAReadButNotAFailure(t *testing.T) {
	user := cacheUser{cache: newSystemCache(10)}
	user.get(t, "a", 1, errors.New("the storage is away"))
	var checks sync.WaitGroup
	for range 8 {
		checks.Go(func() { user.get(t, "a", 1, nil) })
	}
	checks.Wait()
	if user.read != "aa" {
		t.Errorf("read %s, want aa", user.read)
	}
}
