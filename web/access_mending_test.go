package web_test

import (
	"catseal/internal/catalogs/catalogstest"
)

func init() {
	accessTable = append(accessTable, []route{
		{"POST /submissions/:id/mend", ownerAndAdmin, ownersSubmission()},
		{"GET /submissions/:id/mend", ownerAndAdmin, ownersMending},
		{"GET /submissions/:id/mend/progress", ownerAndAdmin, ownersMending},
		{"GET /submissions/:id/mend/file", ownerAndAdmin, ownersMending},
		{"GET /submissions/:id/mend/changes", ownerAndAdmin, ownersMending},
		{"POST /submissions/:id/mend/check", ownerAndAdmin, ownersMending},
	}...)
}

func ownersMending(w *world) request {
	id := w.ownerChecks(catalogstest.Faulty()).ID
	w.must(w.App.Catalogs.Mend(w.t.Context(), w.owner.Actor, id, nil))
	w.WaitForJobs()
	return request{params: []string{string(id)}}
}
