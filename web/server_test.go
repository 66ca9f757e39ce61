package web_test

import (
	"net/http"
	"net/url"
	"strings"
	"testing"

	"catseal/internal/app"
	"catseal/static"
	"catseal/web/webtest"
)

const formType = "application/x-www-form-urlencoded"

func TestHealthRoutes(t *testing.T) {
	t.Parallel()
	client := webtest.Start(t).Client()
	client.Get("/healthz").WantStatus(http.StatusOK)
	client.Get("/readyz").WantStatus(http.StatusOK)
	if head := client.Do(http.MethodHead, "/readyz", "", nil).WantStatus(http.StatusOK); head.Body != "" {
		t.Errorf("HEAD has the body %q", head.Body)
	}
}

func TestErrorsArePagesOrProblemDocuments(t *testing.T) {
	t.Parallel()
	client := webtest.Start(t).Client()
	missing := client.Get("/nothing").WantStatus(http.StatusNotFound).Want("Page not found")
	if policy := missing.Header.Get("Content-Security-Policy"); !strings.Contains(policy, "default-src 'none'") || strings.Contains(policy, "unsafe") {
		t.Errorf("policy %q", policy)
	}
	problem := client.Get("/api/v1/nothing").WantStatus(http.StatusNotFound).Want(`"status":404`)
	if kind := problem.Header.Get("Content-Type"); kind != "application/problem+json" {
		t.Errorf("content type %q", kind)
	}
	client.Get("/healthz?q=%ff").WantStatus(http.StatusUnprocessableEntity).Want("damaged")
	client.Post("/language", url.Values{"back": {"a\x00"}}).WantStatus(http.StatusUnprocessableEntity)
	client.Post("/language", url.Values{"back": {strings.Repeat("a", 1<<20+50_000)}}).WantStatus(http.StatusRequestEntityTooLarge)
}

func TestForgedFormsAreRefused(t *testing.T) {
	t.Parallel()
	site := webtest.Start(t)
	client := site.Client()
	own := client.CSRFToken()
	for _, token := range []string{"", site.Client().CSRFToken()} {
		client.Do(http.MethodPost, "/language", formType, strings.NewReader("csrf="+token)).WantStatus(http.StatusForbidden)
	}
	form := "back=/healthz&csrf=" + own
	client.Do(http.MethodPost, "/language", formType, strings.NewReader(form)).WantStatus(http.StatusOK)
	client.Header.Set("Sec-Fetch-Site", "cross-site")
	client.Do(http.MethodPost, "/language", formType, strings.NewReader(form)).WantStatus(http.StatusForbidden)
}

func TestLanguageFollowsTheSwitchAndElseTheBrowser(t *testing.T) {
	t.Parallel()
	client := webtest.Start(t).Client()
	client.Header.Set("Accept-Language", "fr, de-CH;q=0.8, en;q=0.5")
	german := client.Get("/nothing")
	english := german.Submit("English", nil).WantPath("/nothing")
	if !strings.Contains(german.Body, `<html lang="de">`) || !strings.Contains(english.Body, `<html lang="en">`) {
		t.Error("want German before the switch and English after it")
	}
}

func TestAssetsAreCachedByVersion(t *testing.T) {
	t.Parallel()
	client := webtest.Start(t).Client()
	for name, kind := range map[string]string{static.Stylesheet: "text/css", static.Script: "javascript", static.Logo: "image/svg+xml"} {
		header := client.Get(static.URL(name)).WantStatus(http.StatusOK).Header
		if !strings.Contains(header.Get("Content-Type"), kind) || !strings.Contains(header.Get("Cache-Control"), "immutable") {
			t.Errorf("%s: %v", name, header)
		}
	}
}

func TestCookiesAreSecureBehindTLS(t *testing.T) {
	t.Parallel()
	site := webtest.Start(t, func(config *app.Config) { config.BaseURL = "https://portal.example.com" })
	cookie := site.Client().Get("/nothing").Header.Get("Set-Cookie")
	if !strings.HasPrefix(cookie, "__Host-") || !strings.Contains(cookie, "Secure") || !strings.Contains(cookie, "HttpOnly") {
		t.Errorf("cookie %q", cookie)
	}
}
