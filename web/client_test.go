package web_test

import (
	"net/http"
	"net/netip"
	"testing"

	"catseal/internal/app"
	"catseal/web/webtest"
)

func TestForwardedAddressCountsOnlyFromAConfiguredProxy(t *testing.T) {
	t.Parallel()
	for name, test := range map[string]struct {
		proxy, second string
		sameClient    bool
	}{
		"no proxy":               {"", "192.0.2.2", true},
		"another proxy":          {"10.0.0.0/8", "192.0.2.2", true},
		"the proxy":              {"127.0.0.0/8", "192.0.2.2", false},
		"the client's own claim": {"127.0.0.0/8", "192.0.2.2, 192.0.2.1", true},
		"a private client":       {"127.0.0.0/8", "192.0.2.1, 192.168.0.7", false},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			client := webtest.Start(t, func(config *app.Config) {
				config.Budget.VisitorUploadsPerHour = 1
				if test.proxy != "" {
					config.TrustedProxies = []netip.Prefix{netip.MustParsePrefix(test.proxy)}
				}
			}).Client()
			upload := func(forwardedFor string) *webtest.Page {
				client.Header.Set("X-Forwarded-For", forwardedFor)
				return client.Get("/").Upload("Check the file", nil, "a.xml", []byte("<a/>"))
			}
			upload("192.0.2.1").WantStatus(http.StatusOK)
			second := upload(test.second)
			if !test.sameClient {
				second.WantStatus(http.StatusOK)
			} else if second.WantStatus(http.StatusTooManyRequests).Want("try again in 60 minutes").Header.Get("Retry-After") == "" {
				t.Error("Retry-After is missing")
			}
		})
	}
}
