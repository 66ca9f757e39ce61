package main

import (
	"bytes"
	"os"
	"strings"
	"testing"

	"catseal/internal/accounts/accountstest"
	"catseal/internal/catalogs/catalogstest"
	"catseal/web/webtest"
)

func TestTheGuidelinesCommandGivesThePortalsFindings(t *testing.T) {
	site := webtest.Start(t)
	admin := site.As(accountstest.Admin(t, site.App.Accounts))
	system := catalogstest.ClassificationSystem("SAWS")
	settings := admin.Get("/admin/classifications").Upload("Upload the file", nil, "tools.xml", system).
		Follow("All rule sets").Follow("Marketplace").Follow("General")
	files, err := site.App.RuleSets.Classifications(t.Context(), accountstest.Admin(t, site.App.Accounts).Actor)
	if err != nil {
		t.Fatal(err)
	}
	settings.Submit("Save to the draft", webtest.Fields{"classifications": files[0].ID}).
		Follow("Severities").Submit("Save to the draft", webtest.Fields{"severities.code.unit": "info"}).
		Follow("Policies").Follow("Add a policy").Submit("Save the policy", webtest.Fields{
		"name": "größe", "field": "product.id", "none_of": "NO\nHAM-300", "help": "Say: \"no\"\r\n# twice", "when.field": "product.gtin",
	}).Follow("Review and publish").Submit("Publish as version 2", nil)

	supplier := site.As(accountstest.Supplier(t, site.App.Accounts, "Example Tools"))
	catalog := bytes.Replace(catalogstest.Classified("AXES"), []byte(">C62<"), []byte(">PCE<"), 1)
	guideline := supplier.Get("/rule-sets").Follow("Marketplace")
	report := guideline.Follow("Check a file by these rules").Upload("Check the file", nil, "catalog.xml", catalog)
	site.WaitForJobs()
	fromPortal := supplier.Get(report.URL.Path + "/report/csv").Body
	for _, id := range []string{"policy.größe", "policy.eclass", "class.unknown-group", "code.unit"} {
		if !strings.Contains(fromPortal, id) {
			t.Errorf("the portal found nothing under %s:\n%s", id, fromPortal)
		}
	}

	folder, err := os.OpenRoot(t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	defer folder.Close()
	rules := guideline.Follow("Download the rule set")
	_, rulesName, _ := strings.Cut(rules.Header.Get("Content-Disposition"), "filename=")
	for name, content := range map[string][]byte{rulesName: []byte(rules.Body), "tools.xml": system, "catalog.xml": catalog} {
		if err := folder.WriteFile(name, content, 0o600); err != nil {
			t.Fatal(err)
		}
	}
	command := portalCommand(t, append(strings.Fields(guideline.Texts(".command")[0])[1:], "--format", "csv")...)
	command.Dir = folder.Name()
	if fromCommand, err := command.Output(); string(fromCommand) != fromPortal {
		t.Errorf("the command (%v) found\n%s\nand the portal\n%s", err, fromCommand, fromPortal)
	}
}
