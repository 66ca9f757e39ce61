package account_test

import (
	"bytes"
	"log/slog"
	"net/http"
	"net/url"
	"strings"
	"sync"
	"testing"

	"catseal/internal/accounts"
	"catseal/internal/accounts/accountstest"
	"catseal/internal/app"
	"catseal/internal/mail/mailtest"
	"catseal/web/webtest"
)

const otherPassword = "four brisk herons"

func startWithMail(t *testing.T, options ...func(*app.Config)) (*webtest.Site, *mailtest.Server) {
	smtp := mailtest.New(t)
	return webtest.Start(t, append(options, func(config *app.Config) { config.SMTP = smtp.URL() })...), smtp
}

func supplier(t *testing.T, site *webtest.Site) accounts.Session {
	return accountstest.Supplier(t, site.App.Accounts, "Example Tools")
}

func TestSignUpKeepsWhatWasTypedAndAScannerDoesNotUseTheLink(t *testing.T) {
	t.Parallel()
	site, smtp := startWithMail(t)
	const company = `Example <b>"Tools"</b> & Söhne`
	refused := site.Client().Get("/sign-up").
		Submit("Create account", webtest.Fields{"company": company, "name": "Example Clerk", "email": "clerk@", "password": "secret"}).
		WantStatus(http.StatusUnprocessableEntity).Want("Enter an email address", "at least 10 characters")
	if refused.Value("company") != company || refused.Value("password") != "" {
		t.Errorf("the form holds %q and %q", refused.Value("company"), refused.Value("password"))
	}
	checklist := refused.Submit("Create account", webtest.Fields{"email": "clerk@example.com", "password": accountstest.Password}).
		WantPath("/onboarding").Want(company, "Open the link in the mail")

	link := smtp.Await("clerk@example.com", "confirm").Link()
	site.Client().Get(link).WantStatus(http.StatusOK)
	checklist.Reload().Want("Open the link in the mail")
	site.Client().Get(link).Submit("Confirm address", nil).WantPath("/sign-in").Want("clerk@example.com is confirmed")
	checklist.Reload().WantNo("Open the link in the mail")
	site.Client().Get(link).WantStatus(http.StatusNotFound).Want("no longer works")
}

func TestSignInReturnsOnlyToThisSite(t *testing.T) {
	t.Parallel()
	site := webtest.Start(t)
	email := supplier(t, site).Actor.Email
	client := site.Client()
	tokens := client.Get("/account/tokens").WantPath("/sign-in").
		Submit("Sign in", webtest.Fields{"email": email, "password": "wrong"}).Want("is not right").
		Submit("Sign in", webtest.Fields{"password": accountstest.Password}).WantPath("/account/tokens")

	copied := site.Client()
	copied.HTTP.Jar.SetCookies(tokens.URL, client.HTTP.Jar.Cookies(tokens.URL))
	copied.Get("/account/tokens").WantPath("/account/tokens")
	tokens.Submit("Sign out", nil).Want("You are signed out.")
	copied.Get("/account/tokens").WantPath("/sign-in")

	client.HTTP.CheckRedirect = func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse }
	answer := client.Post("/sign-in", url.Values{"email": {email}, "password": {accountstest.Password}, "next": {"//example.com"}})
	if target, cookie := answer.Header.Get("Location"), answer.Header.Get("Set-Cookie"); target != "/submissions" || !strings.Contains(cookie, "HttpOnly") {
		t.Errorf("sent to %s with %s", target, cookie)
	}
}

func TestThrottledSignInSaysHowLongToWait(t *testing.T) {
	t.Parallel()
	form := webtest.Start(t).Client().Get("/sign-in")
	for range 6 {
		form = form.Submit("Sign in", webtest.Fields{"email": "nobody@example.com", "password": "wrong"})
	}
	if form.WantStatus(http.StatusTooManyRequests).Want("in 15 minutes").Header.Get("Retry-After") == "" {
		t.Error("no Retry-After")
	}
}

type logBuffer struct {
	sync.Mutex
	text bytes.Buffer
}

