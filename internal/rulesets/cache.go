package rulesets

import (
	"context"
	"slices"
	"sync"

	"golang.org/x/sync/semaphore"

	"catseal/internal/certify/classification"
)

// cachedDefinitions bounds the groups, features and values that stay loaded.
// It has room for about five releases of ETIM.
const cachedDefinitions = 200_000

// systemCache keeps the systems of the files used last. The very last stays
// whatever its size: every check that needs it would have to hold it anyway.
type systemCache struct {
	capacity int
	// loading lets one file be read at a time, so that checks which start together share the result.
	loading *semaphore.Weighted

	mutex   sync.Mutex
	entries []cacheEntry // The one used last comes last.
	weight  int
}

type cacheEntry struct {
	fileID  string
	weight  int
	systems []*classification.System
}

type systemReader func(context.Context, ClassificationFile) ([]*classification.System, error)

func newSystemCache(capacity int) *systemCache {
	return &systemCache{capacity: capacity, loading: semaphore.NewWeighted(1)}
}

func (c *systemCache) get(ctx context.Context, file ClassificationFile, read systemReader) ([]*classification.System, error) {
	if systems, ok := c.lookUp(file.ID); ok {
		return systems, nil
	}
	if err := c.loading.Acquire(ctx, 1); err != nil {
		return nil, err
	}
	defer c.loading.Release(1)
	if systems, ok := c.lookUp(file.ID); ok {
		return systems, nil
	}
	systems, err := read(ctx, file)
	if err != nil {
		return nil, err
	}
	entry := cacheEntry{fileID: file.ID, systems: systems}
	for _, system := range file.Systems {
		entry.weight += system.Size.Groups + system.Size.Features + system.Size.Values
	}
	c.add(entry)
	return systems, nil
}

func (c *systemCache) lookUp(fileID string) ([]*classification.System, bool) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	at := slices.IndexFunc(c.entries, func(entry cacheEntry) bool { return entry.fileID == fileID })
	if at < 0 {
		return nil, false
	}
	entry := c.entries[at]
	c.entries = append(slices.Delete(c.entries, at, at+1), entry)
	return entry.systems, true
}

func (c *systemCache) add(entry cacheEntry) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	c.entries, c.weight = append(c.entries, entry), c.weight+entry.weight
	for c.weight > c.capacity && len(c.entries) > 1 {
		c.weight -= c.entries[0].weight
		c.entries = slices.Delete(c.entries, 0, 1)
	}
}
