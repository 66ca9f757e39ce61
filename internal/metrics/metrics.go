// Package metrics counts what one process does, for Prometheus.
package metrics

import (
	"context"
	"net/http"
	"strconv"
	"time"

	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/collectors"
	"github.com/prometheus/client_golang/prometheus/promhttp"
)

// scrapeTimeout bounds the queries behind one gauge.
const scrapeTimeout = 5 * time.Second

// Metrics holds a process's figures. Their labels never hold what a user typed.
type Metrics struct {
	registry       *prometheus.Registry
	requests, jobs *prometheus.HistogramVec
}

// New returns metrics that count from zero.
func New() *Metrics {
	m := &Metrics{
		registry: prometheus.NewRegistry(),
		requests: prometheus.NewHistogramVec(prometheus.HistogramOpts{
			Name: "catseal_request_duration_seconds", Help: "Time to answer a request.",
			Buckets: []float64{.005, .02, .05, .1, .2, .5, 1, 2, 10, 60},
		}, []string{"method", "route", "status"}),
		jobs: prometheus.NewHistogramVec(prometheus.HistogramOpts{
			Name: "catseal_job_duration_seconds", Help: "Time of one attempt at a job.",
			Buckets: []float64{.05, .25, 1, 5, 15, 60, 300, 1800},
		}, []string{"kind", "outcome"}),
	}
	m.registry.MustRegister(m.requests, m.jobs, collectors.NewGoCollector(), collectors.NewProcessCollector(collectors.ProcessCollectorOpts{}))
	return m
}

// ObserveRequest counts an answer. The route is a pattern, never an address.
func (m *Metrics) ObserveRequest(method, route string, status int, took time.Duration) {
	if method != http.MethodGet && method != http.MethodPost {
		method = "other"
	}
	m.requests.WithLabelValues(method, route, strconv.Itoa(status)).Observe(took.Seconds())
}

// ObserveJob counts an attempt at a job.
func (m *Metrics) ObserveJob(kind, outcome string, took time.Duration) {
	m.jobs.WithLabelValues(kind, outcome).Observe(took.Seconds())
}

// Gauge adds figures that are read at each scrape, one for each value of the label.
func Gauge[Label ~string](m *Metrics, name, help, label string, read func(context.Context) (map[Label]int64, error)) {
	m.registry.MustRegister(gauge[Label]{description: prometheus.NewDesc(name, help, []string{label}, nil), read: read})
}

type gauge[Label ~string] struct {
	description *prometheus.Desc
	read        func(context.Context) (map[Label]int64, error)
}

func (g gauge[Label]) Describe(out chan<- *prometheus.Desc) { out <- g.description }

func (g gauge[Label]) Collect(out chan<- prometheus.Metric) {
	ctx, cancel := context.WithTimeout(context.Background(), scrapeTimeout)
	defer cancel()
	values, err := g.read(ctx)
	if err != nil {
		out <- prometheus.NewInvalidMetric(g.description, err)
		return
	}
	for label, value := range values {
		out <- prometheus.MustNewConstMetric(g.description, prometheus.GaugeValue, float64(value), string(label))
	}
}

// Handler answers a scrape. While the database is away, it gives what it can.
func (m *Metrics) Handler() http.Handler {
	return promhttp.HandlerFor(m.registry, promhttp.HandlerOpts{ErrorHandling: promhttp.ContinueOnError, Registry: m.registry})
}
