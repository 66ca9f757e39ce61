package ruleadmin_test

import (
	"os"
	"path/filepath"
	"testing"

	"catseal/internal/accounts"
	"catseal/internal/accounts/accountstest"
	"catseal/internal/catalogs/catalogstest"
	"catseal/web/browsertest"
	"catseal/web/webtest"
)

func choose(t *testing.T, b *browsertest.Browser, name string, content []byte) {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, content, 0o600); err != nil {
		t.Fatal(err)
	}
	b.Choose("file", path)
}

func signIn(b *browsertest.Browser, user accounts.Actor) {
	b.Visit("/sign-in")
	b.Fill("email", user.Email)
	b.Fill("password", accountstest.Password)
	b.Press("Sign in")
	b.WaitFor("Administration")
}

func TestAdministratorAddsAPolicyThatFlipsAVerdict(t *testing.T) {
	site := webtest.Start(t)
	supplier := accountstest.Supplier(t, site.App.Accounts, "Example Tools").Actor
	certified := catalogstest.Check(t, site.App.Catalogs, supplier, catalogstest.Clean())
	if _, err := site.App.Publishing.Publish(t.Context(), supplier, certified.ID, nil); err != nil {
		t.Fatal(err)
	}
	site.WaitForJobs()
	b := browsertest.Open(t, site.URL)
	signIn(b, accountstest.Admin(t, site.App.Accounts).Actor)
	check := func(verdict string) {
		b.Visit("/")
		choose(t, b, "workshop.xml", catalogstest.Clean())
		b.Press("Check the file")
		b.WaitFor(verdict)
	}
	step := func(label, shown string) {
		b.Press(label)
		b.WaitFor(shown)
	}

	b.Visit("/admin/rule-sets")
	b.Screenshot("rule-sets")
	step("Standard", "Who uses it")
	step("Policies", "No policies yet")
	step("Add a policy", "New policy")
	b.Fill("name", "short-number")
	b.Fill("field", "product.id")
	b.Fill("max_length", "seven")
	b.Fill("help", "Our ERP stores 7 characters.")
	step("Save the policy", "seven is not a whole number.")
	b.Screenshot("policy-refused")
	b.Fill("max_length", "7")
	step("Save the policy", "“Product number” may have at most 7 characters.")
	check("Passed")

	b.Visit("/admin/rule-sets/standard/publish")
	step("Run the preview", "1 published catalog of 1 would fail.")
	b.WaitFor("product SDR-SET6")
	b.Screenshot("preview")
	step("Back to the review", "What changes")
	b.Screenshot("review")
	step("Publish as version 2", "Version 2 is published.")
	check("Not passed")
	b.WaitFor("Our ERP stores 7 characters.")

	b.Visit("/admin/classifications")
	choose(t, b, "house_classification_2026_final_with_a_long_name.xml", catalogstest.ClassificationSystem("SAWS"))
	step("Upload the file", "udf_TOOLS-1.0")
	b.Screenshot("classifications")
	for name, path := range map[string]string{
		"upload": "/", "guidelines": "/rule-sets", "guideline": "/rule-sets/marketplace", "overview": marketplace,
		"settings": marketplace + "/settings", "severities": marketplace + "/severities", "policies": marketplace + "/policies",
		"policy": marketplace + "/policy?policy=pack-content", "comparison": "/admin/rule-sets/standard/compare?from=1&to=2",
	} {
		b.Visit(path)
		b.Screenshot(name)
	}
}
