package account_test

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"

	"catseal/internal/accounts/accountstest"
	"catseal/internal/catalogs/catalogstest"
	"catseal/internal/mail/mailtest"
	"catseal/web/browsertest"
)

const (
	adminEmail = "admin@example.com"
	unverified = "This company is unverified"
	// Both are long, so that the screenshots show whether pages cope.
	supplierEmail   = "produktdatenmanagement.katalogpflege@werkzeugmaschinen.example.com"
	supplierCompany = "Example Präzisionswerkzeugmaschinenbau GmbH & Co. KG"
)

// walk is one browser, in which the administrator and the supplier take turns.
type walk struct {
	*browsertest.Browser
	t    *testing.T
	smtp *mailtest.Server
}

func TestSupplierGoesFromInvitationToApprovalInABrowser(t *testing.T) {
	t.Parallel()
	site, smtp := startWithMail(t)
	setupURL, err := site.App.Accounts.Start(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	w := walk{browsertest.Open(t, site.URL), t, smtp}
	w.setUpAndInvite(setupURL)
	w.acceptAndFillInProfile()
	certificate := w.sendPassingCatalog()
	w.submit()

	w.openReview()
	w.Fill("reason", "Please name a phone number.\nWe may have questions.")
	w.press("Ask for changes", "The status is now")
	w.signIn(supplierEmail, smtp.Await(supplierEmail, "Changes are needed").Link(), "Please name a phone number.")
	w.Screenshot("onboarding-changes")
	w.press("Company profile", "Name and address")
	w.Fill("contact_phone", "+49 30 1234567")
	w.press("Save profile", "The profile is saved.")
	w.submit()

	w.openReview()
	w.WaitFor("+49 30 1234567")
	w.press("Approve", "The status is now “Approved”.")
	w.tour("/admin/companies", "/admin/users", "/admin/audit", "/admin/settings")
	w.signIn(supplierEmail, smtp.Await(supplierEmail, "is approved").Link(), "Your company is approved.")
	w.tour("/onboarding", "/account", "/account/tokens", "/company/colleagues")
	site.Client().Get(certificate).Want(supplierCompany).WantNo(unverified)
}

func (w walk) setUpAndInvite(setupURL string) {
	w.tour("/sign-up", "/sign-in")
	w.Visit(setupURL)
	w.fill("name", "Example Administrator", "email", adminEmail, "password", accountstest.Password)
	w.press("Create account", "No company is waiting")
	w.press("Invite someone", "Language of mails")
	w.fill("email", supplierEmail, "company", supplierCompany)
	w.Screenshot("invite")
	w.press("Invite", "The invitation is on its way")
	w.Screenshot("open-links")
}

func (w walk) acceptAndFillInProfile() {
	w.Visit(w.smtp.Await(supplierEmail, "invitation").Link())
	w.fill("name", "Example Clerk", "password", accountstest.Password)
	w.Screenshot("invitation")
	w.press("Create account", "Onboarding of "+supplierCompany)
	w.Screenshot("onboarding")
	w.press("Fill in the profile", "Name and address")
	w.fill("street", "Example Street 1", "postal_code", "10115", "city", "Berlin", "country", "DE", "vat_id", "de 123 456 789", "gln", "40 12345 00000 8")
	w.press("Save profile", "The last digit of this GLN does not fit")
	w.Screenshot("profile-refused")
	w.Fill("gln", "40 12345 00000 9")
	w.press("Save profile", "The profile is saved.")
}

func (w walk) sendPassingCatalog() (certificatePath string) {
	path := filepath.Join(w.t.TempDir(), "catalog.xml")
	if err := os.WriteFile(path, catalogstest.Clean(), 0o600); err != nil {
		w.t.Fatal(err)
	}
	w.press("Check a file", "Drop your file here")
	w.Choose("file", path)
	w.press("Check the file", "Passed and certified")
	w.Visit(w.smtp.Await(supplierEmail, "catalog.xml has passed").Link())
	w.press("See the certificate", unverified)
	return browsertest.Evaluate[string](w.Browser, "location.pathname")
}

func (w walk) submit() {
	w.Visit("/onboarding")
	w.press("Submit for approval", "waiting for an administrator's decision")
}

func (w walk) openReview() {
	w.signIn(adminEmail, w.smtp.Await(adminEmail, "waiting for approval").Link(), "DE123456789")
	w.Screenshot("review")
}

// signIn follows a mail's link while signed out, and must arrive there.
func (w walk) signIn(email, link, shown string) {
	w.Do("open the menu", chromedp.Click(chromedp.CSS(".masthead summary")))
	w.Click("Sign out")
	w.WaitFor("You are signed out.")
	w.Visit(link)
	w.fill("email", email, "password", accountstest.Password)
	w.press("Sign in", shown)
}

func (w walk) fill(namesAndValues ...string) {
	for pair := range slices.Chunk(namesAndValues, 2) {
		w.Fill(pair[0], pair[1])
	}
}

func (w walk) press(button, shown string) {
	w.t.Helper()
	w.Press(button)
	w.WaitFor(shown)
}

// tour checks that pages fit both screens.
func (w walk) tour(paths ...string) {
	for _, path := range paths {
		w.Visit(path)
		w.Screenshot("tour" + strings.ReplaceAll(path, "/", "-"))
	}
}
