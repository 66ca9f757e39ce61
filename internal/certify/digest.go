package certify

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"hash"
	"io"
	"sync"
)

// digest hashes a file as the check reads it. That spares a second pass, and
// puts the work on the scanner's goroutine, which has time to spare.
type digest struct {
	file io.ReaderAt
	size int64

	mutex  sync.Mutex // Media are read from another goroutine than the document.
	sum    hash.Hash
	hashed int64
}

func newDigest(file io.ReaderAt, size int64) *digest {
	return &digest{file: file, size: size, sum: sha256.New()}
}

// ReadAt hashes whatever it reads that continues what has been hashed.
func (d *digest) ReadAt(p []byte, offset int64) (int, error) {
	n, err := d.file.ReadAt(p, offset)
	d.mutex.Lock()
	defer d.mutex.Unlock()
	if end := min(offset+int64(n), d.size); offset <= d.hashed && d.hashed < end {
		d.sum.Write(p[d.hashed-offset : end-offset])
		d.hashed = end
	}
	return n, err
}

// finish reads what the check did not read in order, and returns the hash.
func (d *digest) finish(ctx context.Context) (string, error) {
	buffer := make([]byte, min(d.size-d.hashed, 256<<10))
	for d.hashed < d.size {
		if err := ctx.Err(); err != nil {
			return "", err
		}
		want := min(int64(len(buffer)), d.size-d.hashed)
		if n, err := d.ReadAt(buffer[:want], d.hashed); int64(n) < want {
			return "", err
		}
	}
	return hex.EncodeToString(d.sum.Sum(nil)), nil
}
