// Package jobstest runs a real job queue in tests.
package jobstest

import (
	"context"
	"log/slog"
	"testing"
	"time"

	"catseal/internal/jobs"
	"catseal/internal/store"
)

// New returns a queue that logs to the test and is not running yet.
func New(t testing.TB, db *store.DB) *jobs.Queue {
	t.Helper()
	queue, err := jobs.New(db, 1, slog.New(slog.NewTextHandler(t.Output(), nil)))
	if err != nil {
		t.Fatal(err)
	}
	return queue
}

// Start works on jobs until the test ends. Register all kinds first.
func Start(t testing.TB, queue *jobs.Queue) {
	ctx, stop := context.WithCancel(context.WithoutCancel(t.Context()))
	done := make(chan error)
	go func() { done <- queue.Run(ctx) }()
	t.Cleanup(func() {
		stop()
		if err := <-done; err != nil {
			t.Error(err)
		}
	})
}

// Wait returns once no job is running or ready to run.
func Wait(t testing.TB, queue *jobs.Queue) {
	t.Helper()
	for deadline := time.Now().Add(time.Minute); time.Now().Before(deadline); time.Sleep(10 * time.Millisecond) {
		pending, err := queue.Pending(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		if pending == 0 {
			return
		}
	}
	t.Fatal("jobs are still pending after a minute")
}
