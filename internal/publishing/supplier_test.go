package publishing_test

import (
	"testing"
	"time"

	"catseal/examples"
	"catseal/internal/accounts/accountstest"
	"catseal/internal/catalogs/catalogstest"
)

func TestADocumentCountsWhileItsCertificateHolds(t *testing.T) {
	f := newFixture(t)
	invoice := examples.MustRead("opentrans-invoice.xml")
	documents := func() int { return len(must(f.Supplier(f.ctx, f.buyer, f.supplier.CompanyID)).Documents) }
	first := catalogstest.Check(t, f.app.Catalogs, f.supplier, invoice)
	f.want("certified", documents(), "1")
	f.ok(f.app.Catalogs.Revoke(f.ctx, accountstest.Admin(t, f.app.Accounts).Actor, first.CertificateID, "Sent by mistake."))
	f.want("revoked", documents(), "0")
	catalogstest.Check(t, f.app.Catalogs, f.supplier, invoice)
	f.want("certified again", documents(), "1")
	f.clock.Advance(400 * 24 * time.Hour)
	f.want("expired", documents(), "0")
}
