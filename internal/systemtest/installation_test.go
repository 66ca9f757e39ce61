//go:build unix

package systemtest

import (
	"log/slog"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"catseal/internal/accounts"
	"catseal/internal/accounts/accountstest"
	"catseal/internal/app"
	"catseal/internal/catalogs"
	"catseal/internal/clock"
	"catseal/internal/jobs/jobstest"
	"catseal/internal/store/storetest"
)

// installation is a database and a file storage, on which processes are started.
type installation struct {
	t        testing.TB
	database string
	storage  storetest.Storage
	flags    []string
	// ulimit holds for the processes that are started from now on.
	ulimit string
}

// onOneMachine is the default: SQLite and a folder.
func onOneMachine(t testing.TB) *installation {
	data := filepath.Join(t.TempDir(), "data")
	return &installation{
		t: t, database: filepath.Join(data, "portal.db"), storage: storetest.Folder(t, filepath.Join(data, "files")),
		flags: []string{"--data", data},
	}
}

func on(t testing.TB, database string, storage storetest.Storage) *installation {
	return &installation{t: t, database: database, storage: storage, flags: []string{"--database", database, "--storage", storage.Location}}
}

func needPostgres(t testing.TB) {
	if os.Getenv(storetest.PostgresVariable) == "" {
		t.Skipf("this needs PostgreSQL: put its URL in %s, as .ci/with-postgres does", storetest.PostgresVariable)
	}
}

func (i *installation) start(args ...string) *process {
	i.t.Helper()
	return start(i.t, i.ulimit, slices.Concat(args, i.flags)...)
}

// server is a running portal serve.
type server struct {
	*process
	url string
}

func (i *installation) serve(args ...string) server {
	i.t.Helper()
	p := i.start(append([]string{"serve", "--addr", "127.0.0.1:0"}, args...)...)
	return server{process: p, url: "http://" + p.awaitLog(`listening\W+address\W+([\d.:]+)`)}
}

// inspect opens the installation from the test's own process, for no longer
// than it must: an open connection would spare SQLite its recovery after a kill.
func (i *installation) inspect(look func(*app.App)) {
	i.t.Helper()
	portal, err := app.Open(i.t.Context(), app.Config{
		Database: i.database, Storage: i.storage.Location, BaseURL: "https://portal.example.com",
		PasswordCost: accountstest.CheapPasswords, Clock: clock.System{}, Log: slog.New(slog.DiscardHandler),
	})
	must(i.t, err)
	defer func() { must(i.t, portal.Close()) }()
	look(portal)
}

// user is someone with both a browser's session and an API token.
type user struct {
	accounts.Session
	token string
}

func withToken(t testing.TB, portal *app.App, session accounts.Session) user {
	token, err := portal.Accounts.CreateToken(t.Context(), session.Actor, "test")
	must(t, err)
	return user{session, token}
}

func (i *installation) supplier() (supplier user) {
	i.inspect(func(portal *app.App) {
		supplier = withToken(i.t, portal, accountstest.Supplier(i.t, portal.Accounts, "Example Tools"))
	})
	return supplier
}

// submissionFiles lists the stored files, less the two that describe the storage itself.
func (i *installation) submissionFiles() []string {
	return slices.DeleteFunc(i.storage.Keys(), func(key string) bool { return key == "installation" || key == ".lock" })
}

func (i *installation) awaitJobs() {
	i.inspect(func(portal *app.App) { jobstest.Wait(i.t, portal.Jobs) })
}

// wantInOrder waits for all jobs. Then each submission must have one result, a
// certificate if and only if it passed, and its own files; there must be no other.
func (i *installation) wantInOrder() (submissions []catalogs.Submission) {
	i.t.Helper()
	i.awaitJobs()
	var certified []catalogs.SubmissionID
	i.inspect(func(portal *app.App) {
		must(i.t, portal.DB.Conn(i.t.Context()).Find(&submissions).Error)
		must(i.t, portal.DB.Conn(i.t.Context()).Table("certificates").Order("submission_id").Pluck("submission_id", &certified).Error)
	})
	stored := i.submissionFiles()
	var passed []catalogs.SubmissionID
	var wanted []string
	for _, submission := range submissions {
		folder := "submissions/" + string(submission.ID)
		if wanted = append(wanted, folder+"/upload"); submission.Status != catalogs.Errored {
			wanted = append(wanted, folder+"/runs/"+submission.RunID+"/result", folder+"/runs/"+submission.RunID+"/findings")
		}
		if submission.Status == catalogs.Failed && strings.HasSuffix(submission.FileName, ".gz") {
			wanted = append(wanted, folder+"/text")
		}
		// A result may have further parts, such as the comparison with an earlier upload.
		for _, key := range stored {
			if strings.HasPrefix(key, folder+"/runs/"+submission.RunID+"/") && !strings.Contains(key, "/.") {
				wanted = append(wanted, key)
			}
		}
		if submission.Status == catalogs.Passed {
			passed = append(passed, submission.ID)
		}
	}
	if missing, orphans := without(wanted, stored), without(stored, wanted); len(missing)+len(orphans) > 0 {
		i.t.Errorf("missing files: %v\norphaned files: %v", missing, orphans)
	}
	if len(certified) != len(passed) || len(without(passed, certified)) > 0 {
		i.t.Errorf("passed: %v\ncertified: %v", passed, certified)
	}
	return submissions
}

func without[T comparable](all, others []T) []T {
	return slices.DeleteFunc(slices.Clone(all), func(one T) bool { return slices.Contains(others, one) })
}
