package checks_test

import (
	"bytes"
	"io"
	"mime/multipart"
	"net/http"
	"slices"
	"strings"
	"testing"
	"time"

	"catseal/internal/accounts"
	"catseal/internal/accounts/accountstest"
	"catseal/internal/app"
	"catseal/internal/catalogs"
	"catseal/internal/catalogs/catalogstest"
	"catseal/internal/mail/mailtest"
	"catseal/internal/reports"
	"catseal/web/webtest"
)

func upload(site *webtest.Site, client *webtest.Client, name string, content []byte) *webtest.Page {
	sent := client.Get("/").Upload("Check the file", nil, name, content)
	site.WaitForJobs()
	return sent.Reload()
}

func tryExample(site *webtest.Site, client *webtest.Client, button string) *webtest.Page {
	sent := client.Get("/").Submit(button, nil)
	site.WaitForJobs()
	return sent.Reload()
}

func TestVisitorReadsFiltersAndDownloadsAReport(t *testing.T) {
	t.Parallel()
	site := webtest.Start(t)
	report := tryExample(site, site.Client(), "A catalog with typical faults").
		Want("Not passed", "Errors 12 Warnings 2", "Product HAM-300", "PCE is not a UN/ECE unit code.", "How to mend it: Use C62", "Completeness", "Which rules ran")
	if !slices.ContainsFunc(report.Texts("mark"), func(marked string) bool { return strings.Contains(marked, "PCE") }) {
		t.Errorf("marked: %q", report.Texts("mark"))
	}
	if groups := report.Texts(".group"); !strings.HasPrefix(groups[0], "Error") || !strings.HasPrefix(groups[len(groups)-1], "Warning") {
		t.Error("errors do not come first")
	}
	report.Follow("Warnings 2").Want("2 findings of 14 match.", "looks garbled").WantNo("PCE is not")
	report.Follow("Product DRL-18V").Want("4 findings of 14 match.")
	report.Submit("Filter", webtest.Fields{"rule": "code.unit", "product": "ham"}).Want("1 finding of 14 matches.")
	report.Submit("Filter", webtest.Fields{"product": "none"}).Want("No finding matches").Follow("Clear the filter").Want("PCE is not")
	report.Follow("code.unit").WantPath("/rules/code.unit")

	for _, format := range reports.Formats() {
		download := site.Client().Get(report.URL.Path + "/report/" + format.Extension()).WantStatus(http.StatusOK)
		if download.Header.Get("Content-Disposition") != "attachment; filename=faulty-catalog-report."+format.Extension() || !format.IsBinary() && !strings.Contains(download.Body, "HAM-300") {
			t.Errorf("%s: %v", format, download.Header)
		}
	}
	site.Client().Get(report.URL.Path + "/original").WantStatus(http.StatusNotFound)
	site.Clock.Advance(24 * time.Hour)
	report.Reload().WantStatus(http.StatusNotFound)
}

func TestACorrectedFileKeepsItsRuleSet(t *testing.T) {
	t.Parallel()
	site := webtest.Start(t)
	sent := site.Client().Get("/").Upload("Check the file", webtest.Fields{"rule_set": "strict-xsd"}, "catalog.xml", catalogstest.Faulty())
	site.WaitForJobs()
	if got := sent.Reload().Follow("Send a corrected file").Value("rule_set"); got != "strict-xsd" {
		t.Errorf("the form offers the rule set %q", got)
	}
}

func TestManyFindingsComeInPages(t *testing.T) {
	t.Parallel()
	site := webtest.Start(t)
	report := upload(site, site.Client(), "many.xml", bytes.Replace(catalogstest.WithWrongUnits(1101), []byte(">PCE<"), []byte(">ST<"), 1))
	report.Follow("Show all 1,100 findings").Want("1 to 50 of 1,100").Follow("22").Want("1,051 to 1,100 of 1,100", "Product P-1101")
	if rows := strings.Count(report.Follow("CSV").Body, "\n"); rows != 1102 {
		t.Errorf("the CSV has %d rows", rows)
	}
}

