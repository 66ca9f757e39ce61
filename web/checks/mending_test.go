package checks_test

import (
	"bytes"
	"net/http"
	"strings"
	"testing"

	"catseal/internal/accounts/accountstest"
	"catseal/internal/catalogs/catalogstest"
	"catseal/web/browsertest"
	"catseal/web/webtest"
)

func pressAndWait(site *webtest.Site, page *webtest.Page, button string, fields webtest.Fields) *webtest.Page {
	sent := page.Submit(button, fields)
	site.WaitForJobs()
	return sent.Reload()
}

func TestSupplierIsCertifiedForAMendedFileAndKeepsTheOriginal(t *testing.T) {
	t.Parallel()
	site := webtest.Start(t)
	client := site.As(accountstest.Supplier(t, site.App.Accounts, "Example Tools"))
	faulty := bytes.Replace(catalogstest.Clean(), []byte(">C62<"), []byte(">PCE<"), 2)
	report := upload(site, client, "workshop.xml", faulty).Want("Not passed", "2 faults can be mended for you")

	mended := pressAndWait(site, report, "Review and download mended file", nil).
		Want("2 changes were made.", "No error is left", "Line 78 Before: PCE → After: C62")
	file := mended.Follow("Download mended file")
	if file.Body != string(catalogstest.Clean()) || !strings.Contains(file.Header.Get("Content-Disposition"), "workshop-mended.xml") {
		t.Errorf("the download is not the clean catalog under its new name: %v", file.Header)
	}
	if list := mended.Follow("Download change list").Body; strings.Count(list, ",PCE,C62\r\n") != 2 {
		t.Errorf("the change list is:\n%s", list)
	}
	pressAndWait(site, mended, "Check it as a new submission", nil).Want("workshop-mended.xml", "Passed and certified").WantNo("can be mended")
	if report.Reload().Want("Not passed", "Download mended file").Follow("The file as it was sent").Body != string(faulty) {
		t.Error("the original has changed")
	}
}

func TestVisitorLeavesKindsOutAndTakesThemBackIn(t *testing.T) {
	t.Parallel()
	site := webtest.Start(t)
	const again = "Mend again with this choice"
	report := tryExample(site, site.Client(), "A catalog with typical faults")
	mended := pressAndWait(site, report, "Review and download mended file", nil).Want("7 changes were made.", "5 errors are left", "Invalid GTIN")

	mended = pressAndWait(site, mended, again, webtest.Fields{"code": ""}).Want("5 changes were made.", "2 changes left out")
	if file := mended.Follow("Download mended file").Body; !strings.Contains(file, ">PCE<") || strings.Contains(file, "24,50") {
		t.Error("want the units as they were, and the price mended")
	}
	mended = pressAndWait(site, mended, again, webtest.Fields{"code": "on"}).Want("7 changes were made.").WantNo("left out")
	pressAndWait(site, mended, "Check it as a new submission", nil).Want("Errors 5", "earns no certificate")

	mended = pressAndWait(site, mended, again, webtest.Fields{"code": "", "tax": "", "date": "", "number": "", "ampersand": "", "empty-element": ""}).
		Want("Nothing was changed.").WantNo("Download mended file")
	site.Client().Get(mended.URL.Path + "/file").WantStatus(http.StatusConflict)
}

func TestMendingInABrowser(t *testing.T) {
	site := webtest.Start(t)
	b := browsertest.Open(t, site.URL)
	b.Visit("/")
	faulty := strings.NewReplacer(
		"<CURRENCY>EUR</CURRENCY>", "<CURRENCY/>",
		"<EAN>2001234000123</EAN>", "", "<KEYWORD>screwdriver</KEYWORD>", "<KEYWORD>screw\x0bdriver</KEYWORD><EAN>2001234000123</EAN>",
	).Replace(string(catalogstest.Faulty()))
	send(t, b, "Katalogexport_Werkstattbedarf_Deutschland_endgueltig_korrigiert.xml", []byte(faulty))
	b.WaitFor("can be mended for you")
	b.Screenshot("mend-offer")
	b.Press("Review and download mended file")
	b.WaitFor("changes were made.")
	b.Screenshot("mend-changes")
	b.Press("Check it as a new submission")
	b.WaitFor("korrigiert-mended.xml")
}
