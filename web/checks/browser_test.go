package checks_test

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"catseal/internal/accounts"
	"catseal/internal/accounts/accountstest"
	"catseal/internal/app"
	"catseal/internal/catalogs"
	"catseal/internal/catalogs/catalogstest"
	"catseal/web/browsertest"
	"catseal/web/webtest"
)

func send(t *testing.T, b *browsertest.Browser, name string, content []byte) {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, content, 0o600); err != nil {
		t.Fatal(err)
	}
	b.WaitFor("Drop your file here")
	b.Choose("file", path)
	b.Press("Check the file")
}

func TestSupplierMendsACatalogInABrowser(t *testing.T) {
	site := webtest.Start(t)
	b := browsertest.Open(t, site.URL)
	b.Visit("/")
	b.Screenshot("home")
	b.Click("Sign up")
	b.WaitFor("Create account")
	b.Fill("company", "Example Tools GmbH")
	b.Fill("name", "Catalog team")
	b.Fill("email", "catalog@example.com")
	b.Fill("password", accountstest.Password)
	b.Press("Create account")
	b.WaitFor("Welcome!")

	b.Click("Check a file")
	send(t, b, "workshop.xml", catalogstest.Faulty())
	b.WaitFor("Not passed")
	b.Screenshot("report-failed")
	b.Press("Product HAM-300")
	b.WaitFor("1 finding of 14 matches.")
	finding := browsertest.Evaluate[string](b, `document.querySelector(".finding").innerText`)
	for _, want := range []string{"PCE is not a UN/ECE unit code.", "Line 78", "<ORDER_UNIT>PCE</ORDER_UNIT>", "Use C62"} {
		if !strings.Contains(finding, want) {
			t.Errorf("%q is not in the finding:\n%s", want, finding)
		}
	}

	b.Press("Send a corrected file")
	send(t, b, "Katalogexport_Werkstattbedarf_Deutschland_endgueltig_korrigiert.xml", catalogstest.Clean())
	b.WaitFor("Passed and certified")
	b.Screenshot("report-passed")
	b.Press("See the certificate")
	b.WaitFor("The catalog WORKSHOP, version 1.0, was checked as BMEcat 1.2 and has no errors.")
	b.Screenshot("certificate")
	b.Click("Submissions")
	b.WaitFor("workshop.xml")
	b.Screenshot("dashboard")
}

func TestScriptsAddDroppingAndLiveProgress(t *testing.T) {
	site := webtest.Start(t, func(c *app.Config) { c.VisitorFileBytes = 100 << 10 })
	b := browsertest.Open(t, site.URL)
	drop := func(content string) {
		browsertest.Evaluate[bool](b, `{
			const dataTransfer = new DataTransfer();
			dataTransfer.items.add(new File([`+content+`], "dropped.xml"));
			document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
		}`)
	}
	b.Visit("/")
	drop(`"x".repeat(200_000)`)
	b.WaitFor("The file is larger than 100 KiB")
	b.Screenshot("home-refused")
	drop(`"<html></html>"`)
	b.WaitFor("Not a supported document")
	b.Screenshot("report-unsupported")

	content := bytes.Replace(catalogstest.WithWrongUnits(200), []byte(">PCE<"), []byte(">ST<"), 1)
	id := catalogstest.Check(t, site.App.Catalogs, accounts.Actor{}, content).ID
	setStatus(t, site, id, catalogs.Queued)
	b.Visit("/submissions/" + string(id))
	b.WaitFor("waiting for the check to start")
	setStatus(t, site, id, catalogs.Running)
	b.WaitFor("checking the file")
	b.Screenshot("progress")
	setStatus(t, site, id, catalogs.Failed)
	b.WaitFor("Show all 199 findings")
	b.Screenshot("report-overview")

	for name, path := range map[string]string{"rules": "/rules", "rule": "/rules/code.unit", "report-paged": "/submissions/" + string(id) + "?rule=code.unit&page=4"} {
		b.Visit(path)
		b.Screenshot(name)
	}
}
