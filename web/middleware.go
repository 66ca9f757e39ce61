package web

import (
	"fmt"
	"log/slog"
	"net/http"
	"runtime/debug"
	"time"

	"github.com/labstack/echo/v4"

	"catseal/internal/store"
)

const contentSecurityPolicy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; " +
	"connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"

// quietRoutes are asked for so often that only their failures are worth a line.
var quietRoutes = map[string]bool{"/healthz": true, "/readyz": true, "/static/:name": true, "/submissions/:id/progress": true}

// logRequests logs and counts the route's pattern, never the address: paths and queries
// hold the secrets of links.
func (s *Server) logRequests(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) error {
		start, id := time.Now(), store.NewID()[:12]
		c.Response().Header().Set(echo.HeaderXRequestID, id)
		err := next(c)
		brokeOff := err != nil && c.Response().Committed
		if err != nil {
			c.Error(err)
		}
		status, took := c.Response().Status, time.Since(start)
		s.app.Metrics.ObserveRequest(c.Request().Method, c.Path(), status, took)
		attributes := []slog.Attr{
			slog.String("id", id), slog.String("method", c.Request().Method), slog.String("route", c.Path()),
			slog.Int("status", status), slog.Duration("took", took.Round(100*time.Microsecond)), slog.String("client", c.RealIP()),
		}
		level := slog.LevelInfo
		switch clientLeft := c.Request().Context().Err() != nil; {
		case (status >= http.StatusInternalServerError || brokeOff) && !clientLeft:
			level, attributes = slog.LevelError, append(attributes, slog.Any("error", err))
		case quietRoutes[c.Path()]:
			level = slog.LevelDebug
		}
		s.app.Log.LogAttrs(c.Request().Context(), level, "request", attributes...)
		if brokeOff {
			// Only a dropped connection tells the client that its download is incomplete.
			panic(http.ErrAbortHandler)
		}
		return nil
	}
}

func recoverPanics(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) (err error) {
		defer func() {
			if fault := recover(); fault != nil {
				err = fmt.Errorf("panic: %v\n%s", fault, debug.Stack())
			}
		}()
		return next(c)
	}
}

func securityHeaders(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) error {
		header := c.Response().Header()
		header.Set(echo.HeaderContentSecurityPolicy, contentSecurityPolicy)
		header.Set(echo.HeaderXContentTypeOptions, "nosniff")
		header.Set(echo.HeaderXFrameOptions, "DENY")
		header.Set(echo.HeaderReferrerPolicy, "same-origin")
		header.Set("Cross-Origin-Opener-Policy", "same-origin")
		header.Set(echo.HeaderCacheControl, "no-store")
		return next(c)
	}
}

func strictTransport(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) error {
		c.Response().Header().Set(echo.HeaderStrictTransportSecurity, "max-age=31536000")
		return next(c)
	}
}
