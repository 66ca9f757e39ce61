package web_test

import "net/url"

func init() {
	accessTable = append(accessTable, []route{
		{"GET /admin", adminOnly, nil},
		{"GET /admin/companies", adminOnly, nil},
		{"GET /admin/companies/:id", adminOnly, ownersCompany(nil)},
		{"POST /admin/companies/:id/decision", adminOnly, ownersCompany(url.Values{"status": {"changes_requested"}, "reason": {"Once more."}})},
		{"POST /admin/companies/:id/invitations", adminOnly, ownersCompany(url.Values{"email": {"new@example.com"}})},
		{"GET /admin/companies/:id/profile", adminOnly, ownersCompany(nil)},
		{"POST /admin/companies/:id/profile", adminOnly, ownersCompany(profileForm("Example Owner"))},
		{"GET /admin/users", adminOnly, nil},
		{"POST /admin/users/:id/password-link", adminOnly, ownersColleague},
		{"GET /admin/invite", adminOnly, nil},
		{"POST /admin/invite", adminOnly, typed},
		{"GET /admin/links", adminOnly, nil},
		{"POST /admin/links/:id/copy", adminOnly, ownersInvitation},
		{"GET /admin/audit", adminOnly, nil},
		{"GET /admin/settings", adminOnly, nil},
		{"POST /admin/settings", adminOnly, nil},
	}...)
}

func ownersCompany(form url.Values) func(*world) request {
	return func(w *world) request { return request{params: []string{string(w.owner.Actor.CompanyID)}, form: form} }
}
