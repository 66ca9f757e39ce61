package rulebook_test

import (
	"net/http"
	"testing"

	"catseal/internal/certify/rule"
	"catseal/web/webtest"
)

func TestEveryRuleIsListedAndExplained(t *testing.T) {
	client := webtest.Start(t).Client()
	index := client.Get("/rules")
	for _, r := range rule.All() {
		index.Want(r.ID)
		client.Get("/rules/"+r.ID).Want(string(r.Title), string(r.Explanation), string(r.Fix))
	}
	client.Get("/rules/no.such-rule").WantStatus(http.StatusNotFound)
}
