package admin_test

import (
	"net/http"
	"strings"
	"testing"

	"catseal/internal/accounts/accountstest"
	"catseal/internal/app"
	"catseal/internal/catalogs/catalogstest"
	"catseal/web/webtest"
)

func TestAdministratorMakesRoomForASupplier(t *testing.T) {
	t.Parallel()
	site := webtest.Start(t, func(config *app.Config) { config.Budget.QuotaBytes = 1024 })
	supplier := site.As(accountstest.Supplier(t, site.App.Accounts, "Example Tools"))
	upload := func() *webtest.Page {
		return supplier.Get("/").Upload("Check the file", nil, "catalog.xml", catalogstest.Clean())
	}
	upload().WantStatus(http.StatusRequestEntityTooLarge).Want("0 B of 1 KiB are in use")

	site.As(accountstest.Admin(t, site.App.Accounts)).Get("/admin/companies").Follow("Example Tools").Follow("Its storage").
		Submit("Save", webtest.Fields{"quota": "lots"}).Want("Enter a whole number").
		Submit("Save", webtest.Fields{"quota": "3"}).Want("The quota is saved.", "0 B of 3 GiB")
	upload().WantStatus(http.StatusOK)
	supplier.Get("/submissions").Want("KiB of 3 GiB", "deleted after 90 days")
}

func TestDeletedCompanyLeavesNoFileAndSparesOthers(t *testing.T) {
	t.Parallel()
	site := webtest.Start(t)
	leaving, staying := accountstest.Supplier(t, site.App.Accounts, "Example Leaver"), accountstest.Supplier(t, site.App.Accounts, "Example Stayer")
	certified := catalogstest.Check(t, site.App.Catalogs, leaving.Actor, catalogstest.Clean())
	kept := catalogstest.Check(t, site.App.Catalogs, staying.Actor, catalogstest.Clean())
	browser := site.As(leaving)
	browser.Get("/").Submit("A clean catalog", nil)
	site.WaitForJobs()

	admin := site.As(accountstest.Admin(t, site.App.Accounts))
	question := admin.Get("/admin/companies").Follow("Example Leaver").Follow("Delete company").
		Submit("Delete for good", webtest.Fields{"name": "Example Stayer"}).Want("nothing was deleted")
	browser.Get("/submissions").Want("catalog.xml")
	question.Submit("Delete for good", webtest.Fields{"name": " example leaver"}).Want("Example Leaver is deleted.")
	site.WaitForJobs()

	browser.Get("/submissions").WantPath("/sign-in")
	admin.Get("/certificates/" + string(certified.CertificateID)).WantStatus(http.StatusNotFound)
	admin.Get("/submissions/" + string(kept.ID)).WantStatus(http.StatusOK)
	admin.Get("/admin/audit").Want("Deleted Example Leaver with all its data.")
	for _, key := range site.Storage.Keys() {
		if strings.Contains(key, "/") && !strings.Contains(key, string(kept.ID)) {
			t.Errorf("%s is left", key)
		}
	}
}
