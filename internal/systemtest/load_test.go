//go:build unix

package systemtest

import (
	"bytes"
	"context"
	"flag"
	"fmt"
	"html"
	"math/rand/v2"
	"regexp"
	"slices"
	"sync"
	"testing"
	"time"

	"catseal/internal/accounts/accountstest"
	"catseal/internal/app"
	"catseal/internal/catalogs"
	"catseal/internal/publishing"
	"catseal/internal/store/storetest"
	"catseal/internal/synthetic"
)

var (
	crowd    = flag.Int("crowd", 50, "suppliers, and as many buyers, in the load benchmark")
	duration = flag.Duration("duration", time.Minute, "how long the load benchmark lasts")
)

const (
	// Each supplier sends a file, waits for the verdict, reads the report, and pauses for about uploadPause.
	uploadPause, pagePause = 2 * time.Second, 500 * time.Millisecond
	pollPause              = 100 * time.Millisecond

	uploadedProducts, publishedProducts, publishedCatalogs = 500, 1000, 5
)

// timings collects how long one kind of request took, and how often it failed.
type timings struct {
	mutex    sync.Mutex
	took     []time.Duration
	failures []error
}

func (m *timings) measure(do func() error) (ok bool) {
	start := time.Now()
	err := do()
	m.mutex.Lock()
	defer m.mutex.Unlock()
	if m.took = append(m.took, time.Since(start)); err != nil {
		m.failures = append(m.failures, err)
	}
	return err == nil
}

func (m *timings) report(b *testing.B, name string) {
	if len(m.took) == 0 {
		b.Fatalf("no %s was measured", name)
	}
	slices.Sort(m.took)
	b.ReportMetric(float64(len(m.took)), name+"-count")
	b.ReportMetric(float64(len(m.failures)), name+"-failed")
	for _, percent := range []int{50, 95, 99} {
		rank := (len(m.took)*percent + 99) / 100
		b.ReportMetric(float64(m.took[rank-1].Microseconds())/1000, fmt.Sprintf("%s-p%d-ms", name, percent))
	}
	if len(m.failures) > 0 {
		b.Errorf("%s: %d of %d failed, the first with: %v", name, len(m.failures), len(m.took), m.failures[0])
	}
}

// forBenchmark is on PostgreSQL and S3 if the tests are.
func forBenchmark(b *testing.B) *installation {
	return on(b, storetest.Location(b), storetest.NewStorage(b))
}

func (i *installation) crowd(size int) (suppliers, buyers []user) {
	i.inspect(func(portal *app.App) {
		for n := range size {
			suppliers = append(suppliers, withToken(i.t, portal, accountstest.Supplier(i.t, portal.Accounts, fmt.Sprint("Example Supplier ", n))))
			buyers = append(buyers, withToken(i.t, portal, accountstest.Buyer(i.t, portal.Accounts, fmt.Sprint("Example Buyer ", n))))
		}
	})
	return suppliers, buyers
}

// stock gives buyers something to browse.
func (i *installation) stock(s server, supplier user) {
	for n := range publishedCatalogs {
		certified := s.as(supplier).check(generated(i.t, synthetic.Catalog{ID: fmt.Sprint("STOCK-", n), Products: publishedProducts}))
		i.inspect(func(portal *app.App) {
			_, err := portal.Publishing.Publish(i.t.Context(), supplier.Actor, catalogs.SubmissionID(certified.ID), &publishing.Audience{AllBuyers: true})
			must(i.t, err)
		})
	}
	i.awaitJobs()
}

// pause waits for a random time of that mean, and reports whether to go on.
func pause(ctx context.Context, random *rand.Rand, mean time.Duration) bool {
	select {
	case <-ctx.Done():
		return false
	case <-time.After(time.Duration(random.Int64N(int64(2 * mean)))):
		return true
	}
}

// catalogLink finds the pages of catalogs, groups and products, but no downloads.
var catalogLink = regexp.MustCompile(`href="(/catalogs/[a-z2-7]{26}(?:/product)?(?:\?[^"]*)?)"`)

// browse follows a random link of each page, and now and then searches instead.
func (c client) browse(ctx context.Context, random *rand.Rand, mean time.Duration, pages *timings) {
	for path := "/catalogs"; pause(ctx, random, mean); {
		var page string
		pages.measure(func() (err error) { page, err = c.get(path); return err })
		switch links := catalogLink.FindAllStringSubmatch(page, -1); {
		case len(links) == 0:
			path = "/catalogs"
		case random.IntN(5) == 0:
			path = "/catalogs?q=" + synthetic.Catalog{}.Number(random.IntN(publishedProducts))
		default:
			path = html.UnescapeString(links[random.IntN(len(links))][1])
		}
	}
}

func (c client) awaitVerdict(s submission, want catalogs.Status, interval time.Duration) (err error) {
	for deadline := time.Now().Add(patience); err == nil && s.Status.IsPending() && time.Now().Before(deadline); {
		time.Sleep(interval)
		s, err = decodeSubmission(c.get(s.path()))
	}
	if err == nil && s.Status != want {
		err = fmt.Errorf("the submission is %s, not %s", s.Status, want)
	}
	return err
}

func BenchmarkLoad(b *testing.B) {
	site := forBenchmark(b)
	suppliers, buyers := site.crowd(*crowd)
	s := site.serve()
	site.stock(s, suppliers[0])
	files := []file{
		generated(b, synthetic.Catalog{Products: uploadedProducts}),
		generated(b, synthetic.Catalog{Products: uploadedProducts, FaultInEveryProduct: true}),
	}
	var uploads, verdicts, reports, pages timings
	supply := func(ctx context.Context, c client, random *rand.Rand) {
		for pause(ctx, random, uploadPause) {
			var sent submission
			f := files[random.IntN(len(files))]
			if uploads.measure(func() (err error) { sent, err = c.upload(f.name, bytes.NewReader(f.content)); return err }) &&
				verdicts.measure(func() error { return c.awaitVerdict(sent, f.want, pollPause) }) {
				reports.measure(func() error { _, err := c.get("/submissions/" + sent.ID); return err })
			}
		}
	}
	for b.Loop() {
		ctx, stop := context.WithTimeout(b.Context(), *duration)
		var people sync.WaitGroup
		for n := range *crowd {
			people.Go(func() { supply(ctx, s.as(suppliers[n]), rand.New(rand.NewPCG(uint64(n), 1))) })
			people.Go(func() { s.as(buyers[n]).browse(ctx, rand.New(rand.NewPCG(uint64(n), 2)), pagePause, &pages) })
		}
		people.Wait()
		stop()
	}
	uploads.report(b, "upload")
	verdicts.report(b, "verdict")
	reports.report(b, "report")
	pages.report(b, "page")
}
