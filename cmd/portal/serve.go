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

const defaultAddress = "127.0.0.1:8080"

type serveCommand struct {
	Addr string `env:"PORTAL_ADDR" placeholder:"HOST:PORT" help:"Where to listen (127.0.0.1:8080)."`
	serviceFlags
}

func (c *serveCommand) Run(ctx context.Context, con *console) (err error) {
	// Listening comes first, so that a second start touches no data.
	listener, err := net.Listen("tcp", cmp.Or(c.Addr, defaultAddress))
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
	fmt.Fprintf(con.out, "CatSeal is running at %s\n", portal.BaseURL)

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
