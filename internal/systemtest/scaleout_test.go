//go:build unix

package systemtest

import (
	"net/http"
	"strings"
	"sync/atomic"
	"testing"

	"catseal/internal/catalogs"
	"catseal/internal/certificate"
	"catseal/internal/store/storetest"
	"catseal/internal/synthetic"
)

func TestScaleOutLosesNothingWithAWorker(t *testing.T) {
	needPostgres(t)
	t.Parallel()
	// The storage stalls the first run that has stored its findings, so the kill is sure to come mid-job.
	var stalled atomic.Bool
	site := on(t, storetest.Location(t), storetest.Bucket(t, func(s3 http.Handler) http.Handler {
		return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
			if s3.ServeHTTP(w, r); r.Method == http.MethodPut && strings.HasSuffix(r.URL.Path, "/findings") && stalled.CompareAndSwap(false, true) {
				<-r.Context().Done()
			}
		})
	}))
	// These three race to set up the empty database.
	doomed, starting := site.start("worker"), site.start("admin", "create-user", "--email", "admin@example.com", "--role", "admin")
	first := site.serve("--workers", "0")
	starting.wantExit(0)
	second, supplier := site.serve("--workers", "0"), site.supplier()
	clients := []client{first.as(supplier), second.as(supplier)}

	large := generated(t, synthetic.Catalog{Products: 8000})
	interrupted := clients[0].mustUpload(large)
	eventually(t, "the first worker to be mid-job", stalled.Load)
	site.start("worker").awaitLog("started")
	var promises []promise
	for n, f := range []file{clean(), faulty(), faulty().gzipped(t), clean(), faulty(), clean()} {
		promises = append(promises, promise{clients[n%2].mustUpload(f), f.want})
	}
	if status := clients[1].reload(interrupted).Status; status != catalogs.Running {
		t.Fatalf("the check to interrupt is %s", status)
	}
	doomed.kill()

	for n, promised := range promises {
		clients[(n+1)%2].wantOutcome(promised.submission, promised.want)
	}
	certificateID := clients[1].wantOutcome(interrupted, catalogs.Passed).Certificate
	for _, client := range clients {
		client.mustGet("/submissions/" + interrupted.ID) // One session opens pages on both.
		wantVerified(t, client, certificateID, client.mustGet(certificate.KeyPath), large)
	}
	site.wantInOrder()
}

func TestScaleOutRidesOutAStorageOutage(t *testing.T) {
	needPostgres(t)
	t.Parallel()
	var down atomic.Bool
	site := on(t, storetest.Location(t), storetest.Bucket(t, func(s3 http.Handler) http.Handler {
		return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
			if down.Load() {
				w.WriteHeader(http.StatusServiceUnavailable)
				return
			}
			s3.ServeHTTP(w, r)
		})
	}))
	supplier := site.supplier()
	client := site.serve("--workers", "0").as(supplier)
	client.mustGet("/readyz")

	down.Store(true)
	_, err := client.upload("catalog.xml", strings.NewReader("<BMECAT/>"))
	wantRefusal(t, err, http.StatusServiceUnavailable, "busy or out of reach")
	_, err = client.get("/readyz")
	wantRefusal(t, err, http.StatusServiceUnavailable, "does not answer")
	client.mustGet("/healthz")

	down.Store(false)
	site.start("worker")
	wantRecovery(site, client, 0)
}
