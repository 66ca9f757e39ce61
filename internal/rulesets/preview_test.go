package rulesets_test

import (
	"bytes"
	"errors"
	"fmt"
	"testing"

	"gorm.io/gorm"

	"catseal/internal/catalogs"
	"catseal/internal/catalogs/catalogstest"
	"catseal/internal/jobs/jobstest"
	"catseal/internal/rulesets"
)

func (f *fixture) addPublished(catalogID string, files ...[]byte) {
	catalog := rulesets.PublishedCatalog{Supplier: "Example Tools", CatalogID: catalogID}
	for _, file := range files {
		catalog.Submissions = append(catalog.Submissions, f.submit(file))
	}
	f.published = append(f.published, catalog)
}

func (f *fixture) preview(id rulesets.ID) rulesets.Preview {
	return *must(f.previews.Latest(f.ctx, f.admin, id))
}

func (f *fixture) verdicts(id rulesets.ID) (lines []string) {
	for _, verdict := range must(f.previews.Verdicts(f.ctx, f.admin, f.preview(id), 1)).Rows {
		line := fmt.Sprint(verdict.CatalogID, " ", verdict.Status)
		for _, reason := range verdict.Reasons {
			line += fmt.Sprintf(", %d of %s at %s", reason.Count, reason.Example.Rule, reason.Example.Product)
		}
		lines = append(lines, line)
	}
	return lines
}

func priceUpdate(amount string) []byte {
	header, _, _ := bytes.Cut(catalogstest.Clean(), []byte("<T_NEW_CATALOG>"))
	return fmt.Appendf(header, `<T_UPDATE_PRICES prev_version="0"><ARTICLE mode="update"><SUPPLIER_AID>P-1</SUPPLIER_AID><ARTICLE_PRICE_DETAILS>
<ARTICLE_PRICE price_type="net_list"><PRICE_AMOUNT>%s</PRICE_AMOUNT></ARTICLE_PRICE></ARTICLE_PRICE_DETAILS></ARTICLE></T_UPDATE_PRICES></BMECAT>`, amount)
}

func TestAPreviewShowsWhichCatalogsWouldFailAndWhy(t *testing.T) {
	f := newFixture(t)
	id := f.imported(shortNumbers + "  - {name: rise, field: price.rise, max: 10}\n  - {name: advice, field: product.gtin, required: true, severity: warning}\n")
	small := bytes.ReplaceAll(catalogstest.WithWrongUnits(2), []byte("PCE"), []byte("C62"))
	f.addPublished("STEADY", small, priceUpdate("1.60"))
	f.addPublished("LONG", catalogstest.Clean())
	f.published = append(f.published, rulesets.PublishedCatalog{CatalogID: "GONE", Submissions: []catalogs.SubmissionID{"deleted"}})
	f.addPublished("DEARER", small, priceUpdate("3.00"))

	f.ok(f.previews.Start(f.ctx, f.admin, id))
	f.startJobs()
	jobstest.Wait(t, f.Jobs)
	same(t, f.verdicts(id), "LONG failed, 3 of policy.short-number at SDR-SET6", "DEARER failed, 1 of policy.rise at P-1", "GONE error", "STEADY passed")
	if preview := f.preview(id); preview.IsRunning() || preview.Percent != 100 || preview.Counts[catalogs.Failed] != 2 {
		t.Errorf("the preview ended as %+v", preview)
	}
}

func TestAPreviewShowsProgressAndStopsWhenTheDraftChanges(t *testing.T) {
	f := newFixture(t)
	for _, name := range []string{"A", "B", "C", "D"} {
		f.addPublished(name, catalogstest.Clean())
	}
	f.ok(f.previews.Start(f.ctx, f.admin, "standard"))
	first := f.preview("standard").ID
	f.ok(f.previews.CheckNext(f.ctx, first, 1))
	f.ok(f.previews.CheckNext(f.ctx, first, 3))
	if preview := f.preview("standard"); !preview.IsRunning() || preview.Percent != 50 || preview.Checked() != 2 {
		t.Errorf("halfway, the preview is %+v", preview)
	}

	f.ok(f.saveSettings("standard", "valid_days", "30"))
	f.ok(f.previews.CheckNext(f.ctx, first, 1))
	same(t, f.verdicts("standard"), "B error", "C queued", "D queued", "A passed")
	if preview := f.preview("standard"); preview.IsRunning() || !preview.Outdated {
		t.Errorf("after a change, the preview is %+v", preview)
	}

	f.ok(f.previews.Start(f.ctx, f.admin, "standard"))
	f.ok(f.previews.CheckNext(f.ctx, first, 1))
	same(t, f.verdicts("standard"), "A queued", "B queued", "C queued", "D queued")
}

func TestAPreviewGoesOnAfterItsSetCouldNotBeRead(t *testing.T) {
	f := newFixture(t)
	f.addPublished("A", catalogstest.Clean())
	f.ok(f.saveSettings("standard", "valid_days", "30"))
	f.ok(f.previews.Start(f.ctx, f.admin, "standard"))
	id := f.preview("standard").ID

	outage, failed := errors.New("the database is away"), false
	f.ok(f.DB.Conn(f.ctx).Callback().Query().Before("gorm:query").Register("test", func(db *gorm.DB) {
		if db.Statement.Table == "rule_sets" && !failed {
			failed = true
			_ = db.AddError(outage)
		}
	}))
	if err := f.previews.CheckNext(f.ctx, id, 1); !errors.Is(err, outage) {
		t.Fatalf("the job must fail to be tried again, and ended with %v", err)
	}
	f.ok(f.previews.CheckNext(f.ctx, id, 2))
	same(t, f.verdicts("standard"), "A passed")
}
