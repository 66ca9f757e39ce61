package api_test

import (
	"bytes"
	"encoding/json"
	"net/http"
	"strings"
	"testing"

	"catseal/internal/accounts"
	"catseal/internal/accounts/accountstest"
	"catseal/internal/app"
	"catseal/web/webtest"
)

// curlsType is what curl calls a body unless it is told otherwise.
const curlsType = "application/x-www-form-urlencoded"

// script uses the API as one user, and holds every answer against the OpenAPI document.
type script struct {
	t        *testing.T
	site     *webtest.Site
	contract *contract
	client   *webtest.Client
	actor    accounts.Actor
}

// newSupplier starts a portal.
func newSupplier(t *testing.T, options ...func(*app.Config)) script {
	t.Parallel()
	site := webtest.Start(t, options...)
	return script{t: t, site: site, contract: loadContract(site)}.as(accountstest.Supplier, "Example <Tools> & Co")
}

func (s script) as(create func(testing.TB, *accounts.Service, string) accounts.Session, company string) script {
	session := create(s.t, s.site.App.Accounts, company)
	s.client, s.actor = s.site.WithToken(session), session.Actor
	return s
}

func (s script) asVisitor() script {
	s.client = s.site.Client()
	return s
}

func (s script) get(path string, status int) *webtest.Page {
	s.t.Helper()
	return s.do(http.MethodGet, path, "", nil, status)
}

func (s script) post(path, contentType string, body []byte, status int) *webtest.Page {
	s.t.Helper()
	return s.do(http.MethodPost, path, contentType, body, status)
}

func (s script) do(method, path, contentType string, body []byte, status int) *webtest.Page {
	s.t.Helper()
	answer := s.client.Do(method, "/api/v1"+strings.TrimPrefix(path, s.site.URL+"/api/v1"), contentType, bytes.NewReader(body)).WantStatus(status)
	s.contract.check(s.t, method, answer)
	return answer
}

type submission struct {
	ID, Status, SHA256, Certificate string
	FileName                        string `json:"file_name"`
	Counts                          struct{ Error int }
}

// check sends a file and waits for the verdict.
func (s script) check(query, contentType string, body []byte) submission {
	s.t.Helper()
	accepted := decode[submission](s.post("/submissions?"+query, contentType, body, http.StatusAccepted))
	return decode[submission](s.get("/submissions/"+accepted.ID+"?wait=50", http.StatusOK))
}

type list[Item any] struct {
	Items []Item
	Total int
	Next  string
}

func decode[T any](answer *webtest.Page) (value T) {
	must(0, json.Unmarshal([]byte(answer.Body), &value))
	return value
}
