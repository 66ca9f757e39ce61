package store

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
)

type lockMode int

const (
	shared    lockMode = 0
	exclusive lockMode = 1
	// atOnce gives errLockTaken rather than waiting.
	atOnce lockMode = 2
)

// lockName is the file that every process holds while it may write to the folder.
const lockName = ".lock"

var errLockTaken = errors.New("another process holds the lock")

// Join announces this process as one that writes to the folder, until the
// result is closed. If there is no other, nothing can be under way, and ifAlone
// runs while any newcomer waits. On a file system without locks it never runs.
func (f *Folder) Join(ifAlone func() error) (io.Closer, error) {
	file, err := os.OpenFile(filepath.Join(f.root, lockName), os.O_CREATE|os.O_RDWR, 0o600)
	if err != nil {
		return nil, fmt.Errorf("lock the file storage: %w", err)
	}
	if lock(file, exclusive|atOnce) == nil {
		if err := ifAlone(); err != nil {
			return nil, errors.Join(err, file.Close())
		}
	}
	_ = lock(file, shared) // Where this fails, nobody gets the exclusive lock either.
	return file, nil
}

// HoldDeletions makes [Folder.Delete] fail in all processes, until the result
// is closed. So every file that the database names now stays to be copied.
func (f *Folder) HoldDeletions() (io.Closer, error) { return f.lockRoot(exclusive) }

func (f *Folder) lockRoot(mode lockMode) (*os.File, error) {
	root, err := os.Open(f.root)
	if err != nil {
		return nil, err
	}
	if err := lock(root, mode); errors.Is(err, errLockTaken) {
		return nil, errors.Join(fmt.Errorf("%w: nothing is deleted while a backup runs", errUnavailable), root.Close())
	}
	return root, nil
}
