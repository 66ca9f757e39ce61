package web_test

import (
	"bytes"
	"time"

	"catseal/examples"
	"catseal/internal/accounts"
	"catseal/internal/accounts/accountstest"
	"catseal/internal/catalogs"
	"catseal/internal/catalogs/catalogstest"
	"catseal/internal/i18n"
	"catseal/templates/checks"
	"catseal/web/browsertest"
)

func (trip tour) emptyLists() {
	trip.show("empty-submissions", trip.owner, i18n.English, "/submissions")
	trip.show("empty-faults", trip.admin, i18n.German, "/admin/faults")
	trip.show("empty-search", trip.admin, i18n.English, "/admin/companies?q=nobody")
	trip.show("empty-catalogs", trip.buyer, i18n.English, "/catalogs")
	applicant := accountstest.Applicant(trip.t, trip.App.Accounts, accounts.Supplier, "Example Newcomer")
	trip.show("applicant-onboarding", applicant, i18n.German, "/onboarding")
}

// fullLists shows the lists once they have rows, and to those who get another page at the same address.
func (trip tour) fullLists() {
	trip.show("visitor-start", accounts.Session{}, i18n.English, "/")
	trip.show("supplier-start", trip.owner, i18n.English, "/")
	trip.show("supplier-submissions", trip.owner, i18n.German, "/submissions")
	trip.show("supplier-catalogs", trip.owner, i18n.English, "/catalogs")
	trip.show("admin-submissions", trip.admin, i18n.German, "/submissions")
	trip.show("admin-faults", trip.admin, i18n.English, "/admin/faults")
	trip.show("admin-companies", trip.admin, i18n.English, "/admin/companies")
	trip.show("admin-rule-set", trip.admin, i18n.English, "/admin/rule-sets/marketplace")
}

func (trip tour) check(person accounts.Session, name string, content []byte) catalogs.SubmissionID {
	ctx, service := trip.t.Context(), trip.App.Catalogs
	submission, err := service.Submit(ctx, person.Actor, catalogs.Upload{FileName: name, Content: bytes.NewReader(content)})
	trip.must(err)
	_, err = service.Await(ctx, person.Actor, submission.ID, time.Minute)
	trip.must(err)
	return submission.ID
}

func (trip tour) reports() {
	report := func(name string, person accounts.Session, lang i18n.Lang, fileName string, content []byte) {
		trip.show(name, person, lang, checks.SubmissionPath(trip.check(person, fileName, content)))
	}
	report("report-example", accounts.Session{}, i18n.English, examples.Faulty, catalogstest.Faulty())
	report("report-failed", trip.otherSupplier, i18n.German, longFileName, catalogstest.WithWrongUnits(30))
	report("report-passed", trip.otherSupplier, i18n.German, longFileName, catalogstest.Clean())
	report("report-invoice", trip.otherSupplier, i18n.English, examples.Invoice, examples.MustRead(examples.Invoice))
	report("report-unreadable", trip.buyer, i18n.English, "prices.csv", []byte("number;price\nA;1,50\n"))
}

// unfinishedWork puts finished work back into states that pass too quickly, or come too rarely, to be caught.
func (trip tour) unfinishedWork() {
	id := trip.check(trip.owner, longFileName, catalogstest.Faulty())
	trip.must(trip.App.Catalogs.Mend(trip.t.Context(), trip.owner.Actor, id, nil))
	trip.WaitForJobs()
	db := trip.App.DB.Conn
	for _, state := range []catalogs.MendingState{catalogs.MendingDone, catalogs.MendingPending, catalogs.MendingBroken} {
		trip.must(db(trip.t.Context()).Updates(&catalogs.Mending{SubmissionID: id, State: state, Progress: 40}).Error)
		trip.show("mending-"+string(state), trip.owner, i18n.German, checks.MendingPath(id))
	}
	for _, status := range []catalogs.Status{catalogs.Running, catalogs.Errored} {
		trip.must(db(trip.t.Context()).Updates(&catalogs.Submission{ID: id, Status: status, Progress: 40}).Error)
		trip.show("check-"+string(status), trip.owner, i18n.English, checks.SubmissionPath(id))
	}
}

func (trip tour) refusals() {
	trip.show("not-found", accounts.Session{}, i18n.German, "/no-such-page")
	trip.show("forbidden", trip.buyer, i18n.English, "/admin")
	trip.stop("refused-form", func(trip tour) {
		trip.open(accounts.Session{}, i18n.English, "/sign-up")
		browsertest.Evaluate[bool](trip.browser, `document.querySelector("main form").submit(), true`)
		trip.browser.WaitForElement(".field-error")
	})
}
