//go:build unix

package systemtest

import (
	"bytes"
	"context"
	"errors"
	"flag"
	"io"
	"math/rand/v2"
	"os"
	"path/filepath"
	"testing"
	"time"

	"catseal/internal/catalogs"
	"catseal/internal/synthetic"
)

var largeProducts = flag.Int("products", 100_000, "products in the benchmarks' large file; from 7,000 it counts as large")

const briskPause = 10 * time.Millisecond

func writeLargeFile(b *testing.B, shape synthetic.Catalog) string {
	shape.Products = *largeProducts
	out, err := os.Create(filepath.Join(b.TempDir(), "large.xml"))
	must(b, err)
	must(b, errors.Join(shape.Write(out), out.Sync(), out.Close()))
	return out.Name()
}

// stopwatch notes when its reader has given its last byte.
type stopwatch struct {
	io.Reader
	lastByte chan time.Time
}

func (s stopwatch) Read(p []byte) (int, error) {
	n, err := s.Reader.Read(p)
	if errors.Is(err, io.EOF) && len(s.lastByte) == 0 {
		s.lastByte <- time.Now()
	}
	return n, err
}

func (c client) uploadPath(path string) (sent submission, lastByte time.Time) {
	content, err := os.Open(path)
	must(c.t, err)
	defer content.Close()
	watch := stopwatch{content, make(chan time.Time, 1)}
	sent, err = c.upload(filepath.Base(path), watch)
	must(c.t, err)
	return sent, <-watch.lastByte
}

// The target is a verdict within 1.5 times portal check, plus one second.
func BenchmarkVerdictOnALargeFile(b *testing.B) {
	b.Run("passed", func(b *testing.B) { timeVerdict(b, synthetic.Catalog{}, catalogs.Passed, 0) })
	b.Run("failed", func(b *testing.B) { timeVerdict(b, synthetic.Catalog{FaultInEveryProduct: true}, catalogs.Failed, 1) })
}

func timeVerdict(b *testing.B, shape synthetic.Catalog, verdict catalogs.Status, exitStatus int) {
	site, path := forBenchmark(b), writeLargeFile(b, shape)
	supplier := site.supplier()
	client := site.serve().as(supplier)
	var command, portal time.Duration
	for b.Loop() {
		begun := time.Now()
		start(b, "", "check", path).wantExit(exitStatus)
		command += time.Since(begun)

		sent, lastByte := client.uploadPath(path)
		must(b, client.awaitVerdict(sent, verdict, briskPause))
		portal += time.Since(lastByte)
	}
	rounds := float64(b.N)
	b.ReportMetric(command.Seconds()/rounds, "check-s")
	b.ReportMetric(portal.Seconds()/rounds, "last-byte-to-verdict-s")
	b.ReportMetric(1.5*command.Seconds()/rounds+1, "target-s")
}

// whileChecking queues large files, starts a server that works on them, and
// runs meanwhile for as long as any of them is pending.
func whileChecking(site *installation, sender user, path string, files int, meanwhile func(context.Context, server)) {
	idle := site.serve("--workers", "0")
	var queued []submission
	for range files {
		sent, _ := idle.as(sender).uploadPath(path)
		queued = append(queued, sent)
	}
	idle.kill()

	busy := site.serve()
	defer busy.kill()
	checking, done := context.WithCancel(site.t.Context())
	client := busy.as(sender)
	go func() {
		defer done()
		for _, sent := range queued {
			if err := client.awaitVerdict(sent, catalogs.Passed, briskPause); err != nil {
				site.t.Error(err)
			}
		}
	}()
	meanwhile(checking, busy)
	<-checking.Done()
}

// The target is 200 ms at the 95th percentile.
func BenchmarkPagesDuringALargeCheck(b *testing.B) {
	site, path := forBenchmark(b), writeLargeFile(b, synthetic.Catalog{})
	suppliers, buyers := site.crowd(1)
	stocking := site.serve()
	site.stock(stocking, suppliers[0])
	stocking.kill()
	var pages timings
	random := rand.New(rand.NewPCG(1, 1))
	for b.Loop() {
		whileChecking(site, suppliers[0], path, 1, func(ctx context.Context, s server) { s.as(buyers[0]).browse(ctx, random, briskPause, &pages) })
	}
	pages.report(b, "page")
}

// Four large files are twice what the workers take at once.
func BenchmarkSmallFileBehindLargeOnes(b *testing.B) {
	site, path, small := forBenchmark(b), writeLargeFile(b, synthetic.Catalog{}), clean()
	suppliers, _ := site.crowd(2)
	var verdicts timings
	for b.Loop() {
		whileChecking(site, suppliers[0], path, 4, func(ctx context.Context, s server) {
			for client := s.as(suppliers[1]); ctx.Err() == nil; time.Sleep(pollPause) {
				verdicts.measure(func() error {
					sent, err := client.upload(small.name, bytes.NewReader(small.content))
					if err != nil {
						return err
					}
					return client.awaitVerdict(sent, small.want, briskPause)
				})
			}
		})
	}
	verdicts.report(b, "verdict")
}
