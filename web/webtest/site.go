// Package webtest runs the whole portal for a test, and uses it as a browser
// without JavaScript would: by reading pages, following links and sending forms.
package webtest

import (
	"log/slog"
	"net/http/httptest"
	"testing"
	"time"

	"catseal/internal/accounts/accountstest"
	"catseal/internal/app"
	"catseal/internal/clock"
	"catseal/internal/jobs/jobstest"
	"catseal/internal/store/storetest"
	"catseal/web"
)

// Site is a running portal with its own database, files and workers.
type Site struct {
	URL     string
	App     *app.App
	Server  *web.Server
	Clock   *clock.Fake
	Storage storetest.Storage
	t       testing.TB
}

// Start runs a portal until the test ends. Each option may change its configuration.
func Start(t testing.TB, options ...func(*app.Config)) *Site {
	t.Helper()
	listener := httptest.NewUnstartedServer(nil)
	site := &Site{URL: "http://" + listener.Listener.Addr().String(), Clock: clock.NewFake(time.Now()), Storage: storetest.NewStorage(t), t: t}
	config := app.Config{
		Database: storetest.Location(t), Storage: site.Storage.Location, BaseURL: site.URL, Workers: 1, Clock: site.Clock,
		PasswordCost: accountstest.CheapPasswords,
		Log:          slog.New(slog.NewTextHandler(t.Output(), &slog.HandlerOptions{Level: slog.LevelWarn})),
	}
	for _, option := range options {
		option(&config)
	}
	var err error
	site.App, err = app.Open(t.Context(), config)
	must(t, err)
	t.Cleanup(func() { must(t, site.App.Close()) })
	site.Server, err = web.New(site.App)
	must(t, err)
	jobstest.Start(t, site.App.Jobs)
	listener.Config.Handler = site.Server
	listener.Start()
	t.Cleanup(listener.Close)
	return site
}

// WaitForJobs returns once all queued work is done.
func (s *Site) WaitForJobs() {
	s.t.Helper()
	jobstest.Wait(s.t, s.App.Jobs)
}

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