func TestSupplierIsCertifiedAndTold(t *testing.T) {
	t.Parallel()
	smtp := mailtest.New(t)
	site := webtest.Start(t, func(c *app.Config) { c.SMTP = smtp.URL() })
	session := accountstest.Supplier(t, site.App.Accounts, "Example Tools")
	client := site.As(session)
	tryExample(site, client, "A clean catalog").Want("Passed", "earns no certificate").WantNo("certified")
	client.Get("/submissions").Want("No submissions yet")

	report := upload(site, client, "Größen.xml", catalogstest.Clean()).Want("Passed and certified")
	if link := smtp.Await(session.Actor.Email, "Größen.xml has passed").Link(); link != report.URL.String() {
		t.Errorf("the mail leads to %s", link)
	}
	if original := report.Follow("The file as it was sent"); original.Body != string(catalogstest.Clean()) {
		t.Error("the original came back changed")
	}
	certificate := client.Get("/submissions").Want("Größen.xml", "WORKSHOP").Follow("Certificate").Want("Read the report")
	site.Client().Get(certificate.URL.Path).Want("Example Tools", "WORKSHOP", "Valid").WantNo("Read the report", "unverified")

	upload(site, client, "wrong.xml", catalogstest.Faulty()).Submit("Delete for good", nil).Want("have been deleted", "Größen.xml").WantNo("wrong.xml").
		Reload().WantNo("have been deleted")
}

func TestUsersTextStaysText(t *testing.T) {
	t.Parallel()
	site := webtest.Start(t)
	content := bytes.Replace(catalogstest.WithWrongUnits(1), []byte("P-1"), []byte("<![CDATA[<blink>&x]]>"), 1)
	report := upload(site, site.Client(), `<blink>"a".xml`, content).Want(`<blink>"a".xml`).Follow("Product <blink>&x").Want("1 finding of 1 matches.")
	if len(report.Texts("blink")) > 0 {
		t.Error("text became markup")
	}
}

func TestBadUploadsAreExplained(t *testing.T) {
	t.Parallel()
	site := webtest.Start(t, func(c *app.Config) { c.VisitorFileBytes = 1024 })
	client := site.Client()
	home := client.Get("/")
	home.Upload("Check the file", nil, "", nil).WantStatus(http.StatusUnprocessableEntity).Want("Choose a file first.")
	home.Upload("Check the file", nil, "big.xml", catalogstest.Clean()).WantStatus(http.StatusRequestEntityTooLarge).Want("larger than 1 KiB")
	home.Upload("Check the file", webtest.Fields{"csrf": "wrong"}, "a.xml", nil).WantStatus(http.StatusForbidden)
	upload(site, client, "empty.xml", nil).Want("Not passed", "Not a supported document")

	var body bytes.Buffer
	form := multipart.NewWriter(&body)
	_ = form.WriteField("csrf", client.CSRFToken())
	file, _ := form.CreateFormFile("file", "cut.xml")
	_, _ = io.WriteString(file, "<BMECAT>, and no closing boundary")
	client.Do(http.MethodPost, "/submissions", form.FormDataContentType(), &body).WantStatus(http.StatusUnprocessableEntity).Want("damaged")
}

// setStatus puts a checked submission back into a state that real checks pass too quickly.
func setStatus(t *testing.T, site *webtest.Site, id catalogs.SubmissionID, status catalogs.Status) {
	t.Helper()
	if err := site.App.DB.Conn(t.Context()).Updates(&catalogs.Submission{ID: id, Status: status, Progress: 40}).Error; err != nil {
		t.Fatal(err)
	}
}

func TestProgressNeedsNoScript(t *testing.T) {
	t.Parallel()
	site := webtest.Start(t)
	id := catalogstest.Check(t, site.App.Catalogs, accounts.Actor{}, catalogstest.Clean()).ID
	setStatus(t, site, id, catalogs.Running)
	progress := site.Client().Get("/submissions/"+string(id)).Want("checking the file", "40%", `http-equiv="refresh"`)
	site.Client().Get(progress.URL.Path + "/report/json").WantStatus(http.StatusConflict)
	setStatus(t, site, id, catalogs.Errored)
	progress.Reload().Want("The check could not be finished").WantNo(`http-equiv="refresh"`)
}
