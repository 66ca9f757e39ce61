package web

import (
	"context"
	"net"

	"github.com/labstack/echo/v4"

	"catseal/internal/app"
)

// ServeMonitoring answers with the metrics and the health routes until the
// context ends. It asks nobody who they are, so its address must not be public.
func ServeMonitoring(ctx context.Context, portal *app.App, listener net.Listener) error {
	s := &Server{app: portal, echo: echo.New()}
	s.echo.HTTPErrorHandler = func(err error, c echo.Context) {
		refusal, status := classify(err)
		_ = c.String(status, refusal.Message.String()+"\n") // It fails only if nobody is listening.
	}
	s.echo.GET("/metrics", echo.WrapHandler(portal.Metrics.Handler()))
	s.addHealthRoutes()
	return s.Serve(ctx, listener)
}
