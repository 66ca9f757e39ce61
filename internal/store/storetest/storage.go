package storetest

import (
	"io/fs"
	"net/http"
	"net/http/httptest"
	"os"
	"testing"

	"github.com/johannesboyne/gofakes3"
	"github.com/johannesboyne/gofakes3/backend/s3mem"

	"catseal/internal/store"
)

// S3Secret is the secret key in the location of every [Bucket].
const S3Secret = "s3-secret-of-the-test"

// Storage is an empty place for files that goes away with the test.
type Storage struct {
	// Location is what [store.OpenFiles] takes.
	Location string
	// Keys lists what is stored, in order.
	Keys func() []string
	t    testing.TB
}

// NewStorage returns a [Bucket] where tests run on PostgreSQL, and else a [Folder].
func NewStorage(t testing.TB) Storage {
	t.Helper()
	if os.Getenv(PostgresVariable) != "" {
		return Bucket(t)
	}
	return Folder(t, t.TempDir())
}

// Files opens a [NewStorage].
func Files(t testing.TB) store.Files {
	t.Helper()
	return NewStorage(t).Open()
}

// Open connects to the storage.
func (s Storage) Open() store.Files {
	s.t.Helper()
	files, err := store.OpenFiles(s.t.Context(), s.Location)
	must(s.t, err)
	return files
}

// Folder is the storage at a path.
func Folder(t testing.TB, path string) Storage {
	return Storage{t: t, Location: path, Keys: func() (keys []string) {
		must(t, fs.WalkDir(os.DirFS(path), ".", func(key string, entry fs.DirEntry, err error) error {
			if err == nil && !entry.IsDir() {
				keys = append(keys, key)
			}
			return err
		}))
		return keys
	}}
}

// Bucket starts an S3 server on loopback. Middleware can watch or disturb its requests.
func Bucket(t testing.TB, middleware ...func(http.Handler) http.Handler) Storage {
	t.Helper()
	const name, prefix = "catseal", "portal/"
	backend := s3mem.New()
	must(t, backend.CreateBucket(name))
	handler := gofakes3.New(backend).Server()
	for _, wrap := range middleware {
		handler = wrap(handler)
	}
	server := httptest.NewServer(handler)
	t.Cleanup(server.Close)
	location := "s3://test:" + S3Secret + "@" + name + "/" + prefix + "?region=us-east-1&endpoint=" + server.URL
	return Storage{t: t, Location: location, Keys: func() (keys []string) {
		listing, err := backend.ListBucket(name, nil, gofakes3.ListBucketPage{})
		must(t, err)
		for _, object := range listing.Contents {
			keys = append(keys, object.Key[len(prefix):])
		}
		return keys
	}}
}
