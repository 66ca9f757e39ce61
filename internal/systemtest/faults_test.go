//go:build unix

package systemtest

import (
	"bytes"
	"context"
	"errors"
	"net/http"
	"strings"
	"testing"

	"catseal/internal/app"
	"catseal/internal/catalogs"
	"catseal/internal/synthetic"
)

func wantRefusal(t *testing.T, err error, status int, saying string) {
	t.Helper()
	if refusal, _ := errors.AsType[refusalError](err); refusal.status != status || !strings.Contains(refusal.body, saying) {
		t.Errorf("want status %d and %q, got %v", status, saying, err)
	}
}

// wantRecovery checks that the server goes on, and that the fault has left so many submissions and nothing else.
func wantRecovery(site *installation, client client, left int) {
	site.t.Helper()
	client.check(clean())
	if submissions := site.wantInOrder(); len(submissions) != left+1 {
		site.t.Errorf("%d submissions", len(submissions))
	}
}

// A cap on the size of files fails a write as a full disk does, and takes no privileges.
func TestFullDisk(t *testing.T) {
	t.Parallel()
	site := onOneMachine(t)
	supplier := site.supplier()
	site.ulimit = "-f 8192" // 4 or 8 MiB, by the shell.
	client := site.serve().as(supplier)
	large := generated(t, synthetic.Catalog{Products: 4000})

	_, err := client.upload(large.name, bytes.NewReader(large.content))
	wantRefusal(t, err, http.StatusServiceUnavailable, "run out of storage space")

	// This one fits, but its findings do not.
	faults := generated(t, synthetic.Catalog{Products: 1})
	faults.content = bytes.Replace(faults.content, []byte("</T_NEW_CATALOG>"), append(bytes.Repeat([]byte("<X/><PRODUCT/>"), 250_000), "</T_NEW_CATALOG>"...), 1)
	broken := client.wantOutcome(client.mustUpload(faults), catalogs.Errored)
	if page := client.mustGet("/submissions/" + broken.ID); !strings.Contains(page, "could not be finished") {
		t.Errorf("the page says: %s", page)
	}
	wantRecovery(site, client, 1)
}

func TestDroppedUpload(t *testing.T) {
	t.Parallel()
	site := onOneMachine(t)
	supplier := site.supplier()
	s := site.serve()
	upload := s.as(supplier).sendHalf(generated(t, synthetic.Catalog{Products: 500}))
	eventually(t, "the upload to arrive", func() bool { return len(site.submissionFiles()) > 0 })
	upload.body.CloseWithError(errors.New("the line is dead"))
	s.awaitLog("route=/api/v1/submissions status=422")
	wantRecovery(site, s.as(supplier), 0)
}

func TestLockedDatabase(t *testing.T) {
	t.Parallel()
	site := onOneMachine(t)
	supplier := site.supplier()
	client := site.serve().as(supplier)
	earlier := client.check(faulty())
	upload := client.sendHalf(clean())
	eventually(t, "the upload to arrive", func() bool { return strings.Contains(strings.Join(site.submissionFiles(), " "), ".draft") })

	site.inspect(func(other *app.App) {
		must(t, other.DB.Tx(t.Context(), func(context.Context) error {
			client.mustGet("/submissions/" + earlier.ID) // Reading goes on.
			_, err := upload.finish()
			wantRefusal(t, err, http.StatusServiceUnavailable, "busy or out of reach")
			return nil
		}))
	})
	wantRecovery(site, client, 1)
}
