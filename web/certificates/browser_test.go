package certificates_test

import (
	"os"
	"path/filepath"
	"testing"

	"catseal/internal/accounts/accountstest"
	"catseal/internal/catalogs/catalogstest"
	"catseal/web/browsertest"
	"catseal/web/webtest"
)

func TestAFileIsTestedInABrowser(t *testing.T) {
	site := webtest.Start(t)
	supplier := accountstest.Supplier(t, site.App.Accounts, "Example Werkzeug- und Maschinenbaugesellschaft mbH & Co. KG")
	path := catalogstest.Check(t, site.App.Catalogs, supplier.Actor, catalogstest.Clean()).CertificateID.Path()
	file := filepath.Join(t.TempDir(), "received.xml")
	if err := os.WriteFile(file, catalogstest.Clean(), 0o600); err != nil {
		t.Fatal(err)
	}
	b := browsertest.Open(t, site.URL)
	b.Visit("/sign-in?next=" + path)
	b.Fill("email", accountstest.Admin(t, site.App.Accounts).Actor.Email)
	b.Fill("password", accountstest.Password)
	b.Press("Sign in")
	b.WaitFor("Catalog name")
	b.Choose("file", file)
	b.Press("Test the file")
	b.WaitFor("received.xml is the certified file.")
	if !browsertest.Evaluate[bool](b, `(() => { const badge = document.querySelector(".certificate-badge"); return !badge.complete || badge.naturalWidth > 0 })()`) {
		t.Error("the browser cannot show the badge")
	}
	b.Screenshot("certificate-tested")
}
