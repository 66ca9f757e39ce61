package web_test

import (
	"catseal/examples"
	"catseal/internal/catalogs"
	"catseal/internal/catalogs/catalogstest"
	"catseal/web/webtest"
)

func init() {
	accessTable = append(accessTable, []route{
		{"GET /", anyone, nil},
		{"GET /rules", anyone, nil},
		{"GET /rules/:id", anyone, named("code.unit")},
		{"GET /examples/:name", anyone, named(examples.Clean)},
		{"POST /examples/:name", anyone, named(examples.Clean)},
		{"POST /submissions", anyone, uploadedCatalog},
		{"GET /submissions", access{signIn, allowed, allowed, forbidden, allowed}, nil},
		{"GET /submissions/:id", ownerAndAdmin, ownersSubmission()},
		{"GET /submissions/:id/progress", ownerAndAdmin, ownersSubmission()},
		{"GET /submissions/:id/report/:extension", ownerAndAdmin, ownersSubmission("csv")},
		{"GET /submissions/:id/original", ownerAndAdmin, ownersSubmission()},
		{"POST /submissions/:id/delete", ownerAndAdmin, ownersSubmission()},
		{"GET /admin/faults", adminOnly, nil},
	}...)
}

func named(name string) func(*world) request {
	return func(*world) request { return request{params: []string{name}} }
}

func uploadedCatalog(*world) request {
	return request{send: func(client *webtest.Client, _ string) *webtest.Page {
		return client.Get("/").Upload("Check the file", nil, "catalog.xml", catalogstest.Clean())
	}}
}

func (w *world) ownerChecks(content []byte) catalogs.Submission {
	return catalogstest.Check(w.t, w.App.Catalogs, w.owner.Actor, content)
}

func ownersSubmission(moreParams ...string) func(*world) request {
	return func(w *world) request {
		return request{params: append([]string{string(w.ownerChecks(catalogstest.Faulty()).ID)}, moreParams...)}
	}
}
