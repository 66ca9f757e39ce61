package browsertest

import (
	"context"
	"fmt"
	"net/http"
	"os"
	"testing"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/chromedp"
)

// AxeVariable names the environment variable that holds the path of
// axe.min.js. Without it [Browser.Audit] does not judge accessibility.
const AxeVariable = "CATSEAL_AXE"

// axeRun lists the serious findings of an axe-core run with the given options.
const axeRun = `axe.run(document, {resultTypes: ["violations"], preload: false, %s}).then(result => result.violations
	.filter(v => v.impact === "serious" || v.impact === "critical")
	.map(v => v.id + ": " + v.help + ", " + v.nodes.length + " times, first at " + v.nodes[0].html + "\n" + v.nodes[0].failureSummary))`

// The other rules come out the same at any width, and are the slow ones.
const widthDependentRules = `runOnly: ["scrollable-region-focusable", "target-size", "link-name", "button-name"]`

const failedResources = `performance.getEntriesByType("resource").filter(r => r.responseStatus >= 400).map(r => r.name)`

// For returns the same tab, reporting to a subtest.
func (b *Browser) For(t testing.TB) *Browser { return &Browser{ctx: b.ctx, base: b.base, t: t} }

// SetCookies replaces all cookies, which makes the browser another person's.
func (b *Browser) SetCookies(cookies []*http.Cookie) {
	b.t.Helper()
	b.Do("set cookies", chromedp.Func(func(ctx context.Context, _ *chromedp.Target) error {
		_, err := chromedp.Call(ctx, network.ClearBrowserCookies, cdp.Empty{})
		for _, cookie := range cookies {
			if err == nil {
				_, err = chromedp.Call(ctx, network.SetCookie, network.SetCookieParams{Name: cookie.Name, Value: cookie.Value, URL: b.base, Path: "/"})
			}
		}
		return err
	}))
}

// Audit is [Browser.Screenshot], and also fails the test if a part of the page
// did not load, or if axe-core has a serious or critical finding.
func (b *Browser) Audit(name string) {
	b.t.Helper()
	for _, address := range Evaluate[[]string](b, failedResources) {
		b.t.Errorf("%s could not load %s", name, address)
	}
	judged := b.injectAxe()
	b.capture(name+"-phone", phoneWidth, phoneHeight)
	if judged {
		b.runAxe(name+"-phone", widthDependentRules)
	}
	b.capture(name, desktopWidth, desktopHeight)
	if judged {
		b.runAxe(name, "")
	}
}

// injectAxe goes through the DevTools protocol, so the content security policy stays as it is.
func (b *Browser) injectAxe() bool {
	b.t.Helper()
	path := os.Getenv(AxeVariable)
	if path == "" {
		return false
	}
	source, err := os.ReadFile(path)
	if err != nil {
		b.t.Fatal(err)
	}
	return run(b, "load axe-core", chromedp.Evaluate[bool](string(source)+"\n;true"))
}

func (b *Browser) runAxe(name, options string) {
	b.t.Helper()
	for _, finding := range run(b, "run axe-core", chromedp.Evaluate[[]string](fmt.Sprintf(axeRun, options), chromedp.EvalAwaitPromise)) {
		b.t.Errorf("%s: %s", name, finding)
	}
}
