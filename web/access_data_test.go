package web_test

import "net/url"

func init() {
	accessTable = append(accessTable, []route{
		{"GET /admin/companies/:id/storage", adminOnly, ownersCompany(nil)},
		{"POST /admin/companies/:id/storage", adminOnly, ownersCompany(url.Values{"quota": {"5"}})},
		{"GET /admin/companies/:id/delete", adminOnly, ownersCompany(nil)},
		{"POST /admin/companies/:id/delete", adminOnly, ownersCompany(url.Values{"name": {"Example Owner"}})},
	}...)
}
