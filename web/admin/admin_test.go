package admin_test

import (
	"net/http"
	"net/url"
	"testing"

	"catseal/internal/accounts"
	"catseal/internal/accounts/accountstest"
	"catseal/internal/store"
	"catseal/web/webtest"
)

func start(t *testing.T) (*webtest.Site, *webtest.Client) {
	t.Parallel()
	site := webtest.Start(t)
	return site, site.As(accountstest.Admin(t, site.App.Accounts))
}

func TestBuyerIsApprovedWithoutAMailServer(t *testing.T) {
	site, admin := start(t)
	buyer := site.Client()
	buyer.Get("/sign-up").Submit("Create account", webtest.Fields{
		"role": "buyer", "company": "Example City", "name": "Example Clerk", "email": "clerk@example.com", "password": accountstest.Password,
	}).Want("Prices are confidential", "An administrator will pass your confirmation link on")

	handover := admin.Get("/admin").Want("Links to pass on", "clerk@example.com").Submit("Get link", nil)
	handover.Follow("Done").WantNo("Links to pass on")
	buyer.Get(handover.Value("link")).Submit("Confirm address", nil).Follow("Fill in the profile").
		Submit("Save profile", webtest.Fields{"street": "Example Street 1", "city": "Wien", "country": "AT"}).
		Submit("Submit for approval", nil).Want("waiting for an administrator")

	admin.Get("/admin").Follow("Example City").Want("Austria").Submit("Approve", nil).Want("The status is now “Approved”").
		Follow("Its history").Want("Approved Example City.", "Submitted Example City for approval.")
	buyer.Get("/onboarding").Want("Your company is approved.")
}

func TestApprovalIsForTheCompanyAsItWasShown(t *testing.T) {
	site, admin := start(t)
	actor := accountstest.Applicant(t, site.App.Accounts, accounts.Supplier, "Example Tools").Actor
	path, profile := "/admin/companies/"+string(actor.CompanyID), accountstest.Profile("Example Tools")
	save := func() {
		if err := site.App.Accounts.UpdateProfile(t.Context(), actor, actor.CompanyID, profile); err != nil {
			t.Fatal(err)
		}
	}
	save()
	shown := admin.Get(path)
	for _, change := range []func(){
		func() { profile.Name = "Example Famous" },
		func() { profile.VATID = "DE136695976" },
	} {
		change()
		save()
		shown = shown.Submit("Approve", nil).WantStatus(http.StatusConflict).Want("has changed since you opened", profile.Name, profile.VATID)
	}
	profile.ContactName = "Example Deputy"
	save()
	shown.Submit("Approve", nil).Want("The status is now “Approved”")

	// A post that does not say what was shown is taken as it is.
	admin.Post(path+"/decision", url.Values{"status": {string(accounts.Suspended)}, "reason": {"Contract ended."}})
	admin.Post(path+"/decision", url.Values{"status": {string(accounts.Approved)}}).Want("The status is now “Approved”")
}

func TestSuspendedSupplierLearnsWhy(t *testing.T) {
	site, admin := start(t)
	session := accountstest.Supplier(t, site.App.Accounts, "Example Tools")
	supplier := site.As(session)
	admin.Get("/admin/companies").Follow("Example Tools").Submit("Suspend", nil).Want("Give a reason").
		Submit("Suspend", webtest.Fields{"reason": "<i>Contract</i> ended."})
	supplier.Get("/company").WantPath("/sign-in").
		Submit("Sign in", webtest.Fields{"email": session.Actor.Email, "password": accountstest.Password}).
		WantStatus(http.StatusForbidden).Want("<i>Contract</i> ended.")
}

func TestAdministratorLooksAfterACompany(t *testing.T) {
	site, admin := start(t)
	actor := accountstest.Supplier(t, site.App.Accounts, "Example Tools").Actor
	if err := site.App.Accounts.UpdateProfile(t.Context(), actor, actor.CompanyID, accountstest.Profile("Example Tools")); err != nil {
		t.Fatal(err)
	}
	company := admin.Get("/admin/users").Follow("Example Tools").Follow("Edit profile").
		Submit("Save profile", webtest.Fields{"name": "Example Renamed"}).Want("Example Renamed", "4012345000009")
	invitation := company.Submit("Invite", webtest.Fields{"email": "second@example.com"}).Value("link")
	site.Client().Get(invitation).Want("Example Renamed")

	reset := admin.Get("/admin/users").Submit("Password link", nil).Want(actor.Email).Value("link")
	site.Client().Get(reset).Want("Choose a new password")
	company.Follow("Remove").Submit("Remove account", nil).WantPath(company.URL.Path).WantNo(actor.Email)
}

func TestListsFilter(t *testing.T) {
	site, admin := start(t)
	accountstest.Supplier(t, site.App.Accounts, "Example Tools")
	accountstest.Applicant(t, site.App.Accounts, accounts.Buyer, "Example City")
	admin.Get("/admin/companies").Submit("Filter", webtest.Fields{"status": "approved"}).Want("Example Tools").WantNo("Example City").
		Submit("Filter", webtest.Fields{"q": "city"}).Want("Nothing matches").Follow("Show all").Want("Example City")
	admin.Get("/admin/users").Submit("Filter", webtest.Fields{"role": "buyer"}).Want("Example City").WantNo("Example Tools")
	admin.Get("/admin/companies/" + store.NewID()).WantStatus(http.StatusNotFound)
}

func TestSwitchClosesRegistration(t *testing.T) {
	site, admin := start(t)
	stale := site.Client().Get("/sign-up")
	saved := admin.Get("/admin/settings").Submit("Save settings", webtest.Fields{"open_registration": ""})
	if saved.Value("open_registration") != "" || saved.Value("visitor_checks") != "on" {
		t.Error("the page does not show what was saved")
	}
	stale.Reload().Want("By invitation only")
	stale.Submit("Create account", nil).WantStatus(http.StatusForbidden)
}
