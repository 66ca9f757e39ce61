package store

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"io"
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
	// Ping reports whether the storage is reachable.
	Ping(ctx context.Context) error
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
