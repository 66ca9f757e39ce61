// Package browsertest drives a real, headless Chromium through the portal.
package browsertest

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/log"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"
)

// ScreenshotVariable names the environment variable that holds a folder for
// [Browser.Screenshot]. Without it no picture is taken.
const ScreenshotVariable = "CATSEAL_SCREENSHOTS"

// patience is generous, since it only ever delays a failure.
const patience = 90 * time.Second

const (
	desktopWidth, desktopHeight = 1280, 860
	phoneWidth, phoneHeight     = 390, 800
)

var browserNames = []string{"chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"}

// Browser is one tab. A script error or a breach of the content security policy fails the test.
type Browser struct {
	ctx  context.Context
	base string
	t    testing.TB
}

// Open starts a browser for the site at an address, or skips the test if there is none.
func Open(t testing.TB, baseURL string) *Browser {
	t.Helper()
	options := append(chromedp.DefaultExecAllocatorOptions[:],
		chromedp.ExecPath(findBrowser(t)), chromedp.DisableGPU, chromedp.StartTimeout(patience),
		chromedp.WindowSize(desktopWidth, desktopHeight),
		chromedp.Flag("disable-quic", true), chromedp.Flag("disable-component-update", true),
		chromedp.Flag("accept-lang", "en"),
		// Chromium does not start as root with its sandbox on.
		chromedp.Flag("no-sandbox", os.Geteuid() == 0),
	)
	allocator, stopAllocator := chromedp.NewExecAllocator(context.WithoutCancel(t.Context()), options...)
	t.Cleanup(stopAllocator)
	b := &Browser{base: baseURL, t: t}
	ctx, stop := chromedp.NewContext(allocator, chromedp.WithListener(b.watch))
	t.Cleanup(stop)
	b.ctx = ctx
	// The first call starts the browser, which lives as long as that call's context.
	if err := chromedp.Do(ctx); err != nil {
		t.Fatalf("start the browser: %v", err)
	}
	return b
}

func findBrowser(t testing.TB) string {
	t.Helper()
	for _, name := range browserNames {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	t.Skipf("no browser on PATH: looked for %s", strings.Join(browserNames, ", "))
	return ""
}

func (b *Browser) watch(event any) {
	switch event := event.(type) {
	case *runtime.EventExceptionThrown:
		b.t.Errorf("script error: %+v", event.ExceptionDetails.Exception)
	case *runtime.EventConsoleAPICalled:
		if event.Type == "error" && len(event.Args) > 0 {
			b.t.Errorf("console error: %s %s", event.Args[0].Value, event.Args[0].Description)
		}
	case *log.EventEntryAdded:
		// A refused form is logged as a network error, and is no fault.
		if event.Entry.Level == "error" && event.Entry.Source != "network" {
			b.t.Errorf("console error on %s: %s", event.Entry.URL, event.Entry.Text)
		}
	}
}

// Do runs chromedp actions, and ends the test if one fails.
func (b *Browser) Do(what string, actions ...chromedp.Action[chromedp.Void]) {
	b.t.Helper()
	run(b, what, chromedp.Steps(actions...))
}

func run[T any](b *Browser, what string, action chromedp.Action[T]) T {
	b.t.Helper()
	ctx, cancel := context.WithTimeout(b.ctx, patience)
	defer cancel()
	result, err := chromedp.Run(ctx, action)
	if err != nil {
		b.t.Fatalf("%s: %v", what, err)
	}
	return result
}

// Evaluate returns the value of a JavaScript expression.
func Evaluate[T any](b *Browser, expression string) T {
	b.t.Helper()
	return run(b, expression, chromedp.Evaluate[T](expression))
}

// Visit opens a path, or a whole address on the site.
func (b *Browser) Visit(path string) {
	b.t.Helper()
	b.Do("visit "+path, chromedp.Navigate(b.base+strings.TrimPrefix(path, b.base)))
}

// Click presses the first link, button or menu in the page whose text is the label.
// Follow it with [Browser.WaitFor] if it leads to another page.
func (b *Browser) Click(label string) {
	b.t.Helper()
	b.Do("click "+label, chromedp.Click(chromedp.Search(fmt.Sprintf(`(//*[self::a or self::button or self::summary][normalize-space()=%q])[1]`, label))))
}

// Press is [Browser.Click] within the page's content, for a label that the navigation has too.
func (b *Browser) Press(label string) {
	b.t.Helper()
	b.Do("press "+label, chromedp.Click(chromedp.Search(fmt.Sprintf(`(//main//*[self::a or self::button or self::summary][normalize-space()=%q])[1]`, label))))
}

// Fill sets the named input, text area or select.
func (b *Browser) Fill(name, value string) {
	b.t.Helper()
	b.Do("fill "+name, chromedp.SetValue(field(name), value))
}

// Choose picks a file in the named input.
func (b *Browser) Choose(name, path string) {
	b.t.Helper()
	b.Do("choose "+path, chromedp.SetUploadFiles(field(name), []string{path}))
}

func field(name string) chromedp.CSS { return chromedp.CSS(fmt.Sprintf("main [name=%q]", name)) }

// WaitFor returns once a fully loaded page shows the text.
func (b *Browser) WaitFor(text string) {
	b.t.Helper()
	var shown string
	for deadline := time.Now().Add(patience); time.Now().Before(deadline); time.Sleep(50 * time.Millisecond) {
		// This fails while one page replaces another, which only means: not yet.
		shown, _ = chromedp.Run(b.ctx, chromedp.Evaluate[string](`document.readyState === "complete" ? document.body.innerText : ""`))
		if strings.Contains(shown, text) {
			return
		}
	}
	b.t.Fatalf("%q did not appear; the page says:\n%s", text, shown)
}

// WaitForElement returns once a fully loaded page has an element that matches a CSS selector.
func (b *Browser) WaitForElement(selector string) {
	b.t.Helper()
	b.Do("wait for "+selector, chromedp.WaitVisible(chromedp.CSS(selector)))
	b.WaitFor(" ")
}

// Screenshot checks that the page fits a desktop and a phone without
// scrolling sideways, and saves both pictures if [ScreenshotVariable] is set.
func (b *Browser) Screenshot(name string) {
	b.t.Helper()
	b.capture(name+"-phone", phoneWidth, phoneHeight)
	b.capture(name, desktopWidth, desktopHeight)
}

func (b *Browser) capture(name string, width, height int64) {
	b.t.Helper()
	b.Do("resize", chromedp.EmulateViewport(width, height))
	if needed := Evaluate[int64](b, "document.documentElement.scrollWidth"); needed > width {
		b.t.Errorf("%s needs %d pixels of width, and has %d", name, needed, width)
	}
	if folder := os.Getenv(ScreenshotVariable); folder != "" {
		picture := run(b, "screenshot", chromedp.FullScreenshot(100))
		if err := os.WriteFile(filepath.Join(folder, name+".png"), picture, 0o600); err != nil {
			b.t.Error(err)
		}
	}
}
