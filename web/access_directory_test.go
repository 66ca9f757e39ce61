package web_test

import (
	"net/url"
	"strconv"

	"catseal/internal/certify/certifytest"
	"catseal/internal/publishing"
	"catseal/internal/publishing/publishingtest"
	"catseal/internal/store"
)

// readers may see a catalog that is published to all buyers.
var readers = access{signIn, allowed, hidden, allowed, allowed}

func init() {
	toAll := url.Values{"audience": {"all"}}
	accessTable = append(accessTable, []route{
		{"GET /submissions/:id/publish", ownerOnly, ownersCertifiedFile(nil)},
		{"POST /submissions/:id/publish", ownerOnly, ownersCertifiedFile(toAll)},
		{"POST /submissions/:id/recheck", ownerOnly, ownersOutdatedFile},
		{"GET /catalogs/:id/audience", ownerOnly, ownersCatalog(nil)},
		{"POST /catalogs/:id/audience", ownerOnly, ownersCatalog(toAll)},
		{"POST /catalogs/:id/withdraw", ownerOnly, ownersCatalog(nil)},

		{"GET /catalogs", anyUser, nil},
		{"GET /catalogs/export", anyUser, nil},
		{"GET /products", anyUser, nil},
		{"GET /suppliers/:id", readers, func(w *world) request { return request{params: []string{string(w.owner.Actor.CompanyID)}} }},
		{"GET /catalogs/:id", readers, ownersCatalog(nil)},
		{"GET /catalogs/:id/product", readers, ownersCatalog(url.Values{"number": {"A"}})},
		{"GET /catalogs/:id/pictures/:index", readers, ownersCatalog(url.Values{"number": {"A"}}, "0")},
		{"GET /catalogs/:id/versions", readers, ownersCatalog(nil)},
		{"GET /catalogs/:id/versions/:revision", readers, ownersRevision()},
		{"GET /catalogs/:id/versions/:revision/file", readers, ownersRevision()},
		{"GET /catalogs/:id/versions/:revision/report/:extension", readers, ownersRevision("csv")},
	}...)
}

// smallCatalog has an id of its own, and a product A with a picture.
func (w *world) smallCatalog() []byte {
	catalog := publishingtest.File{ID: store.NewID()[:20], Articles: []publishingtest.Article{{Number: "A", Group: "11", Media: publishingtest.Media("image/png", "a.png")}}}
	return certifytest.Zip(w.t, map[string][]byte{"catalog.xml": catalog.Bytes(), "a.png": publishingtest.PNG(w.t)})
}

// published returns a catalog of the owner's that buyers see, and publishes one if there is none.
func (w *world) published() publishing.Catalog {
	listed, err := w.App.Publishing.Current(w.t.Context())
	if w.must(err); len(listed) > 0 {
		return listed[0]
	}
	return publishingtest.Publish(w.t, w.App, w.owner.Actor, w.smallCatalog(), nil)
}

func ownersCertifiedFile(form url.Values) func(*world) request {
	return func(w *world) request {
		return request{params: []string{string(w.ownerChecks(w.smallCatalog()).ID)}, form: form}
	}
}

func ownersOutdatedFile(w *world) request {
	content := w.smallCatalog()
	outdated := w.ownerChecks(content)
	publishingtest.Publish(w.t, w.App, w.owner.Actor, content, nil)
	return request{params: []string{string(outdated.ID)}}
}

func ownersCatalog(form url.Values, moreParams ...string) func(*world) request {
	return func(w *world) request {
		return request{params: append([]string{string(w.published().ID)}, moreParams...), form: form}
	}
}

func ownersRevision(moreParams ...string) func(*world) request {
	return func(w *world) request {
		return ownersCatalog(nil, append([]string{strconv.FormatInt(w.published().LiveID, 10)}, moreParams...)...)(w)
	}
}
