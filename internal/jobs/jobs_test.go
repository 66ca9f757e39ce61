package jobs_test

import (
	"context"
	"errors"
	"testing"

	"github.com/riverqueue/river"

	"catseal/internal/jobs"
	"catseal/internal/jobs/jobstest"
	"catseal/internal/store"
	"catseal/internal/store/storetest"
)

type echoArgs struct{ Word, Lane string }

func (echoArgs) Kind() string                   { return "echo" }
func (a echoArgs) InsertOpts() river.InsertOpts { return river.InsertOpts{Queue: a.Lane} }

// echoQueue sends each job's word to the channel; the word "block" never ends.
func echoQueue(t *testing.T) (*store.DB, *jobs.Queue, chan string) {
	t.Parallel()
	db := storetest.DB(t)
	queue, words := jobstest.New(t, db), make(chan string, 10)
	jobs.Handle(queue, func(_ context.Context, job *river.Job[echoArgs]) error {
		words <- job.Args.Word
		if job.Args.Word == "block" {
			<-t.Context().Done()
		}
		return nil
	})
	return db, queue, words
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func TestJobsShareTheFateOfTheirTransaction(t *testing.T) {
	db, queue, words := echoQueue(t)
	jobstest.Start(t, queue)
	for word, outcome := range map[string]error{"kept": nil, "dropped": errors.New("refused")} {
		err := db.Tx(t.Context(), func(ctx context.Context) error {
			must(t, queue.Enqueue(ctx, echoArgs{Word: word}))
			return outcome
		})
		if !errors.Is(err, outcome) {
			t.Fatal(err)
		}
	}
	jobstest.Wait(t, queue)
	if len(words) != 1 || <-words != "kept" {
		t.Error("want only the committed job to run")
	}
}

func TestHeavyJobDoesNotHoldUpAQuickOne(t *testing.T) {
	_, queue, words := echoQueue(t)
	jobstest.Start(t, queue)
	for _, args := range []echoArgs{{"block", jobs.Heavy}, {"small", jobs.Quick}} {
		must(t, queue.Enqueue(t.Context(), args))
		if word := <-words; word != args.Word {
			t.Fatalf("ran %q, want %q", word, args.Word)
		}
	}
}

func TestJobOfADeadProcessRunsAgain(t *testing.T) {
	db, queue, words := echoQueue(t)
	must(t, queue.Enqueue(t.Context(), echoArgs{Word: "orphan"}))
	must(t, db.Conn(t.Context()).Exec("UPDATE river_job SET state = 'running', attempt = max_attempts, attempted_at = '2020-01-01 00:00:00'").Error)
	jobstest.Start(t, queue)
	jobstest.Wait(t, queue)
	if len(words) != 1 {
		t.Errorf("ran %d times", len(words))
	}
}
