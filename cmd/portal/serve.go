package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net"
	"strconv"

	"golang.org/x/sync/errgroup"

	"catseal/web"
)

type serveCommand struct {
	Addr string `env:"PORTAL_ADDR" default:"127.0.0.1:8080" placeholder:"HOST:PORT" help:"Where to listen (${default})."`
	serviceFlags
}

func (c *serveCommand) Run(ctx context.Context, con *console) (err error) {
	// Listening comes first, so that a second start touches no data.
	listener, err := net.Listen("tcp", c.Addr)
	if err != nil {
		return fmt.Errorf("%w; choose another address with --addr", err)
	}
	defer listener.Close()
	c.BaseURL = cmp.Or(c.BaseURL, localURL(listener.Addr()))
	portal, err := c.open(ctx, con)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, portal.Close()) }()
	server, err := web.New(portal)
	if err != nil {
		return err
	}
	setupURL, err := portal.Accounts.Start(ctx)
	if err != nil {
		return err
	}
	fmt.Fprintf(con.out, "CatSeal is running at %s\n", portal.BaseURL)
	if setupURL != "" {
		fmt.Fprintf(con.out, "Create the administrator with this one-time link: %s\n", setupURL)
	}

	group, ctx := errgroup.WithContext(ctx)
	group.Go(func() error { return server.Serve(ctx, listener) })
	if c.Workers > 0 {
		group.Go(func() error { return portal.Jobs.Run(ctx) })
	}
	return group.Wait()
}

// localURL is the address that a browser on this machine can open.
func localURL(address net.Addr) baseURL {
	if tcp, ok := address.(*net.TCPAddr); ok && tcp.IP.IsUnspecified() {
		return baseURL("http://localhost:" + strconv.Itoa(tcp.Port))
	}
	return baseURL("http://" + address.String())
}
