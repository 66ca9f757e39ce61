package api_test

import (
	"bytes"
	"fmt"
	"net/http"
	"testing"

	"catseal/examples"
	"catseal/internal/accounts/accountstest"
	"catseal/internal/catalogs/catalogstest"
)

type catalog struct {
	ID, Status string
	Files      []struct{ Certificate string }
}

// publish waits for the catalog to go live, however busy the machine is.
func (s script) publish(content []byte, audience string) (submission, catalog) {
	s.t.Helper()
	sent := s.check("", curlsType, content)
	answer := s.client.Do(http.MethodPost, "/api/v1/submissions/"+sent.ID+"/publish", curlsType, bytes.NewBufferString(audience))
	if s.contract.check(s.t, http.MethodPost, answer); answer.Status != http.StatusAccepted {
		answer.WantStatus(http.StatusOK)
	}
	s.site.WaitForJobs()
	return sent, decode[catalog](answer)
}

func TestWithoutABodyACatalogGoesToAllBuyers(t *testing.T) {
	s := newSupplier(t)
	buyer := s.as(accountstest.Buyer, "Example Buyer")
	sent, published := s.publish(catalogstest.Clean(), "")
	path := "/catalogs/" + published.ID
	if got := decode[catalog](buyer.get(path, http.StatusOK)); got.Status != "listed" || got.Files[0].Certificate != sent.Certificate {
		t.Errorf("got %+v", got)
	}
	for query, want := range map[string]int{
		"": 1, "q=workshop&language=eng&country=DE&rule_set=Standard&supplier=" + string(s.actor.CompanyID): 1,
		"language=deu": 0, "valid_on=2999-01-01": 0,
	} {
		if got := decode[list[catalog]](buyer.get("/catalogs?"+query, http.StatusOK)); len(got.Items) != want {
			t.Errorf("%q lists %+v", query, got)
		}
	}
	buyer.get("/catalogs?valid_on=tomorrow", http.StatusUnprocessableEntity)
	buyer.get(path+"/products", http.StatusOK).Want(`"total":6`, `"amount":"12.90"`)
	buyer.get(path+"/products?q=GLV-NIT-09", http.StatusOK).Want(`"total":1`, `"matched_variant":"GLV-NIT-09"`)
	buyer.get(path+"/products?group=30", http.StatusOK).Want(`"total":1`, "SCR-4X40")

	rival := s.as(accountstest.Supplier, "Example Rival")
	rival.get(path, http.StatusNotFound)
	rival.get(path+"/products", http.StatusNotFound)
	rival.post("/submissions/"+sent.ID+"/publish", "", nil, http.StatusNotFound)
	s.post("/submissions/"+s.check("", "", catalogstest.Faulty()).ID+"/publish", "", nil, http.StatusConflict)
}

func TestARestrictionIsNeverLostUnawares(t *testing.T) {
	s := newSupplier(t)
	chosen, other := s.as(accountstest.Buyer, "Example Buyer"), s.as(accountstest.Buyer, "Example Other")
	s.get("/buyers", http.StatusOK).Want(string(chosen.actor.CompanyID))
	sent, published := s.publish(catalogstest.Clean(), fmt.Sprintf(`{"buyers": [%q]}`, chosen.actor.CompanyID))
	again, path := "/submissions/"+sent.ID+"/publish", "/catalogs/"+published.ID
	for _, body := range []string{`{"buyer":["x"]}`, `{"buyers":[]}`, `{"buyers":["x"]}`, `{"all_buyers":true,"buyers":["x"]}`, `{"all_buyers":true}x`, "buyers=x"} {
		s.post(again, curlsType, []byte(body), http.StatusUnprocessableEntity)
	}
	s.post(again+"?buyers=x", "", nil, http.StatusUnprocessableEntity)
	s.post(again, "", []byte("{ }\n"), http.StatusOK)
	chosen.get(path, http.StatusOK)
	other.get(path, http.StatusNotFound)
	s.post(again, "", []byte(`{"all_buyers": true}`), http.StatusOK)
	other.get(path, http.StatusOK)
}

func TestNextLeadsThroughAllProducts(t *testing.T) {
	s := newSupplier(t)
	_, published := s.publish(bytes.ReplaceAll(catalogstest.WithWrongUnits(101), []byte(">PCE<"), []byte(">C62<")), "")
	seen, path := map[string]bool{}, "/catalogs/"+published.ID+"/products"
	for next := path; next != ""; {
		products := decode[list[struct{ Number string }]](s.get(next, http.StatusOK))
		for _, product := range products.Items {
			seen[product.Number] = true
		}
		next = products.Next
	}
	if len(seen) != 101 {
		t.Errorf("saw %d products", len(seen))
	}
	s.get(path+"?page=4", http.StatusOK).Want(`"items":[]`, `"total":101`)
}

func TestADocumentIsComparedWithAPublishedCatalog(t *testing.T) {
	s := newSupplier(t)
	s.publish(catalogstest.Clean(), "")
	sent := s.check("catalog=WORKSHOP", curlsType, examples.MustRead(examples.Invoice))
	s.get("/submissions/"+sent.ID+"/report.json", http.StatusOK).Want(`"expected":`)
	s.get("/certificates/"+sent.Certificate, http.StatusOK).Want(`"catalog_id":"WORKSHOP"`, `"kind":"INVOICE"`)
	s.post("/submissions/"+sent.ID+"/publish", "", nil, http.StatusConflict)
	s.as(accountstest.Supplier, "Example Rival").post("/submissions?catalog=WORKSHOP", "", examples.MustRead(examples.Invoice), http.StatusUnprocessableEntity)
}
