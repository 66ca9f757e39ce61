package rulesets_test

import (
	"bytes"
	"testing"

	"catseal/internal/apperr"
	"catseal/internal/catalogs"
	"catseal/internal/certify/model"
	"catseal/internal/publishing/publishingtest"
	"catseal/internal/rulesets"
)

func (f *fixture) rename(id rulesets.ID, name string) {
	f.t.Helper()
	f.ok(f.saveSettings(id, "name", name))
	f.publish(id)
}

// publishUnder has a file with one product checked by a set, and publishes it.
func (f *fixture) publishUnder(set string, file publishingtest.File) error {
	f.t.Helper()
	file.Articles = []publishingtest.Article{{Number: "A"}}
	upload := catalogs.Upload{FileName: "catalog.xml", Content: bytes.NewReader(file.Bytes()), RuleSet: set}
	submission := f.await(must(f.catalogs.Submit(f.ctx, f.supplier, upload)).ID, catalogs.Passed)
	return errorOf(f.publishing.Publish(f.ctx, f.supplier, submission.ID, nil))
}

func TestAllFilesOfAVersionAreJudgedByOneSet(t *testing.T) {
	f := newFixture(t)
	id := f.offered(shortNumbers)
	f.ok(f.publishUnder("Short", publishingtest.File{}))
	update := publishingtest.File{Kind: model.UpdateProducts}
	f.refused(f.publishUnder("Standard", update), apperr.Conflict, "choose “Short”")
	f.refused(f.publishUnder("Standard", publishingtest.File{Language: "deu"}), apperr.Conflict, "choose “Short”")

	f.rename(id, "Brief")
	f.offered("name: Short\n")
	f.refused(f.publishUnder("Short", update), apperr.Conflict, "choose “Brief”")
	f.ok(f.publishUnder("Brief", update))

	f.ok(f.Assign(f.ctx, f.admin, "standard", f.supplier.CompanyID))
	update.Previous++
	f.refused(f.publishUnder("", update), apperr.Conflict, "“Brief”, which your company can no longer use", "CATALOG_VERSION")
	f.ok(f.publishUnder("", publishingtest.File{Version: "2.0"}))
	f.ok(f.publishUnder("", publishingtest.File{Version: "2.0", Kind: model.UpdatePrices}))
}
