package ruleadmin_test

import (
	"net/http"
	"testing"

	"catseal/internal/accounts/accountstest"
	"catseal/internal/catalogs/catalogstest"
	"catseal/web/webtest"
)

const marketplace = "/admin/rule-sets/marketplace"

func start(t *testing.T) (*webtest.Site, *webtest.Client) {
	t.Parallel()
	site := webtest.Start(t)
	return site, site.As(accountstest.Admin(t, site.App.Accounts))
}

func wantValues(t *testing.T, page *webtest.Page, fields webtest.Fields) {
	t.Helper()
	for name, want := range fields {
		if got := page.Value(name); got != want {
			t.Errorf("%s holds %q, want %q", name, got, want)
		}
	}
}

func TestASetIsWrittenPublishedAssignedAndRetiredWithoutScripts(t *testing.T) {
	site, admin := start(t)
	session := accountstest.Supplier(t, site.App.Accounts, "Example Tools")
	supplier := site.As(session)
	admin.Get("/admin").Follow("Rule sets").Follow("New rule set").Submit("Create the draft", webtest.Fields{"name": "Shop <b>"}).
		Submit("Save to the draft", webtest.Fields{"formats": "bmecat-2005", "valid_days": "30", "description": "For <i>our</i> shop."}).
		Follow("Severities").Want("code.unit", "Fixed").Submit("Save to the draft", webtest.Fields{"severities.code.unit": "warning"}).
		Follow("Policies").Follow("Add a policy").Submit("Save the policy", webtest.Fields{"name": "..", "field": "product.gtin", "required": "on"}).
		Follow("Edit").Submit("Save the policy", webtest.Fields{"name": "gtin"}).Want("“GTIN” is required.", "policy.gtin").
		Follow("Add a policy").Submit("Save the policy", webtest.Fields{"name": "later", "field": "product.id", "unique": "on", "severity": "off"}).
		Follow("Review and publish").Want("BMEcat 2005", "Policy gtin").Submit("Publish as version 1", nil).
		Submit("Assign", nil).WantStatus(http.StatusUnprocessableEntity).Want("Choose a supplier.").
		Submit("Assign", webtest.Fields{"supplier": string(session.Actor.CompanyID)}).Want("Example Tools")

	site.Client().Get("/").WantNo("Shop")
	home := supplier.Get("/").WantNo("Marketplace")
	home.Follow("Shop <b>").Want("For <i>our</i> shop.", "BMEcat 2005", "30 days", "“GTIN” is required.", "portal check --rules shop-b-rules.yaml").WantNo("policy.later")
	report := home.Upload("Check the file", nil, "catalog.xml", catalogstest.Clean())
	site.WaitForJobs()
	report.Reload().Want("Not passed", "The rule set “Shop <b>” does not accept BMEcat 1.2.")

	admin.Get("/admin/rule-sets").Follow("Shop <b>").
		Submit("Save status", webtest.Fields{"availability": "retired"}).WantStatus(http.StatusConflict).Want("still assigned").
		Submit("Release", nil).Submit("Save status", webtest.Fields{"availability": "retired"}).Want("The status is now “Retired”.")
	supplier.Get("/").Want("Marketplace").WantNo("Shop")
}

func TestABadFormKeepsWhatWasTyped(t *testing.T) {
	_, admin := start(t)
	policy := webtest.Fields{
		"name": "two words", "field": "price.currency", "one_of": "EUR\nEURO", "max_length": "ten", "required": "on",
		"when.field": "price.amount", "when.min": "1,5", "help": "We pay in <euros>.", "severity": "warning",
	}
	refused := admin.Get(marketplace+"/policy").Submit("Save the policy", policy).WantStatus(http.StatusUnprocessableEntity)
	wantValues(t, refused.Want("Use letters, digits and hyphens", "ten is not a whole number.", "EURO", "1.5"), policy)
	if faults := refused.Texts(".field-error"); len(faults) != 4 {
		t.Errorf("want four marked fields, got %q", faults)
	}

	settings := webtest.Fields{"name": "standard", "valid_days": "30"}
	wantValues(t, admin.Get(marketplace+"/settings").Submit("Save to the draft", settings).Want("is taken by the rule set “Standard”"), settings)
	named := webtest.Fields{"name": "Mine"}
	wantValues(t, admin.Get("/admin/rule-sets/import").Upload("Import as a draft", named, "rules.yaml", []byte("name: A\nvalid_day: 3\n")).
		WantStatus(http.StatusUnprocessableEntity).Want("line 2", "Did you mean valid_days?"), named)
	admin.Get(marketplace).Upload("Replace the draft", nil, "rules.yaml", []byte("name: A\nformats: [csv]\n")).Want("line 2: formats: csv is not one")
	admin.Get("/admin/classifications").Upload("Upload the file", nil, "catalog.xml", catalogstest.Clean()).
		WantStatus(http.StatusUnprocessableEntity).Want("The file holds no classification system.")
}

func TestTheSecondAdministratorIsToldAndMayThenOverwrite(t *testing.T) {
	site, first := start(t)
	second := site.As(accountstest.Admin(t, site.App.Accounts))
	opened := second.Get(marketplace + "/settings")
	review := first.Get(marketplace+"/settings").Submit("Save to the draft", webtest.Fields{"valid_days": "90"}).Follow("Review and publish")

	told := opened.Submit("Save to the draft", webtest.Fields{"valid_days": "30"}).WantStatus(http.StatusConflict).Want("The draft has: 90")
	if marked := told.Texts(".field-error"); len(marked) != 1 {
		t.Errorf("want one marked field, got %q", marked)
	}
	wantValues(t, told.Submit("Save to the draft", nil).Want("The draft is saved."), webtest.Fields{"valid_days": "30"})

	review.Submit("Publish as version 2", nil).WantStatus(http.StatusConflict).Want("was changed after", "365 30").
		Submit("Publish as version 2", nil).Want("Version 2 is published.")
}

func TestVersionsAreComparedExportedAndRestored(t *testing.T) {
	_, admin := start(t)
	overview := admin.Get(marketplace+"/policy?policy=euro-only").Submit("Remove the policy", nil).WantNo("policy.euro-only").
		Follow("Review and publish").Submit("Publish as version 2", nil)
	overview.Follow("What changed").Want("Policy euro-only", "must be EUR", "Not set").
		Submit("Compare", webtest.Fields{"from": "2", "to": "0"}).Want("There is no difference")

	first := overview.Follow("Version 1")
	exported := first.Follow("Download the rule set").Body
	admin.Get("/admin/rule-sets/import").Upload("Import as a draft", webtest.Fields{"name": "Old"}, "rules.yaml", []byte(exported)).
		Follow("Read it as suppliers will").Want("policy.euro-only").Follow("Overview").Submit("Delete for good", nil).WantNo("Old")
	first.Submit("Make this the draft", nil).Want("not published yet").Submit("Discard the changes", nil).WantNo("not published yet")

	for _, path := range []string{"/versions/3", "/versions/x", "/versions/99999999999", "/compare", "/policy?policy=euro-only"} {
		admin.Get(marketplace + path).WantStatus(http.StatusNotFound)
	}
}
