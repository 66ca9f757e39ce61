package store_test

import (
	"bytes"
	"errors"
	"io"
	"math/rand/v2"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync/atomic"
	"testing"

	"golang.org/x/sync/errgroup"

	"catseal/internal/store"
	"catseal/internal/store/storetest"
)

func noise(size int) []byte {
	content := make([]byte, size)
	_, _ = rand.NewChaCha8([32]byte{}).Read(content) // It never fails.
	return content
}

// intercept hands the requests of one method to handle, with the server behind it.
func intercept(method string, handle func(server http.Handler, w http.ResponseWriter, r *http.Request)) func(http.Handler) http.Handler {
	return func(server http.Handler) http.Handler {
		return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
			if r.Method == method {
				handle(server, w, r)
			} else {
				server.ServeHTTP(w, r)
			}
		})
	}
}

func saveAndOpen(t *testing.T, files store.Files, content []byte) store.File {
	t.Helper()
	save(t, files, "large", string(content))
	file, err := files.Open(t.Context(), "large")
	must(t, err)
	t.Cleanup(func() { must(t, file.Close()) })
	return file
}

func TestLargeFileIsReadInFewRequests(t *testing.T) {
	t.Parallel()
	var requests atomic.Int64
	files := storetest.Bucket(t, intercept(http.MethodGet, func(server http.Handler, w http.ResponseWriter, r *http.Request) {
		requests.Add(1)
		server.ServeHTTP(w, r)
	})).Open()
	content := noise(24 << 20)
	file := saveAndOpen(t, files, content)

	var readers errgroup.Group
	for _, start := range []int64{0, 10<<20 + 7} {
		readers.Go(func() error {
			var got bytes.Buffer
			_, err := io.CopyBuffer(struct{ io.Writer }{&got}, io.NewSectionReader(file, start, file.Size()), make([]byte, 4096))
			if !bytes.Equal(got.Bytes(), content[start:]) {
				t.Errorf("other bytes came back from %d", start)
			}
			return err
		})
	}
	if must(t, readers.Wait()); requests.Load() > 20 {
		t.Errorf("%d requests", requests.Load())
	}

	random := rand.New(rand.NewPCG(1, 2))
	for range 40 {
		start, got := random.IntN(len(content)), make([]byte, random.IntN(600_000))
		want := content[start:min(start+len(got), len(content))]
		n, err := file.ReadAt(got, int64(start))
		if !bytes.Equal(got[:n], want) || (err != nil) != (n < len(got)) {
			t.Fatalf("%d bytes at %d: got %d, %v", len(got), start, n, err)
		}
	}
}

// breakOff sends half of an answer.
func breakOff(server http.Handler, w http.ResponseWriter, r *http.Request) {
	whole := httptest.NewRecorder()
	server.ServeHTTP(whole, r)
	for name, values := range whole.Header() {
		w.Header()[name] = values
	}
	w.WriteHeader(whole.Code)
	_, _ = w.Write(whole.Body.Bytes()[:whole.Body.Len()/2]) // The client is to fail anyway.
}

func everyOther(fail func(http.Handler, http.ResponseWriter, *http.Request)) func(http.Handler, http.ResponseWriter, *http.Request) {
	var count atomic.Int64
	return func(server http.Handler, w http.ResponseWriter, r *http.Request) {
		if count.Add(1)%2 == 1 {
			fail(server, w, r)
		} else {
			server.ServeHTTP(w, r)
		}
	}
}

func answer(status int) func(http.Handler, http.ResponseWriter, *http.Request) {
	return func(_ http.Handler, w http.ResponseWriter, r *http.Request) {
		_, _ = io.Copy(io.Discard, r.Body) // Or the client would see a reset, not the status.
		w.WriteHeader(status)
	}
}

func TestHiccupsAreRiddenOut(t *testing.T) {
	t.Parallel()
	files := storetest.Bucket(t,
		intercept(http.MethodPut, everyOther(answer(http.StatusServiceUnavailable))),
		intercept(http.MethodGet, everyOther(breakOff))).Open()
	content := noise(9 << 20)
	if got, err := io.ReadAll(store.Reader(saveAndOpen(t, files, content))); err != nil || !bytes.Equal(got, content) {
		t.Errorf("got %d bytes, %v", len(got), err)
	}
}

func TestOutageDoesNotPassForTheEndOfAFile(t *testing.T) {
	t.Parallel()
	files := storetest.Bucket(t, intercept(http.MethodGet, breakOff)).Open()
	_, err := io.ReadAll(store.Reader(saveAndOpen(t, files, noise(1000))))
	if !store.IsUnavailable(err) || errors.Is(err, io.ErrUnexpectedEOF) {
		t.Errorf("got %v", err)
	}
}

func TestFullBucketIsRecognisedAndKeepsNoParts(t *testing.T) {
	t.Parallel()
	var aborted atomic.Bool
	files := storetest.Bucket(t, intercept(http.MethodPut, answer(http.StatusInsufficientStorage)),
		intercept(http.MethodDelete, func(server http.Handler, w http.ResponseWriter, r *http.Request) {
			aborted.Store(r.URL.Query().Has("uploadId"))
			server.ServeHTTP(w, r)
		})).Open()
	if _, err := store.Save(t.Context(), files, "large", bytes.NewReader(noise(9<<20))); !store.IsFull(err) || !aborted.Load() {
		t.Errorf("got %v, aborted is %v", err, aborted.Load())
	}
}

func TestBucketURLs(t *testing.T) {
	good := storetest.Bucket(t).Location
	_, endpoint, _ := strings.Cut(good, "endpoint=")
	t.Setenv("AWS_ENDPOINT_URL", endpoint)
	t.Setenv("AWS_ACCESS_KEY_ID", "")
	for location, want := range map[string]string{
		strings.Replace(good, "@catseal", "@other", 1): "the bucket other does not exist",
		good + "&secret=hush":                          `unknown option "secret"`,
		"s3://catseal":                                 "no access key",
		"s3://key:12/hush@catseal":                     "percent-encoded",
		"s3://key:hush@catseal?endpoint=localhost":     "the endpoint must",
		"s4://key:hush@catseal":                        "give an s3:// URL",
	} {
		if _, err := store.OpenFiles(t.Context(), location); err == nil || !strings.Contains(err.Error(), want) || strings.Contains(err.Error(), "hush") {
			t.Errorf("%s gives %v", location, err)
		}
	}
	t.Setenv("AWS_ACCESS_KEY_ID", "key")
	t.Setenv("AWS_SECRET_ACCESS_KEY", "secret")
	_, err := store.OpenFiles(t.Context(), "s3://catseal?region=us-east-1")
	must(t, err)
}
