//go:build unix

package systemtest

import (
	"encoding/json"
	"net"
	"net/http"
	"net/url"
	"regexp"
	"strings"
	"syscall"
	"testing"

	"catseal/internal/accounts/accountstest"
	"catseal/internal/app"
	"catseal/internal/catalogs"
	"catseal/internal/store/storetest"
	"catseal/web/webtest"
)

func TestMetricsHaveAnAddressOfTheirOwn(t *testing.T) {
	t.Parallel()
	site := onOneMachine(t)
	supplier := site.supplier()
	s := site.serve("--metrics-addr", "127.0.0.1:0")
	checked := s.as(supplier).check(faulty())
	webtest.NewClient(t, s.url).Get("/metrics").WantStatus(http.StatusNotFound)
	site.wantInOrder()

	monitor := webtest.NewClient(t, s.awaitLog(`metrics=(\S+)/metrics`))
	monitor.Get("/readyz").WantStatus(http.StatusOK)
	monitor.Get("/metrics").WantNo(checked.ID, `route="/metrics"`).Want(
		`catseal_request_duration_seconds_count{method="POST",route="/api/v1/submissions",status="202"} 1`,
		`catseal_job_duration_seconds_count{kind="catalogs.check",outcome="done"} 1`,
		`catseal_submissions{status="failed"} 1`, `catseal_jobs_waiting{lane="quick"} 0`, "go_goroutines")
}

// withPassword gives a PostgreSQL URL a password, which a server that trusts loopback ignores.
func withPassword(t *testing.T, database string) (location, password string) {
	address, err := url.Parse(database)
	if must(t, err); address.User == nil {
		return database, ""
	}
	password, has := address.User.Password()
	if !has {
		password = "database-secret-of-the-test"
		address.User = url.UserPassword(address.User.Username(), password)
	}
	return address.String(), password
}

func TestLogIsStructuredAndHoldsNoSecret(t *testing.T) {
	t.Parallel()
	database, databasePassword := withPassword(t, storetest.Location(t))
	site := on(t, database, storetest.Bucket(t))
	supplier := site.supplier()
	const mailPassword = "mail-secret-of-the-test"
	s := site.serve("--log-format", "json", "--log-level", "debug", "--smtp", "smtp://clerk:"+mailPassword+"@"+hangingUp(t))
	eventually(t, "the setup link", func() bool { return strings.Contains(s.stdout.String(), "token=") })
	setupLink := regexp.MustCompile(`http\S+token=\w+`).FindString(s.stdout.String())

	admin, visitor := webtest.NewClient(t, s.url), webtest.NewClient(t, s.url)
	admin.Get(setupLink).Submit("Create account", webtest.Fields{"name": "Example Administrator", "email": "admin@example.com", "password": accountstest.Password})
	s.as(supplier).mustGet("/submissions/" + s.as(supplier).check(clean()).ID)
	s.awaitLog(`job failed.*"mail"`)

	// An error about a trial's lost file would name its link.
	trial := visitor.Get("/").Submit("A clean catalog", nil)
	trialID := strings.TrimPrefix(trial.URL.Path, "/submissions/")
	site.inspect(func(portal *app.App) {
		_, err := portal.Catalogs.Await(t.Context(), supplier.Actor, catalogs.SubmissionID(trialID), patience)
		must(t, err)
		must(t, portal.Files.Delete(t.Context(), "submissions/"+trialID))
	})
	reference := trial.Reload().WantStatus(http.StatusInternalServerError).Header.Get("X-Request-Id")
	s.awaitLog(`"ERROR".*"id":"` + reference + `".*"error":`)
	s.signal(syscall.SIGTERM)
	s.wantExit(0)

	secrets := []string{
		databasePassword, storetest.S3Secret, mailPassword, accountstest.Password, accountstest.Secret(t, setupLink),
		supplier.Secret, supplier.token, trialID,
	}
	for line := range strings.Lines(s.log.String()) {
		if !json.Valid([]byte(line)) {
			t.Errorf("not JSON: %s", line)
		}
		for _, secret := range secrets {
			if secret != "" && strings.Contains(line, secret) {
				t.Errorf("%s is in: %s", secret, line)
			}
		}
	}
}

// hangingUp returns the address of a server that ends each connection at once.
func hangingUp(t *testing.T) string {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	must(t, err)
	t.Cleanup(func() { listener.Close() })
	go func() {
		for conn, err := listener.Accept(); err == nil; conn, err = listener.Accept() {
			conn.Close()
		}
	}()
	return listener.Addr().String()
}
