//go:build unix

package systemtest

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"catseal/internal/catalogs"
	"catseal/internal/certificate"
)

func tempFile(t *testing.T, content string) string {
	path := filepath.Join(t.TempDir(), "file")
	must(t, os.WriteFile(path, []byte(content), 0o600))
	return path
}

// wantVerified has portal verify check a certificate against a public key and a catalog.
func wantVerified(t *testing.T, c client, id, publicKey string, catalog file) {
	t.Helper()
	record := c.mustGet("/api/v1/certificates/" + id)
	start(t, "", "verify", "--key", tempFile(t, publicKey), tempFile(t, record), tempFile(t, string(catalog.content))).wantExit(0)
}

func TestBackupOfARunningPortalComesBackWithItsKey(t *testing.T) {
	t.Parallel()
	site, restored, archive := onOneMachine(t), onOneMachine(t), filepath.Join(t.TempDir(), "catseal.tar.gz")
	supplier := site.supplier()
	worker, before := site.start("worker"), site.serve("--workers", "0").as(supplier)
	certified, failed := before.check(clean()), before.check(faulty().gzipped(t))
	publicKey, report := before.mustGet(certificate.KeyPath), before.mustGet(failed.path()+"/report.json")
	worker.kill()
	waiting, arriving := before.mustUpload(clean()), before.sendHalf(clean())

	site.start("backup", archive).wantExit(0)
	_, err := arriving.finish()
	must(t, err)
	if said := site.start("restore", archive).wantExit(2); !strings.Contains(said, "holds data already") {
		t.Errorf("restoring over the original says: %s", said)
	}
	restored.start("restore", archive).wantExit(0)

	after := restored.serve().as(supplier)
	if after.mustGet(failed.path()+"/report.json") != report {
		t.Error("the report has changed")
	}
	wantVerified(t, after, certified.Certificate, publicKey, clean())
	wantVerified(t, after, after.wantOutcome(waiting, catalogs.Passed).Certificate, publicKey, clean())
	if submissions := restored.wantInOrder(); len(submissions) != 3 {
		t.Errorf("%d submissions", len(submissions))
	}
}
