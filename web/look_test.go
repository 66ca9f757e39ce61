package web_test

import (
	"net/http"
	"net/url"
	"os"
	"regexp"
	"strings"
	"testing"

	"catseal/internal/accounts"
	"catseal/internal/accounts/accountstest"
	"catseal/internal/i18n"
	"catseal/web/browsertest"
	"catseal/web/webtest"
)

// Names as long as real ones get, with a word that cannot be broken.
const (
	longSupplier = "Example Präzisionswerkzeugmaschinenfabrikationsgesellschaft mbH & Co. KG"
	longBuyer    = "Example Einkaufsgemeinschaft der Universitätskliniken Nordrhein-Westfalen eG"
	longFileName = "BMEcat_Gesamtkatalog_Praezisionswerkzeuge_2027_Q1_final_korrigiert_v12.xml"
)

// setupRoute has a page only until the first administrator exists.
const setupRoute = "GET /setup"

// tour takes one browser through a portal.
type tour struct {
	*world
	browser *browsertest.Browser
	clients map[accounts.UserID]*webtest.Client
}

// TestEveryPageLooksRight audits the page of each GET route in the access
// table, which lists every route, and then the states that a route has besides.
func TestEveryPageLooksRight(t *testing.T) {
	t.Parallel()
	if os.Getenv(browsertest.AxeVariable) == "" {
		t.Logf("accessibility is not judged: set %s to the path of axe.min.js", browsertest.AxeVariable)
	}
	site := webtest.Start(t)
	service := site.App.Accounts
	trip := tour{world: &world{Site: site, t: t}, browser: browsertest.Open(t, site.URL), clients: map[accounts.UserID]*webtest.Client{}}
	setupURL, err := service.Start(t.Context())
	trip.must(err)
	trip.stop("setup", func(trip tour) { trip.open(accounts.Session{}, i18n.English, setupURL) })

	trip.admin, trip.buyer = accountstest.Admin(t, service), accountstest.Buyer(t, service, longBuyer)
	trip.owner, trip.otherSupplier = accountstest.Supplier(t, service, longSupplier), accountstest.Supplier(t, service, "Example Rival")
	trip.emptyLists()
	for _, r := range accessTable {
		if strings.HasPrefix(r.pattern, "GET ") && !strings.HasPrefix(r.pattern, "GET /api/") && r.pattern != setupRoute {
			trip.pageOf(r)
		}
	}
	trip.fullLists()
	trip.reports()
	trip.unfinishedWork()
	trip.refusals()
}

// stop audits the page that arrive leads to, as a subtest.
func (trip tour) stop(name string, arrive func(trip tour)) {
	trip.t.Run(name, func(t *testing.T) {
		inner := *trip.world
		inner.t = t
		trip := tour{world: &inner, browser: trip.browser.For(t), clients: trip.clients}
		arrive(trip)
		trip.browser.Audit(t.Name()[strings.LastIndex(t.Name(), "/")+1:])
	})
}

func (trip tour) show(name string, person accounts.Session, lang i18n.Lang, path string) {
	trip.stop(name, func(trip tour) { trip.open(person, lang, path) })
}

func (trip tour) client(person accounts.Session) *webtest.Client {
	if trip.clients[person.Actor.UserID] == nil {
		trip.clients[person.Actor.UserID] = trip.clientFor(person, "/")
	}
	return trip.clients[person.Actor.UserID]
}

func (trip tour) open(person accounts.Session, lang i18n.Lang, path string) {
	site, err := url.Parse(trip.URL)
	trip.must(err)
	client := trip.client(person)
	client.Post("/language", url.Values{"language": {string(lang)}, "back": {"/healthz"}})
	trip.browser.SetCookies(client.HTTP.Jar.Cookies(site))
	trip.browser.Visit(path)
	if shown := browsertest.Evaluate[string](trip.browser, "document.documentElement.lang"); shown != string(lang) {
		trip.t.Errorf("the page's language is %q, want %q", shown, lang)
	}
}

var notInName = regexp.MustCompile(`[^a-z]+`)

// pageOf shows a route to the least privileged person who may see it, unless
// its answer is no page. It does so in German, whose words are the harder to fit.
func (trip tour) pageOf(r route) {
	var person accounts.Session
	switch allowed {
	case r.want.visitor:
	case r.want.buyer:
		person = trip.buyer
	case r.want.owner:
		person = trip.owner
	default:
		person = trip.admin
	}
	pattern := strings.TrimPrefix(r.pattern, "GET ")
	path, prepared := trip.prepare(r, person)
	answer := prepared.sendBy(trip.client(person), http.MethodGet, path)
	if answer.Status != http.StatusOK {
		trip.t.Errorf("%s was not visited: it answers %d", r.pattern, answer.Status)
	} else if strings.HasPrefix(answer.Header.Get("Content-Type"), "text/html") && answer.Header.Get("Content-Disposition") == "" {
		trip.show(strings.TrimSuffix(notInName.ReplaceAllString("page"+pattern, "-"), "-"), person, i18n.German, answer.URL.RequestURI())
	}
}
