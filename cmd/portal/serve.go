package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net"
	"net/netip"
	"os"
	"strconv"
	"strings"

	"catseal/internal/certificate"
	"catseal/web"
)

type serveCommand struct {
	Addr         string    `env:"PORTAL_ADDR" default:"127.0.0.1:8080" placeholder:"HOST:PORT" help:"Where to listen (${default})."`
	TrustedProxy []network `env:"PORTAL_TRUSTED_PROXY" placeholder:"ADDRESS" help:"Proxies whose X-Forwarded-For is believed, such as 127.0.0.1 or 10.0.0.0/8. By default none."`
	Demo         bool      `env:"PORTAL_DEMO" help:"Run with example accounts and catalogs, in a temporary folder. The storage and mail options are ignored."`
	serviceFlags
}

func (c *serveCommand) Run(ctx context.Context, con *console) (err error) {
	// Listening comes first, so that a second start touches no data.
	listener, err := net.Listen("tcp", c.Addr)
	if err != nil {
		return fmt.Errorf("%w; choose another address with --addr", err)
	}
	defer listener.Close()
	if c.Demo {
		folder, err := c.useDemoFolder()
		if err != nil {
			return err
		}
		defer os.RemoveAll(folder)
	}
	c.BaseURL = cmp.Or(c.BaseURL, localURL(listener.Addr()))
	config := c.serviceConfig(con)
	for _, proxy := range c.TrustedProxy {
		config.TrustedProxies = append(config.TrustedProxies, netip.Prefix(proxy))
	}
	portal, err := openService(ctx, config)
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
	key, err := portal.Catalogs.PublicKey(ctx)
	if err != nil {
		return err
	}
	portal.Log.Info("listening", "address", listener.Addr().String(), "certificate_key", certificate.Fingerprint(key))
	serve := func(ctx context.Context) error { return server.Serve(ctx, listener) }
	if c.Demo {
		return c.operate(ctx, portal, serve, func(ctx context.Context) error { return fillDemo(ctx, portal, con.out) })
	}
	fmt.Fprintf(con.out, "CatSeal is running at %s\n", portal.BaseURL)
	if setupURL != "" {
		fmt.Fprintf(con.out, "Create the administrator with this one-time link: %s\n", setupURL)
	}
	return c.operate(ctx, portal, serve)
}

// localURL is the address that a browser on this machine can open.
func localURL(address net.Addr) baseURL {
	if tcp, ok := address.(*net.TCPAddr); ok && tcp.IP.IsUnspecified() {
		return baseURL("http://localhost:" + strconv.Itoa(tcp.Port))
	}
	return baseURL("http://" + address.String())
}

// network is a flag's value such as 10.0.0.0/8, or a single IP address.
type network netip.Prefix

func (n *network) UnmarshalText(text []byte) error {
	typed := strings.TrimSpace(string(text))
	prefix, err := netip.ParsePrefix(typed)
	if address, notOne := netip.ParseAddr(typed); notOne == nil {
		prefix, err = address.Prefix(address.BitLen())
	}
	if err != nil {
		return fmt.Errorf("%q is neither an IP address nor a network such as 10.0.0.0/8", text)
	}
	*n = network(prefix)
	return nil
}
