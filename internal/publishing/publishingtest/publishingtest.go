// Package publishingtest publishes real catalogs for tests, through the services.
package publishingtest

import (
	"testing"

	"catseal/internal/accounts"
	"catseal/internal/app"
	"catseal/internal/catalogs/catalogstest"
	"catseal/internal/jobs/jobstest"
	"catseal/internal/publishing"
)

// Publish has a file checked, publishes it, and waits until buyers see it. The job queue must be running.
func Publish(t testing.TB, portal *app.App, supplier accounts.Actor, content []byte, audience *publishing.Audience) publishing.Catalog {
	t.Helper()
	submission := catalogstest.Check(t, portal.Catalogs, supplier, content)
	catalog, err := portal.Publishing.Publish(t.Context(), supplier, submission.ID, audience)
	if err == nil {
		jobstest.Wait(t, portal.Jobs)
		catalog, err = portal.Publishing.Catalog(t.Context(), supplier, catalog.ID)
	}
	if err != nil || catalog.IsIndexing() {
		t.Fatalf("the catalog did not go live: %v", err)
	}
	return catalog
}
