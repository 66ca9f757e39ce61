package web_test

import (
	"bytes"
	"mime/multipart"
	"net/http"
	"net/url"
	"strconv"

	"catseal/internal/catalogs/catalogstest"
	"catseal/internal/rulesets"
	"catseal/templates/ui"
	"catseal/web/webtest"
)

func init() {
	const set = "/admin/rule-sets/:id"
	accessTable = append(accessTable, []route{
		{"GET /admin/rule-sets", adminOnly, nil},
		{"GET /admin/rule-sets/new", adminOnly, nil},
		{"POST /admin/rule-sets", adminOnly, func(*world) request { return request{form: url.Values{"name": {"Example"}}} }},
		{"GET /admin/rule-sets/import", adminOnly, nil},
		{"POST /admin/rule-sets/import", adminOnly, sentFile([]byte("name: Example"))},
		{"GET " + set, adminOnly, builtInSet(nil)},
		{"POST " + set + "/availability", adminOnly, builtInSet(url.Values{"availability": {"default"}})},
		{"POST " + set + "/assign", adminOnly, ownerAndSet},
		{"POST " + set + "/release", adminOnly, ownerAndSet},
		{"POST " + set + "/import", adminOnly, sentFile([]byte("name: Example"), "marketplace")},
		{"POST " + set + "/delete", adminOnly, newDraft},
		{"GET " + set + "/settings", adminOnly, builtInSet(nil)},
		{"POST " + set + "/settings", adminOnly, partOfDraft(rulesets.Content.SettingsForm)},
		{"GET " + set + "/severities", adminOnly, builtInSet(nil)},
		{"POST " + set + "/severities", adminOnly, partOfDraft(rulesets.Content.SeveritiesForm)},
		{"GET " + set + "/policies", adminOnly, builtInSet(nil)},
		{"GET " + set + "/policy", adminOnly, builtInSet(url.Values{"policy": {"euro-only"}})},
		{"POST " + set + "/policy", adminOnly, builtInSet(url.Values{"name": {"unique"}, "field": {"product.gtin"}, "unique": {"on"}})},
		{"POST " + set + "/policy/remove", adminOnly, storedPolicy},
		{"GET " + set + "/publish", adminOnly, builtInSet(nil)},
		{"POST " + set + "/publish", adminOnly, newDraft},
		{"GET " + set + "/preview", adminOnly, builtInSet(nil)},
		{"POST " + set + "/preview", adminOnly, builtInSet(nil)},
		{"GET " + set + "/preview/progress", adminOnly, builtInSet(nil)},
		{"GET " + set + "/versions/:number", adminOnly, builtInSet(nil, "0")},
		{"GET " + set + "/versions/:number/export", adminOnly, builtInSet(nil, "0")},
		{"POST " + set + "/versions/:number/restore", adminOnly, builtInSet(url.Values{"revision": {"0"}}, "1")},
		{"GET " + set + "/compare", adminOnly, builtInSet(url.Values{"from": {"1"}, "to": {"0"}})},
		{"GET /admin/classifications", adminOnly, nil},
		{"POST /admin/classifications", adminOnly, sentFile(catalogstest.ClassificationSystem("SAWS"))},
		{"POST /admin/classifications/:id/delete", adminOnly, uploadedSystem},
	}...)
}

func builtInSet(form url.Values, moreParams ...string) func(*world) request {
	return func(*world) request {
		return request{params: append([]string{"marketplace"}, moreParams...), form: form}
	}
}

func ownerAndSet(w *world) request {
	return builtInSet(url.Values{"supplier": {string(w.owner.Actor.CompanyID)}})(w)
}

func newDraft(w *world) request {
	sets, err := w.App.RuleSets.Sets(w.t.Context(), w.admin.Actor)
	w.must(err)
	id, err := w.App.RuleSets.Create(w.t.Context(), w.admin.Actor, "Example "+strconv.Itoa(len(sets)), "")
	w.must(err)
	return request{params: []string{string(id)}, form: url.Values{"revision": {"0"}}}
}

func partOfDraft(form func(rulesets.Content) url.Values) func(*world) request {
	return func(w *world) request {
		draft, err := w.App.RuleSets.Edition(w.t.Context(), w.admin.Actor, "marketplace", rulesets.Draft)
		w.must(err)
		return builtInSet(form(draft.Content))(w)
	}
}

func storedPolicy(w *world) request {
	prepared := partOfDraft(func(draft rulesets.Content) url.Values { return draft.PolicyForm("euro-only") })(w)
	prepared.send = func(client *webtest.Client, path string) *webtest.Page {
		return client.Post(path+"?policy=euro-only", prepared.form)
	}
	return prepared
}

func uploadedSystem(w *world) request {
	system := bytes.NewReader(catalogstest.ClassificationSystem("SAWS"))
	file, err := w.App.RuleSets.AddClassification(w.t.Context(), w.admin.Actor, string(w.sender.UserID)+".xml", system)
	w.must(err)
	return request{params: []string{file.ID}}
}

// sentFile posts a file without the page that holds the form, which most people cannot open.
func sentFile(content []byte, params ...string) func(*world) request {
	return func(w *world) request {
		return request{params: params, send: func(client *webtest.Client, path string) *webtest.Page {
			var body bytes.Buffer
			parts := multipart.NewWriter(&body)
			w.must(parts.WriteField(ui.CSRFField, client.CSRFToken()))
			w.must(parts.WriteField("revision", "0"))
			file, err := parts.CreateFormFile("file", "example")
			w.must(err)
			_, err = file.Write(content)
			w.must(err)
			w.must(parts.Close())
			return client.Do(http.MethodPost, path, parts.FormDataContentType(), &body)
		}}
	}
}
