package store

import (
	"errors"
	"testing"
)

// disk fails one sync, as a real one reports a lost write only once.
type disk struct{ syncs, failing int }

var errLost = errors.New("input/output error")

func (*disk) Write(p []byte) (int, error) { return len(p), nil }

func (d *disk) Sync() error {
	if d.syncs++; d.syncs == d.failing {
		return errLost
	}
	return nil
}

func TestALargeFileIsSyncedOnTheWayAndNoFailureIsLost(t *testing.T) {
	const strides = 3
	piece := make([]byte, syncStride/4)
	for failing := range strides + 1 {
		d := &disk{failing: failing}
		file := syncAhead{file: d}
		for range 4 * strides {
			if _, err := file.Write(piece); err != nil && !errors.Is(err, errLost) {
				t.Fatal(err)
			}
		}
		switch err := file.Sync(); {
		case failing == 0 && (err != nil || d.syncs != strides):
			t.Errorf("a sound disk was synced %d times, and gave %v", d.syncs, err)
		case failing > 0 && !errors.Is(err, errLost):
			t.Errorf("sync %d failed, but the last one gave %v", failing, err)
		}
	}
}
