package main

import (
	"context"
	"errors"
	"fmt"
	"net/url"
	"strings"

	"catseal/internal/app"
)

// serviceFlags are for the commands that run jobs.
type serviceFlags struct {
	BaseURL baseURL `env:"PORTAL_BASE_URL" placeholder:"URL" help:"The portal's address as its users see it, for links in mails and certificates."`
	Workers uint16  `env:"PORTAL_WORKERS" default:"2" placeholder:"N" help:"Large files checked at once; as many small ones run beside them. With 0, serve leaves all jobs to portal worker (${default})."`
	SMTP    string  `name:"smtp" env:"PORTAL_SMTP" placeholder:"URL" help:"Mail server, such as smtp://user:password@host:587?from=portal@example.com. Without one, administrators copy the links."`
	storageFlags
	limitFlags
	MaxVisitorFileSize byteSize `group:"Limits" env:"PORTAL_MAX_VISITOR_FILE_SIZE" default:"100MiB" placeholder:"SIZE" help:"Size of a file sent without an account (${default})."`
}

func (f serviceFlags) open(ctx context.Context, con *console) (*app.App, error) {
	config := f.config(con)
	config.BaseURL, config.Workers, config.SMTP = string(f.BaseURL), int(f.Workers), f.SMTP
	config.Limits, config.VisitorFileBytes = f.limits(), int64(f.MaxVisitorFileSize)
	return app.Open(ctx, config)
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

type workerCommand struct {
	serviceFlags
}

func (c *workerCommand) Run(ctx context.Context, con *console) (err error) {
	if c.Workers == 0 {
		return errors.New("--workers must be at least 1 for a worker")
	}
	portal, err := c.open(ctx, con)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, portal.Close()) }()
	portal.Log.Info("worker started", "workers", c.Workers)
	return portal.Jobs.Run(ctx)
}
