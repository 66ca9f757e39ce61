// Package catalogstest makes real submissions for tests, through the service.
package catalogstest

import (
	"bytes"
	"fmt"
	"testing"
	"time"

	"catseal/examples"
	"catseal/internal/accounts"
	"catseal/internal/catalogs"
)

// Check sends a file in and waits for the outcome. The job queue must be running.
func Check(t testing.TB, service *catalogs.Service, actor accounts.Actor, content []byte) catalogs.Submission {
	t.Helper()
	submission, err := service.Submit(t.Context(), actor, catalogs.Upload{FileName: "catalog.xml", Content: bytes.NewReader(content)})
	if err == nil {
		submission, err = service.Await(t.Context(), actor, submission.ID, time.Minute)
	}
	if err != nil || submission.Status.IsPending() {
		t.Fatalf("the check is %s: %v", submission.Status, err)
	}
	return submission
}

// Clean returns a catalog that passes.
func Clean() []byte { return examples.MustRead(examples.Clean) }

// Faulty returns a catalog with a dozen errors.
func Faulty() []byte { return examples.MustRead(examples.Faulty) }

// WithWrongUnits returns a catalog whose products P-1, P-2 and so on each have one error, under code.unit.
func WithWrongUnits(products int) []byte {
	const product = `<ARTICLE><SUPPLIER_AID>P-%d</SUPPLIER_AID><ARTICLE_DETAILS><DESCRIPTION_SHORT>Größe M</DESCRIPTION_SHORT></ARTICLE_DETAILS>
<ARTICLE_ORDER_DETAILS><ORDER_UNIT>PCE</ORDER_UNIT></ARTICLE_ORDER_DETAILS>
<ARTICLE_PRICE_DETAILS><ARTICLE_PRICE price_type="net_list"><PRICE_AMOUNT>1.50</PRICE_AMOUNT></ARTICLE_PRICE></ARTICLE_PRICE_DETAILS></ARTICLE>
`
	header, _, _ := bytes.Cut(Clean(), []byte("<CATALOG_GROUP_SYSTEM>"))
	for i := range products {
		header = fmt.Appendf(header, product, i+1)
	}
	return append(header, "</T_NEW_CATALOG></BMECAT>\n"...)
}
