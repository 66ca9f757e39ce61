//go:build unix

package systemtest

import (
	"bytes"
	"errors"
	"flag"
	"math/rand/v2"
	"sync"
	"syscall"
	"testing"
	"time"

	"catseal/internal/catalogs"
	"catseal/internal/synthetic"
)

var (
	kills = flag.Int("kills", 8, "how often the kill test kills the server")
	seed  = flag.Uint64("seed", 1, "seed of the kill test's files and moments")
)

// promise is an upload that was answered with success.
type promise struct {
	submission
	want catalogs.Status
}

func TestAcceptedUploadsSurviveKills(t *testing.T) {
	t.Parallel()
	site, random := onOneMachine(t), rand.New(rand.NewPCG(*seed, 0))
	supplier := site.supplier()
	files := []file{
		clean(), faulty(), faulty().gzipped(t), generated(t, synthetic.Catalog{Products: 1500}),
		generated(t, synthetic.Catalog{Products: 500, FaultInEveryProduct: true}).gzipped(t),
	}
	var promises []promise
	for round := range *kills {
		if round%4 == 3 {
			starting := site.start("serve", "--addr", "127.0.0.1:0")
			time.Sleep(time.Duration(random.IntN(80)) * time.Millisecond)
			starting.kill()
		}
		promises = append(promises, uploadUntilKilled(site.serve(), supplier, files, random)...)
	}

	restart := time.Now()
	client := site.serve().as(supplier)
	for _, promised := range promises {
		client.wantOutcome(promised.submission, promised.want)
		client.mustGet(promised.path() + "/report.csv")
	}
	t.Logf("%d accepted uploads; all had their report %v after the last restart", len(promises), time.Since(restart))
	site.wantInOrder()
}

// uploadUntilKilled kills the server a moment after it has accepted a few of several senders' files.
func uploadUntilKilled(s server, supplier user, files []file, random *rand.Rand) (promises []promise) {
	const senders = 4
	accepted := make(chan promise)
	var sending sync.WaitGroup
	for range senders {
		client, choice := s.as(supplier), rand.New(rand.NewPCG(random.Uint64(), 0))
		sending.Go(func() {
			for {
				f := files[choice.IntN(len(files))]
				submission, err := client.upload(f.name, bytes.NewReader(f.content))
				if errors.As(err, new(refusalError)) {
					s.t.Error(err)
				}
				if err != nil {
					return
				}
				accepted <- promise{submission, f.want}
			}
		})
	}
	go func() { sending.Wait(); close(accepted) }()
	enough, delay := 1+random.IntN(8), time.Duration(random.IntN(60_000))*time.Microsecond
	for promised := range accepted {
		if promises = append(promises, promised); len(promises) == enough {
			time.AfterFunc(delay, func() { s.signal(syscall.SIGKILL) })
		}
	}
	if s.kill(); len(promises) < enough {
		s.t.Errorf("the server broke down after %d uploads", len(promises))
	}
	return promises
}

func TestTerminationLetsUploadsAndChecksFinish(t *testing.T) {
	t.Parallel()
	site := onOneMachine(t)
	supplier, large := site.supplier(), generated(t, synthetic.Catalog{Products: 15_000})
	first := site.serve()
	client := first.as(supplier)
	slow := client.sendHalf(clean())
	eventually(t, "the upload to arrive", func() bool { return len(site.submissionFiles()) > 0 })
	running := client.mustUpload(large)
	eventually(t, "the check to begin", func() bool { return client.reload(running).Status != catalogs.Queued })

	first.signal(syscall.SIGTERM)
	first.awaitLog("draining")
	late, err := slow.finish()
	must(t, err)
	first.wantExit(0)

	idle := site.serve("--workers", "0")
	if status := idle.as(supplier).reload(running).Status; status != catalogs.Passed {
		t.Errorf("the running check was left %s", status)
	}
	worker := site.start("worker")
	idle.as(supplier).wantOutcome(late, catalogs.Passed)
	site.wantInOrder()
	worker.signal(syscall.SIGTERM)
	worker.wantExit(0)
}
