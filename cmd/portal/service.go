package main

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"net"
	"net/url"
	"strconv"
	"strings"

	"github.com/alecthomas/kong"
	"golang.org/x/sync/errgroup"

	"catseal/internal/app"
	"catseal/internal/catalogs"
	"catseal/internal/logging"
	"catseal/web"
)

// serviceFlags are for the commands that keep running: serve and worker.
type serviceFlags struct {
	BaseURL baseURL `env:"PORTAL_BASE_URL" placeholder:"URL" help:"The portal's address as its users see it, for links in mails and certificates."`
	Workers uint16  `env:"PORTAL_WORKERS" default:"2" placeholder:"N" help:"Large files checked at once; as many small ones run beside them. With 0, serve leaves all jobs to portal worker (${default})."`
	SMTP    string  `name:"smtp" env:"PORTAL_SMTP" placeholder:"URL" help:"Mail server, such as smtp://user:password@host:587?from=portal@example.com. Without one, administrators copy the links."`
	storageFlags

	LogFormat   logging.Format `group:"Monitoring" env:"PORTAL_LOG_FORMAT" default:"text" enum:"text,json" placeholder:"FORMAT" help:"One of text and json (${default})."`
	LogLevel    slog.Level     `group:"Monitoring" env:"PORTAL_LOG_LEVEL" default:"info" placeholder:"LEVEL" help:"One of debug, info, warn and error (${default})."`
	MetricsAddr string         `group:"Monitoring" env:"PORTAL_METRICS_ADDR" placeholder:"HOST:PORT" help:"Where to answer /metrics, /healthz and /readyz, without a sign-in. Off by default."`

	limitFlags
	MaxVisitorFileSize    byteSize `group:"Limits" env:"PORTAL_MAX_VISITOR_FILE_SIZE" default:"100MiB" placeholder:"SIZE" help:"Size of a file sent without an account (${default})."`
	Quota                 byteSize `group:"Limits" env:"PORTAL_QUOTA" default:"${quota}" placeholder:"SIZE" help:"Size of all that a company keeps, unless an administrator says otherwise (${default})."`
	UploadsPerHour        positive `group:"Limits" env:"PORTAL_UPLOADS_PER_HOUR" default:"${uploads_per_hour}" placeholder:"N" help:"Files that one company may send in an hour (${default})."`
	VisitorUploadsPerHour positive `group:"Limits" env:"PORTAL_VISITOR_UPLOADS_PER_HOUR" default:"${visitor_uploads_per_hour}" placeholder:"N" help:"Files that one IP address may send in an hour without an account (${default})."`
	KeepFailedDays        positive `group:"Limits" env:"PORTAL_KEEP_FAILED_DAYS" default:"${keep_failed_days}" placeholder:"N" help:"Days after which a submission that did not pass is deleted (${default})."`
}

// budgetDefaults hands the service's defaults to the flags.
func budgetDefaults() kong.Vars {
	budget := catalogs.Budget{}.OrDefaults()
	return kong.Vars{
		"quota":                    byteSize(budget.QuotaBytes).String(),
		"uploads_per_hour":         strconv.Itoa(budget.UploadsPerHour),
		"visitor_uploads_per_hour": strconv.Itoa(budget.VisitorUploadsPerHour),
		"keep_failed_days":         strconv.Itoa(budget.KeepFailedDays),
	}
}

func (f serviceFlags) serviceConfig(con *console) app.Config {
	config := f.config(con)
	config.BaseURL, config.Workers, config.SMTP = string(f.BaseURL), int(f.Workers), f.SMTP
	config.Limits, config.VisitorFileBytes = f.limits(), int64(f.MaxVisitorFileSize)
	config.Budget = catalogs.Budget{
		QuotaBytes: int64(f.Quota), KeepFailedDays: int(f.KeepFailedDays),
		UploadsPerHour: int(f.UploadsPerHour), VisitorUploadsPerHour: int(f.VisitorUploadsPerHour),
	}
	config.Log = logging.New(con.err, f.LogFormat, f.LogLevel)
	return config
}

// openService opens the portal for a process that writes files.
func openService(ctx context.Context, config app.Config) (*app.App, error) {
	portal, err := app.Open(ctx, config)
	if err != nil {
		return nil, err
	}
	if err := portal.Join(ctx); err != nil {
		return nil, errors.Join(err, portal.Close())
	}
	return portal, nil
}

// operate runs the jobs, the metrics and any further parts until a signal comes
// or one of them fails, and waits for all to drain.
func (f serviceFlags) operate(ctx context.Context, portal *app.App, parts ...func(context.Context) error) error {
	if f.Workers > 0 {
		parts = append(parts, portal.Jobs.Run)
	}
	started := []any{"workers", f.Workers, "database", portal.DB.Dialect()}
	if f.MetricsAddr != "" {
		listener, err := net.Listen("tcp", f.MetricsAddr)
		if err != nil {
			return fmt.Errorf("%w; choose another address with --metrics-addr", err)
		}
		started = append(started, "metrics", "http://"+listener.Addr().String()+"/metrics")
		parts = append(parts, func(ctx context.Context) error { return web.ServeMonitoring(ctx, portal, listener) })
	}
	portal.Log.Info("started", started...)
	group, ctx := errgroup.WithContext(ctx)
	for _, part := range parts {
		group.Go(func() error { return part(ctx) })
	}
	<-ctx.Done()
	portal.Log.Info("draining")
	return group.Wait()
}

// baseURL is a flag's value such as https://portal.example.com.
type baseURL string

func (b *baseURL) UnmarshalText(text []byte) error {
	address := strings.TrimSuffix(string(text), "/")
	parsed, err := url.Parse(address)
	if err != nil || parsed.Host == "" || address != "http://"+parsed.Host && address != "https://"+parsed.Host {
		return fmt.Errorf("%q is not an address such as https://portal.example.com, with no path", text)
	}
	*b = baseURL(address)
	return nil
}
