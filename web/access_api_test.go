package web_test

import (
	"bytes"
	"net/http"

	"catseal/internal/catalogs/catalogstest"
	"catseal/internal/publishing/publishingtest"
	"catseal/web/webtest"
)

func init() {
	readers := access{signIn, allowed, hidden, allowed, allowed}
	accessTable = append(accessTable, []route{
		{"GET /api/v1/openapi.json", anyone, nil},
		{"GET /api/v1/certificates/:id", anyone, ownersCertificate},
		{"GET /api/v1/rule-sets", anyUser, nil},
		{"POST /api/v1/submissions", anyUser, rawBody(catalogstest.Clean())},
		{"GET /api/v1/submissions", access{signIn, allowed, allowed, forbidden, allowed}, nil},
		{"GET /api/v1/submissions/:id", ownerAndAdmin, ownersSubmission()},
		{"GET /api/v1/submissions/:id/report.json", ownerAndAdmin, ownersSubmission()},
		{"GET /api/v1/submissions/:id/report.csv", ownerAndAdmin, ownersSubmission()},
		{"GET /api/v1/submissions/:id/report.xlsx", ownerAndAdmin, ownersSubmission()},
		{"GET /api/v1/submissions/:id/report.pdf", ownerAndAdmin, ownersSubmission()},
		{"GET /api/v1/submissions/:id/report.html", ownerAndAdmin, ownersSubmission()},
		{"POST /api/v1/submissions/:id/publish", ownerOnly, publishedByScript},
		{"GET /api/v1/buyers", anyUser, nil},
		{"GET /api/v1/catalogs", anyUser, nil},
		{"GET /api/v1/catalogs/:id", readers, catalogForScripts},
		{"GET /api/v1/catalogs/:id/products", readers, catalogForScripts},
	}...)
}

func rawBody(content []byte) func(*world) request {
	return func(*world) request {
		return request{send: func(client *webtest.Client, path string) *webtest.Page {
			return client.Do(http.MethodPost, path, "", bytes.NewReader(content))
		}}
	}
}

func publishedByScript(w *world) request {
	return request{params: []string{string(w.ownerChecks(catalogstest.Clean()).ID)}, send: rawBody(nil)(w).send}
}

// catalogForScripts publishes a catalog of its own for each person, since a version is published only once.
func catalogForScripts(w *world) request {
	content := bytes.Replace(catalogstest.Clean(), []byte(">WORKSHOP<"), []byte(">C"+string(w.sender.UserID + "VISITOR")[:7]+"<"), 1)
	return request{params: []string{string(publishingtest.Publish(w.t, w.App, w.owner.Actor, content, nil).ID)}}
}