func (b *logBuffer) Write(p []byte) (int, error) {
	b.Lock()
	defer b.Unlock()
	return b.text.Write(p)
}

func TestResetLinkIgnoresTheHostHeaderAndStaysOutOfTheLog(t *testing.T) {
	t.Parallel()
	var log logBuffer
	site, smtp := startWithMail(t, func(config *app.Config) {
		config.BaseURL = "http://portal.example.com"
		config.Log = slog.New(slog.NewTextHandler(&log, &slog.HandlerOptions{Level: slog.LevelDebug}))
	})
	session := supplier(t, site)
	elsewhere, client := site.As(session), site.Client()
	client.Get("/sign-in").Follow("Forgot your password?").Submit("Ask for a link", webtest.Fields{"email": session.Actor.Email}).Want("on its way")
	path, fromBase := strings.CutPrefix(smtp.Await(session.Actor.Email, "new password").Link(), "http://portal.example.com")
	if !fromBase {
		t.Fatalf("the link is %s", path)
	}
	client.Get(path).Submit("Set password", webtest.Fields{"password": "short"}).Want("at least 10").
		Submit("Set password", webtest.Fields{"password": otherPassword}).Want("Your password is set.")
	elsewhere.Get("/account").WantPath("/sign-in")

	log.Lock()
	defer log.Unlock()
	if text := log.text.String(); !strings.Contains(text, "/password/reset") || strings.Contains(text, accountstest.Secret(t, path)) || strings.Contains(text, otherPassword) {
		t.Errorf("the log is:\n%s", text)
	}
}

func TestAccountPage(t *testing.T) {
	t.Parallel()
	site, smtp := startWithMail(t)
	page := site.As(accountstest.Applicant(t, site.App.Accounts, accounts.Supplier, "Example Tools")).Get("/account").
		Submit("Save details", webtest.Fields{"name": "Example Manager"}).Want("are saved", "Example Manager").
		Submit("Ask for a new link", webtest.Fields{"email": "right@example.com"}).Want("on its way", "right@example.com").
		Submit("Change password", webtest.Fields{"current": "wrong", "password": otherPassword}).Want("not your current password")
	page.Submit("Change password", webtest.Fields{"current": accountstest.Password, "password": otherPassword}).WantPath("/account").Want("is changed")
	smtp.Await("right@example.com", "confirm")
}

func TestTokenIsShownOnceAndOpensOnlyTheAPI(t *testing.T) {
	t.Parallel()
	site := webtest.Start(t)
	created := site.As(supplier(t, site)).Get("/account/tokens").Submit("Create token", webtest.Fields{"name": "Nightly export"})
	secret, list := created.Value("new-token"), created.Reload().Want("Nightly export")
	if strings.Contains(list.Body, secret) {
		t.Error("the token is shown again")
	}
	script := site.Client()
	script.Header.Set("Authorization", "bearer "+secret)
	script.Get("/api/v1/nothing").WantStatus(http.StatusNotFound)
	script.Get("/account/tokens").WantPath("/sign-in")
	list.Submit("Revoke", nil).Want("No tokens yet")
	script.Get("/api/v1/nothing").WantStatus(http.StatusUnauthorized).Want("revoked")
}

func TestColleaguesPage(t *testing.T) {
	t.Parallel()
	site, smtp := startWithMail(t)
	team := site.As(supplier(t, site)).Get("/company/colleagues").
		Submit("Invite", webtest.Fields{"email": "mistake@example.com"}).Submit("Withdraw", nil).WantNo("mistake@example.com").
		Submit("Invite", webtest.Fields{"email": "second@example.com"})
	colleague := site.Client()
	colleague.Get(smtp.Await("second@example.com", "invitation").Link()).Want("Example Tools").
		Submit("Create account", webtest.Fields{"name": "Example Second", "password": otherPassword})
	colleague.Get("/company").WantPath("/company")
	team.Reload().Want("Example Second").Follow("Remove").Submit("Remove account", nil).WantPath("/company/colleagues").WantNo("Example Second")
	colleague.Get("/company").WantPath("/sign-in")
}
