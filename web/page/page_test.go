package page

import (
	"io"
	"net/http"
	"net/http/httptest"
	"testing"
	"time"

	"github.com/labstack/echo/v4"

	"catseal/internal/apperr"
)

func TestLocalPathStaysOnTheSite(t *testing.T) {
	for address, want := range map[string]string{
		"/a?b=c": "/a?b=c", "": "/", "https://example.com": "/", "//example.com": "/", `/\example.com`: "/", "/\t/example.com": "/",
	} {
		if got := LocalPath(address, "/"); got != want {
			t.Errorf("%q gives %q, want %q", address, got, want)
		}
	}
}

func TestStalledUploadIsDropped(t *testing.T) {
	outcome := make(chan error, 1)
	e := echo.New()
	e.POST("/", func(c echo.Context) error {
		_, err := io.Copy(io.Discard, LargeBody(c))
		outcome <- err
		return nil
	}, GuardBody(50*time.Millisecond))
	server := httptest.NewServer(e)
	defer server.Close()

	body, sender := io.Pipe()
	defer sender.Close()
	go func() { _, _ = sender.Write([]byte("the start, and then silence")) }()
	go func() {
		if response, err := http.Post(server.URL, "text/plain", body); err == nil {
			response.Body.Close()
		}
	}()
	if err := <-outcome; !apperr.Is(err, apperr.Invalid) {
		t.Errorf("got %v", err)
	}
}
