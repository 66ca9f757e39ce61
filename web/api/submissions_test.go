package api_test

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"mime/multipart"
	"net/http"
	"strings"
	"testing"

	"catseal/internal/accounts/accountstest"
	"catseal/internal/app"
	"catseal/internal/catalogs/catalogstest"
	"catseal/internal/certificate"
)

func form(field string, content []byte) (contentType string, body []byte) {
	var buffer bytes.Buffer
	writer := multipart.NewWriter(&buffer)
	must(must(writer.CreateFormFile(field, "Größen.xml")).Write(content))
	must(0, writer.Close())
	return writer.FormDataContentType(), buffer.Bytes()
}

func TestAFileArrivesWholeWhateverItsTypeIsSaidToBe(t *testing.T) {
	s := newSupplier(t)
	// It is beyond the limit of forms, and would not survive being read as one.
	content := append(catalogstest.Clean(), "<!-- a=%zz&b+"+strings.Repeat(" ", 1<<20)+"-->"...)
	hash := fmt.Sprintf("%x", sha256.Sum256(content))
	for _, contentType := range []string{"", curlsType, "application/json", "text/xml; charset=latin1", "multipart/form-data", "nonsense;;"} {
		if got := s.check("filename=a.xml", contentType, content); got.Status != "passed" || got.SHA256 != hash || got.FileName != "a.xml" {
			t.Errorf("%q: %+v", contentType, got)
		}
	}
	contentType, body := form("file", content)
	if got := s.check("", contentType, body); got.SHA256 != hash || got.FileName != "Größen.xml" {
		t.Errorf("as a form: %+v", got)
	}
}

func TestReportsAndLists(t *testing.T) {
	s := newSupplier(t)
	failed := s.check("rule_set=strict-xsd", curlsType, catalogstest.Faulty())
	if failed.Status != "failed" || failed.Counts.Error == 0 || failed.Certificate != "" {
		t.Errorf("got %+v", failed)
	}
	path, rival := "/submissions/"+failed.ID, s.as(accountstest.Supplier, "Example Rival")
	for extension, want := range map[string]string{"json": `"rule_set": "Strict XSD"`, "csv": "code.unit", "xlsx": "PK", "pdf": "%PDF", "html": "PCE"} {
		if !strings.Contains(s.get(path+"/report."+extension, http.StatusOK).Body, want) {
			t.Errorf("the %s report lacks %s", extension, want)
		}
		rival.get(path+"/report."+extension, http.StatusNotFound)
	}
	rival.get(path, http.StatusNotFound)
	s.get("/submissions/"+s.check("", "", []byte("no XML")).ID+"/report.json", http.StatusOK)
	for query, want := range map[string]int{"": 2, "status=passed": 0, "q=workshop": 1, "page=2": 0} {
		if got := decode[list[submission]](s.get("/submissions?"+query, http.StatusOK)); len(got.Items) != want {
			t.Errorf("%q lists %+v", query, got)
		}
	}
	s.get("/rule-sets", http.StatusOK).Want(`"id":"standard","name":"Standard","default":true`)

	must(0, s.site.App.DB.Conn(t.Context()).Exec("UPDATE submissions SET status = 'queued'").Error)
	s.get(path+"/report.json", http.StatusConflict)
}

func TestRefusalsNameTheCause(t *testing.T) {
	s := newSupplier(t, func(c *app.Config) { c.Limits.FileBytes = 1000 })
	small := []byte("<BMECAT/>")
	s.asVisitor().post("/submissions", curlsType, small, http.StatusUnauthorized).Want("Authorization: Bearer")
	s.post("/submissions", curlsType, nil, http.StatusUnprocessableEntity).Want("has no body")
	s.post("/submissions", curlsType, catalogstest.Clean(), http.StatusRequestEntityTooLarge).Want("larger than the limit")
	s.post("/submissions?rule_set=gold", curlsType, small, http.StatusUnprocessableEntity).Want(`"rule_set":`, "gold")
	s.post("/submissions?catalog=GARDEN", curlsType, small, http.StatusUnprocessableEntity).Want("not published a catalog GARDEN")
	contentType, body := form("upload", small)
	s.post("/submissions", contentType, body, http.StatusUnprocessableEntity).Want("field “file”")
	s.get("/submissions?page=0", http.StatusUnprocessableEntity).Want(`"page":"Use a whole number`)
	s.get("/submissions?status=good", http.StatusUnprocessableEntity).Want("no status good")
	s.get("/submissions/1", http.StatusNotFound)
	s.get("/submissions", http.StatusOK).Want(`"items":[]`)
	s.as(accountstest.Buyer, "Example Buyer").get("/submissions", http.StatusForbidden)
	s.client.Header.Set("Authorization", "Bearer wrong")
	s.get("/submissions", http.StatusUnauthorized)
}

func TestTheCertificatesAnswerVerifies(t *testing.T) {
	s := newSupplier(t)
	id := certificate.ID(s.check("", curlsType, catalogstest.Clean()).Certificate)
	signed := must(s.site.App.Catalogs.Certificate(t.Context(), s.actor, id)).Signed.Record
	want := func(status certificate.Status) {
		t.Helper()
		body := s.asVisitor().get("/certificates/"+string(id), http.StatusOK).Body
		if verified, err := certificate.Verify([]byte(body)); err != nil || verified.Noted.Status != status || !strings.Contains(body, string(signed)) {
			t.Errorf("%v: %s", err, body)
		}
	}
	want(certificate.Valid)
	must(0, s.site.App.Catalogs.Revoke(t.Context(), accountstest.Admin(t, s.site.App.Accounts).Actor, id, "Sent by mistake."))
	want(certificate.Revoked)
	s.asVisitor().get("/certificates/none", http.StatusNotFound)
}
