package accounts_test

import (
	"testing"
	"time"

	"catseal/internal/jobs/jobstest"
)

func TestSweepDeletesOnlyWhatHasExpired(t *testing.T) {
	f := newFixture(t)
	f.applicant("Example Old")
	f.clock.Advance(8 * day)
	f.applicant("Example New")
	jobstest.Start(t, f.queue)
	deadline := time.Now().Add(time.Minute)
	for _, table := range []string{"sessions", "links", "throttles"} {
		for rows := int64(2); rows != 1; time.Sleep(10 * time.Millisecond) {
			succeeds(t, f.db.Conn(t.Context()).Table(table).Count(&rows).Error)
			if rows == 0 || time.Now().After(deadline) {
				t.Fatalf("%s has %d rows", table, rows)
			}
		}
	}
}
