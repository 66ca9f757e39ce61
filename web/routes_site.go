package web

import (
	"context"
	"net/http"
	"time"

	"github.com/labstack/echo/v4"

	"catseal/internal/apperr"
	"catseal/static"
	"catseal/web/page"
)

const readinessTimeout = 3 * time.Second

func (s *Server) addSiteRoutes() {
	s.echo.GET("/static/:name", echo.WrapHandler(http.HandlerFunc(static.Serve)))
	s.echo.GET("/favicon.ico", func(c echo.Context) error { return page.Redirect(c, static.URL(static.Logo)) })
	s.echo.POST("/language", switchLanguage)
	s.addHealthRoutes()
}

func (s *Server) addHealthRoutes() {
	s.echo.GET("/healthz", answerOK)
	s.echo.GET("/readyz", s.ready)
}

func answerOK(c echo.Context) error { return c.String(http.StatusOK, "ok\n") }

func (s *Server) ready(c echo.Context) error {
	ctx, cancel := context.WithTimeout(page.Context(c), readinessTimeout)
	defer cancel()
	if err := s.app.Ping(ctx); err != nil {
		return apperr.New(apperr.Unavailable, "The database or the file storage does not answer.").Because(err)
	}
	return answerOK(c)
}
