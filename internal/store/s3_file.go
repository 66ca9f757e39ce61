package store

import (
	"context"
	"errors"
	"io"
	"io/fs"
	"slices"
	"sync"

	"github.com/minio/minio-go/v7"
)

const (
	smallestWindow = 256 << 10
	largestWindow  = 16 << 20
	// keptWindows lets a few readers move through one file without undoing each other.
	keptWindows = 4
)

// bucketFile reads through windows that it keeps in memory. A jump costs one
// small request, and reading on doubles the window, so a gigabyte takes about 70.
type bucketFile struct {
	ctx          context.Context
	bucket       *Bucket
	object, etag string
	size         int64

	mutex sync.Mutex
	// windows has the one that was used last at its end.
	windows []window
}

type window struct {
	start   int64
	content []byte
}

func (w window) end() int64 { return w.start + int64(len(w.content)) }

func (f *bucketFile) Size() int64 { return f.size }

func (f *bucketFile) Close() error {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	f.windows = nil
	return nil
}

func (f *bucketFile) ReadAt(p []byte, offset int64) (n int, err error) {
	if offset < 0 {
		return 0, fs.ErrInvalid
	}
	f.mutex.Lock()
	defer f.mutex.Unlock()
	for n < len(p) {
		at := offset + int64(n)
		if at >= f.size {
			return n, io.EOF
		}
		w, found := f.take(func(w window) bool { return w.start <= at && at < w.end() })
		if !found {
			w = f.plan(at)
			if err := f.fill(w); err != nil {
				return n, bucketError("read "+f.object, err)
			}
		}
		f.windows = append(f.windows, w)
		n += copy(p[n:], w.content[at-w.start:])
	}
	return n, nil
}

// take removes the first window that matches.
func (f *bucketFile) take(matches func(window) bool) (w window, found bool) {
	at := slices.IndexFunc(f.windows, matches)
	if at < 0 {
		return w, false
	}
	w = f.windows[at]
	f.windows = slices.Delete(f.windows, at, at+1)
	return w, true
}

// plan returns an unfilled window around an offset, in place of the one that
// it continues or else of the oldest.
func (f *bucketFile) plan(offset int64) window {
	start, length := offset-offset%smallestWindow, int64(smallestWindow)
	old, continues := f.take(func(w window) bool { return w.end() == start })
	if continues {
		length = min(2*int64(len(old.content)), largestWindow)
	} else if len(f.windows) == keptWindows {
		f.windows = slices.Delete(f.windows, 0, 1)
	}
	length = min(length, f.size-start)
	return window{start: start, content: slices.Grow(old.content[:0], int(length))[:length]}
}

// fill asks again if an answer breaks off: the library retries only until one begins.
func (f *bucketFile) fill(w window) (err error) {
	var options minio.GetObjectOptions
	// The tag keeps the parts of two versions of a file from being mixed.
	if err := errors.Join(options.SetRange(w.start, w.end()-1), options.SetMatchETag(f.etag)); err != nil {
		return err
	}
	ctx, cancel := context.WithTimeout(f.ctx, transferTimeout)
	defer cancel()
	for range requestAttempts {
		var body io.ReadCloser
		if body, _, _, err = f.bucket.core.GetObject(ctx, f.bucket.name, f.object, options); err != nil {
			return err
		}
		_, err = io.ReadFull(body, w.content)
		if _ = body.Close(); err == nil {
			break
		}
	}
	return err
}
