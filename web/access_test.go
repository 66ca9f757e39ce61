package web_test

import (
	"net/http"
	"net/url"
	"regexp"
	"slices"
	"strings"
	"testing"

	"catseal/internal/accounts"
	"catseal/internal/accounts/accountstest"
	"catseal/web/webtest"
)

// accessTable says who may use each route. Every area adds its rows from a
// file access_AREA_test.go.
var accessTable []route

type route struct {
	// pattern is the method and path as registered, as in "GET /users/:id".
	pattern string
	want    access
	// prepare makes what the route acts on, as the owner's. It runs anew for
	// each person. Without it, the bare path is requested.
	prepare func(w *world) request
}

// request is a proper one, which fails only for who sends it.
type request struct {
	// params take the place of the pattern's :names, in order.
	params []string
	// form is the query of a GET, and the body of anything else.
	form url.Values
	// send, if set, makes the request in place of that, as for an upload.
	send func(client *webtest.Client, path string) *webtest.Page
}

type outcome string

const (
	allowed   outcome = "allowed"
	signIn    outcome = "asked to sign in"
	forbidden outcome = "forbidden"
	hidden    outcome = "not found"
)

// access is the outcome for each person. The owner and the other supplier work
// for different companies.
type access struct{ visitor, owner, otherSupplier, buyer, admin outcome }

var (
	anyone        = access{allowed, allowed, allowed, allowed, allowed}
	anyUser       = access{signIn, allowed, allowed, allowed, allowed}
	anyCompany    = access{signIn, allowed, allowed, allowed, forbidden}
	ownerOnly     = access{signIn, allowed, hidden, hidden, hidden}
	ownerAndAdmin = access{signIn, allowed, hidden, hidden, allowed}
	adminOnly     = access{signIn, forbidden, forbidden, forbidden, allowed}
)

// world is a portal with one approved account for each person.
type world struct {
	*webtest.Site
	t                                  *testing.T
	owner, otherSupplier, buyer, admin accounts.Session
	// sender is who is about to make the request.
	sender accounts.Actor
}

func newWorld(t *testing.T) *world {
	site := webtest.Start(t)
	service := site.App.Accounts
	return &world{
		Site: site, t: t, admin: accountstest.Admin(t, service), buyer: accountstest.Buyer(t, service, "Example Buyer"),
		owner: accountstest.Supplier(t, service, "Example Owner"), otherSupplier: accountstest.Supplier(t, service, "Example Rival"),
	}
}

func (w *world) must(err error) {
	w.t.Helper()
	if err != nil {
		w.t.Fatal(err)
	}
}

func TestEveryRouteIsInTheAccessTable(t *testing.T) {
	t.Parallel()
	var registered []string
	for _, r := range webtest.Start(t).Server.Routes() {
		pattern := r.Method + " " + r.Path
		registered = append(registered, pattern)
		if !slices.ContainsFunc(accessTable, func(r route) bool { return r.pattern == pattern }) {
			t.Errorf("%s is not listed: say who may use it in web/access_AREA_test.go", pattern)
		}
	}
	for _, r := range accessTable {
		if !slices.Contains(registered, r.pattern) {
			t.Errorf("%s is listed, but not registered", r.pattern)
		}
	}
}

func TestAccess(t *testing.T) {
	t.Parallel()
	for _, r := range accessTable {
		t.Run(r.pattern, func(t *testing.T) {
			t.Parallel()
			w := newWorld(t)
			w.try(r, "a visitor", accounts.Session{}, r.want.visitor)
			w.try(r, "another supplier", w.otherSupplier, r.want.otherSupplier)
			w.try(r, "a buyer", w.buyer, r.want.buyer)
			w.try(r, "the owner", w.owner, r.want.owner)
			w.try(r, "an administrator", w.admin, r.want.admin)
		})
	}
}

var parameter = regexp.MustCompile(`:\w+|\*`)

// prepare makes what a route acts on, and returns the path that leads there.
func (w *world) prepare(r route, sender accounts.Session) (path string, prepared request) {
	_, path, _ = strings.Cut(r.pattern, " ")
	if w.sender = sender.Actor; r.prepare != nil {
		prepared = r.prepare(w)
	}
	for _, param := range prepared.params {
		path = strings.Replace(path, parameter.FindString(path), param, 1)
	}
	return path, prepared
}

func (w *world) try(r route, person string, session accounts.Session, want outcome) {
	method, pattern, _ := strings.Cut(r.pattern, " ")
	client := w.clientFor(session, pattern)
	path, prepared := w.prepare(r, session)
	// The route's own answer counts, not that of the page it leads to.
	client.HTTP.CheckRedirect = func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse }
	answer := prepared.sendBy(client, method, path)
	if got := outcomeOf(answer); got != want {
		w.t.Errorf("%s: got %s, want %s; the answer says: %.400s", person, got, want, answer.Text())
	}
}

func (w *world) clientFor(session accounts.Session, path string) *webtest.Client {
	switch {
	case session.Actor.IsVisitor():
		return w.Client()
	case strings.HasPrefix(path, "/api/"):
		return w.WithToken(session)
	default:
		return w.As(session)
	}
}

func (r request) sendBy(client *webtest.Client, method, path string) *webtest.Page {
	switch {
	case r.send != nil:
		return r.send(client, path)
	case method == http.MethodPost:
		return client.Post(path, r.form)
	default:
		return client.Do(method, path+"?"+r.form.Encode(), "", nil)
	}
}

func outcomeOf(answer *webtest.Page) outcome {
	// A form that succeeds may lead to the sign-in page too, but then it has something to say.
	saysSomething := strings.Contains(strings.Join(answer.Header.Values("Set-Cookie"), ";"), "flash=text")
	switch {
	case answer.Status == http.StatusUnauthorized, strings.HasPrefix(answer.Header.Get("Location"), "/sign-in") && !saysSomething:
		return signIn
	case answer.Status < http.StatusBadRequest:
		return allowed
	case answer.Status == http.StatusForbidden:
		return forbidden
	case answer.Status == http.StatusNotFound:
		return hidden
	default:
		return outcome(http.StatusText(answer.Status))
	}
}
