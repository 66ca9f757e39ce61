package web_test

import (
	"net/url"

	"catseal/internal/catalogs/catalogstest"
	"catseal/web/webtest"
)

func init() {
	accessTable = append(accessTable, []route{
		{"GET /certificates/key.pem", anyone, nil},
		{"GET /certificates/:id", anyone, ownersCertificate},
		{"POST /certificates/:id", anyone, testedFile},
		{"GET /certificates/:id/certificate.json", anyone, ownersCertificate},
		{"GET /certificates/:id/certificate.pdf", anyone, ownersCertificate},
		{"GET /certificates/:id/badge.svg", anyone, ownersCertificate},
		{"POST /certificates/:id/revoke", adminOnly, revocation},
	}...)
}

func ownersCertificate(w *world) request {
	return request{params: []string{string(w.ownerChecks(catalogstest.Clean()).CertificateID)}}
}

func testedFile(w *world) request {
	return request{params: ownersCertificate(w).params, send: func(client *webtest.Client, path string) *webtest.Page {
		return client.Get(path).Upload("Test the file", nil, "catalog.xml", catalogstest.Clean())
	}}
}

func revocation(w *world) request {
	return request{params: ownersCertificate(w).params, form: url.Values{"reason": {"Sent by mistake."}}}
}
