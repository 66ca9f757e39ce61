package store

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"io"
	"strings"
	"time"
)

// Files keeps files under keys such as submissions/ID/upload. A file appears
// whole or not at all.
type Files interface {
	// Create starts a file that replaces any other of that key once it is committed.
	Create(ctx context.Context, key string) (Draft, error)
	// Open gives an error that matches [io/fs.ErrNotExist] for an unknown key.
	Open(ctx context.Context, key string) (File, error)
	// Delete removes the file with that key, or all files below it. It is no error if there are none.
	Delete(ctx context.Context, key string) error
	// Stale names the children of a key below which nothing was written since a time.
	Stale(ctx context.Context, key string, since time.Time) ([]string, error)
	// DropDrafts removes what was begun before a time, and neither committed nor discarded.
	DropDrafts(ctx context.Context, before time.Time) error
	// Ping reports whether the storage is reachable.
	Ping(ctx context.Context) error
}

// DraftLifetime is the longest that writing one file may take.
const DraftLifetime = 48 * time.Hour

// OpenFiles opens the bucket at an s3:// URL, or else the folder at that path.
func OpenFiles(ctx context.Context, location string) (files Files, err error) {
	switch path, isFolder := FolderPath(location); {
	case isFolder:
		files, err = OpenFolder(path)
	case strings.HasPrefix(location, "s3://"):
		files, err = OpenBucket(ctx, location)
	default:
		err = errors.New("give an s3:// URL or the path of a folder")
	}
	if err != nil {
		return nil, fmt.Errorf("open file storage: %w", err)
	}
	return files, nil
}

// FolderPath returns the folder that a location for [OpenFiles] names, if it names one.
func FolderPath(location string) (path string, ok bool) {
	path = strings.TrimPrefix(location, "file://")
	return path, !strings.Contains(path, "://") && !strings.HasPrefix(path, "s3:")
}

// Draft is a file being written.
type Draft interface {
	io.Writer
	// Commit returns once the file would survive a power cut.
	Commit() error
	// Discard drops the draft unless it was committed, so it can be deferred.
	Discard()
}

// File is a stored file, safe for concurrent reads.
type File interface {
	io.ReaderAt
	io.Closer
	Size() int64
}

// Saved describes what [Save] wrote.
type Saved struct {
	Size   int64
	SHA256 string
}

const copyBufferSize = 256 << 10

// Save streams content into a file, hashing it on the way. If reading or
// writing fails, nothing is left behind.
func Save(ctx context.Context, files Files, key string, content io.Reader) (Saved, error) {
	draft, err := files.Create(ctx, key)
	if err != nil {
		return Saved{}, err
	}
	defer draft.Discard()
	hash := sha256.New()
	size, err := io.CopyBuffer(io.MultiWriter(draft, hash), content, make([]byte, copyBufferSize))
	if err != nil {
		return Saved{}, err
	}
	return Saved{Size: size, SHA256: hex.EncodeToString(hash.Sum(nil))}, draft.Commit()
}

// Reader reads a file from its start.
func Reader(file File) *io.SectionReader { return io.NewSectionReader(file, 0, file.Size()) }
