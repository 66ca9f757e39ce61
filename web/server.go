// Package web is the portal's HTTP side: the middleware that every request
// passes, and the one place where each area's routes are added.
package web

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"net"
	"net/http"
	"net/url"
	"time"

	"github.com/labstack/echo/v4"

	"catseal/internal/app"
	"catseal/web/account"
	"catseal/web/admin"
	"catseal/web/api"
	"catseal/web/certificates"
	"catseal/web/checks"
	"catseal/web/directory"
	"catseal/web/guidelines"
	"catseal/web/page"
	"catseal/web/ruleadmin"
	"catseal/web/rulebook"
)

const (
	headerTimeout = 10 * time.Second
	idleTimeout   = 2 * time.Minute
	stallTimeout  = time.Minute
	drainTimeout  = 25 * time.Second
)

// Server answers the portal's requests.
type Server struct {
	app  *app.App
	echo *echo.Echo
}

// New wires the middleware and the routes.
func New(portal *app.App) (*Server, error) {
	base, err := url.Parse(portal.BaseURL)
	if err != nil {
		return nil, fmt.Errorf("base URL: %w", err)
	}
	csrf, err := page.CSRF(base.Scheme + "://" + base.Host)
	if err != nil {
		return nil, fmt.Errorf("base URL: %w", err)
	}
	s := &Server{app: portal, echo: echo.New()}
	s.echo.HTTPErrorHandler = s.handleError
	s.echo.IPExtractor = clientAddresses(portal.TrustedProxies)
	s.echo.Use(s.logRequests, recoverPanics, securityHeaders, page.GuardBody(stallTimeout))
	if base.Scheme == "https" {
		s.echo.Use(page.SecureCookies, strictTransport)
	}
	s.echo.Use(noteClient, chooseLanguage, account.Authenticate(portal.Accounts))
	s.echo.Use(page.ParseInput, csrf)

	s.addSiteRoutes()
	account.Routes(s.echo, portal.Accounts)
	admin.Routes(s.echo, portal.Accounts)
	admin.DataRoutes(s.echo, portal.Accounts, portal.Catalogs)
	checks.Routes(s.echo, portal.Catalogs)
	directory.Routes(s.echo, portal.Publishing, portal.Clock)
	api.Routes(s.echo, portal)
	certificates.Routes(s.echo, portal.Catalogs, portal.BaseURL, portal.Clock)
	rulebook.Routes(s.echo)
	guidelines.Routes(s.echo, portal.RuleSets)
	ruleadmin.Routes(s.echo, portal.RuleSets, portal.Previews)
	return s, nil
}

// ServeHTTP implements [http.Handler].
func (s *Server) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	// The server keeps its own request, by which it knows to send no body for
	// HEAD and not to wait for the rest of a refused upload.
	r = r.WithContext(r.Context())
	if r.Method == http.MethodHead {
		r.Method = http.MethodGet
	}
	s.echo.ServeHTTP(w, r)
}

// Routes lists every registered route.
func (s *Server) Routes() []*echo.Route { return s.echo.Routes() }

// Serve answers requests until the context ends, and then lets running ones finish.
func (s *Server) Serve(ctx context.Context, listener net.Listener) error {
	server := &http.Server{
		Handler:           s,
		ReadHeaderTimeout: headerTimeout,
		IdleTimeout:       idleTimeout,
		MaxHeaderBytes:    64 << 10,
		ErrorLog:          slog.NewLogLogger(s.app.Log.Handler(), slog.LevelWarn),
	}
	failed := make(chan error, 1)
	go func() { failed <- server.Serve(listener) }()
	select {
	case err := <-failed:
		return err
	case <-ctx.Done():
	}
	draining, cancel := context.WithTimeout(context.WithoutCancel(ctx), drainTimeout)
	defer cancel()
	err := server.Shutdown(draining)
	if errors.Is(err, context.DeadlineExceeded) {
		s.app.Log.Warn("closing requests that did not finish in time")
		return server.Close()
	}
	return err
}
